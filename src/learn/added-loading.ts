// Has rc files load an added program, through the block of setup/shared-block.ts.
import { accessSync, constants } from 'node:fs';
import { enlist, listedNames, unlist } from '../setup/added-list.js';
import { addBlock, byHand, hasBlock } from '../setup/blocks.js';
import { change, contentOf, type Job, type Loading, rcFilesOf } from '../setup/files.js';
import { probeCompletion } from '../setup/probe.js';
import { blockNamesIn, RcBlock } from '../setup/rc-block.js';
import { removeUnedited, sayItStays, SHARED } from '../setup/shared-block.js';
import type { Facts, Places, Sharing } from '../shells/shell.js';
import { shown } from '../system/home.js';
import { writeAtomically } from '../system/write-atomically.js';
import { authorsScript, isLearnt } from './whose-script.js';

function isWritable(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Lines that were pasted without their markers, as into a read-only file, count too. */
function hasSharedBlock(file: string, { rcLines }: Sharing): boolean {
  return hasBlock(file, SHARED) || (contentOf(file, 'utf8') ?? '').includes(rcLines);
}

function isIn({ program: { name } }: Job, file: string, { sharing }: Places): boolean {
  if (hasBlock(file, name)) return true;
  return sharing !== undefined && listedNames(sharing).includes(name) && hasSharedBlock(file, sharing);
}

/** Has an rc file load an added program, unless that still has a block of its own there. */
function addTo(job: Job, file: string, { sharing }: Places): boolean {
  const { name } = job.program;
  if (!sharing || hasBlock(file, name)) return false;
  const hasListed = enlist(job, sharing, new Map([[name, sharing.line]]));
  return (!hasSharedBlock(file, sharing) && addBlock(job, file, SHARED, sharing.rcLines)) || hasListed;
}

/** Gives the programs whose blocks have moved. The last of these gives its place to the shared block. */
function gatherIn(job: Job, file: string, sharing: Sharing, placesOf: (name: string) => Places): string[] {
  const shared = new RcBlock(SHARED, shown(file));
  const lines = new Map<string, string>();
  let content = contentOf(file, 'latin1');
  let replaced: string | undefined;
  for (const name of blockNamesIn(content).filter((it) => it !== SHARED)) {
    const { script, rcLines = '', sharing: own } = placesOf(name);
    const block = new RcBlock(name, shown(file));
    // Its author's `install` has taken the program over, with a tabrule that knows of no list.
    if (!isLearnt(name, script)) unlist(job, sharing, name);
    else if (!block.isAsWritten(content, rcLines)) sayItStays(job, file, name);
    else {
      lines.set(name, own?.line ?? '');
      replaced = block.replacedBy(shared, content, sharing.rcLines);
      content = block.removedFrom(content);
    }
  }
  if (replaced === undefined) return [];
  const updated = hasSharedBlock(file, sharing) ? (content ?? '') : replaced;
  enlist(job, sharing, lines);
  const what = "move the added programs' blocks into one, in";
  change(job, what, file, Buffer.from(updated, 'latin1'), byHand(file, sharing.rcLines));
  return [...lines.keys()];
}

/** Earlier releases gave each added program a block. Moves them into the shared one, and says whether there were any. */
async function gatherBlocks(job: Job, placesOf: (name: string) => Places): Promise<boolean> {
  const places = placesOf(job.program.name);
  const { sharing } = places;
  if (!sharing) return false;
  const [first] = rcFilesOf(places)
    .filter(isWritable)
    .flatMap((file) => gatherIn(job, file, sharing, placesOf));
  if (first !== undefined && !job.dryRun && !(await probeCompletion(job.shell, first, true)).ours)
    await tryAtEnd(job, places, first);
  return first !== undefined;
}

/**
 * Lines that the user has since put below the block may undo it for a program. Moves the block below them if a new shell
 * then loads that program, and gives what this shell has reported.
 */
async function tryAtEnd(job: Job, places: Places, name: string): Promise<Facts | undefined> {
  const lines = places.sharing?.rcLines ?? '';
  for (const file of rcFilesOf(places).filter(isWritable)) {
    const block = new RcBlock(SHARED, shown(file));
    const content = contentOf(file, 'latin1') ?? '';
    if (!block.isAsWritten(content, lines)) continue;
    const moved = block.addedTo(block.removedFrom(content), lines);
    if (moved === content) continue;
    writeAtomically(file, Buffer.from(moved, 'latin1'));
    const facts = await probeCompletion(job.shell, name, true);
    if (facts.ours) {
      job.say(`Moved the block to the end of ${shown(file)}, since a line below it kept ${name} from completing`);
      return facts;
    }
    writeAtomically(file, Buffer.from(content, 'latin1'));
  }
  return undefined;
}

export const addedLoading: Loading = {
  isIn,
  addTo,
  removeFrom: (job, file, { rcLines = '' }) => removeUnedited(job, file, job.program.name, rcLines),
  takeOver: gatherBlocks,
  addsAsItTakesOver: true,
  rescue: (job, places) => tryAtEnd(job, places, job.program.name),
  reasonToSpare({ program }, places) {
    const script = authorsScript(program.name, places);
    return script && `${shown(script)} was not installed by tabrule add, so it stays.`;
  },
};
