// The one block of an rc file that serves all added programs, by reading their list.
import { accessSync, constants } from 'node:fs';
import type { Facts, Places, Sharing } from '../shells/shell.js';
import { shown } from '../system/home.js';
import { writeAtomically } from '../system/write-atomically.js';
import { enlist, listedNames, unlist } from './added-list.js';
import { addBlock, byHand, hasBlock, removeBlock } from './blocks.js';
import { change, contentOf, isLearnt, type Job, rcFilesOf } from './files.js';
import { probeCompletion } from './probe.js';
import { blockNamesIn, RcBlock } from './rc-block.js';

/** No program can have this name. */
const SHARED = '[added]';

function isWritable(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function sayItStays({ say }: Job, file: string, name: string): void {
  say(`The block "tabrule: ${name}" in ${shown(file)} has been edited, so it stays.`);
}

/** Lines that were pasted without their markers, as into a read-only file, count too. */
function hasSharedBlock(file: string, { rcLines }: Sharing): boolean {
  return hasBlock(file, SHARED) || (contentOf(file, 'utf8') ?? '').includes(rcLines);
}

export function isLoadedBy(file: string, name: string, sharing: Sharing): boolean {
  return hasBlock(file, name) || (listedNames(sharing).includes(name) && hasSharedBlock(file, sharing));
}

/** Has an rc file load an added program, unless that still has a block of its own there. Says whether anything changed. */
export function share(job: Job, file: string, sharing: Sharing): boolean {
  const { name } = job.program;
  if (hasBlock(file, name)) return false;
  const hasListed = enlist(job, sharing, new Map([[name, sharing.line]]));
  return (!hasSharedBlock(file, sharing) && addBlock(job, file, SHARED, sharing.rcLines)) || hasListed;
}

/** Takes a program off the list, and the block away with the last. Says whether it was listed. */
export function unshare(job: Job, places: Places): boolean {
  const { sharing } = places;
  const listed = sharing ? listedNames(sharing) : [];
  if (!sharing || !listed.includes(job.program.name)) return false;
  if (listed.every((name) => name === job.program.name))
    for (const file of rcFilesOf(places)) removeUnedited(job, file, SHARED, sharing.rcLines);
  return unlist(job, sharing, job.program.name);
}

/** Says whether there was such a block. */
export function removeUnedited(job: Job, file: string, name: string, lines: string): boolean {
  if (!hasBlock(file, name)) return false;
  if (new RcBlock(name, shown(file)).isAsWritten(contentOf(file, 'latin1'), lines)) removeBlock(job, file, name);
  else sayItStays(job, file, name);
  return true;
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
export async function gatherBlocks(job: Job, placesOf: (name: string) => Places): Promise<boolean> {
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
export async function tryAtEnd(job: Job, places: Places, name: string): Promise<Facts | undefined> {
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
