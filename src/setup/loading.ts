// Sees to it that a new shell loads an installed script.
import type { Facts, Places } from '../shells/shell.js';
import { shown } from '../system/home.js';
import { evalLines } from './advice.js';
import { type Job, rcFilesOf } from './files.js';
import { canRun, type Problem } from './on-path.js';
import { probeCompletion, terminalFor, unfinished } from './probe.js';
import { rivalOf } from './rival.js';

/**
 * Opens a new shell, and adds the block to each of its rc files in turn until one loads the script. Gives what the last
 * shell has reported.
 */
export async function makeLoad(job: Job, places: Places): Promise<{ facts: Facts; hasAdded: boolean }> {
  const { program, shell, dryRun, loading, say } = job;
  const { rcFile, rcLines, profiles = [], loadsByItself } = places;
  const probe = async (): Promise<Facts> => (dryRun ? {} : probeCompletion(shell, program.name, true));
  if (rcLines === undefined) return { facts: await probe(), hasAdded: false };

  const loads = (file: string): boolean => loading.isIn(job, file, places);
  const addTo = (file: string): boolean => loading.addTo(job, file, places);
  const certain = rcFilesOf(places).filter((file) => loads(file) || (file === rcFile && !loadsByItself));
  let hasAdded = certain.filter(addTo).length > 0;
  let facts = await probe();
  // A block does not help a shell that never gets there, or one that waits for the command to exist.
  const mayHelp = (it: Facts): boolean =>
    !it.ours && it.finished !== undefined && (!shell.setup.needsCommand || canRun(program.name, program, it));
  const read = (await terminalFor(shell)).logins.includes(true) ? [rcFile, ...profiles.slice(0, 1)] : [rcFile];
  for (const file of read.filter((it) => !certain.includes(it))) {
    if (dryRun) say(`Would add a block to ${shown(file)} only if a new ${shell.name} needs it`);
    if (!mayHelp(facts)) continue;
    hasAdded = addTo(file) || hasAdded;
    facts = await probe();
  }
  const rescued = mayHelp(facts) ? await loading.rescue?.(job, places) : undefined;
  return { facts: rescued ?? facts, hasAdded: hasAdded || rescued !== undefined };
}

/** What keeps a shell from using the script, even if it has loaded that. */
export function hindrancesIn({ program, shell }: Job, rcFile: string, facts: Facts): Problem[] {
  const { switchedOff, other, ours } = facts;
  const { ofTwo } = shell.setup;
  const last = ofTwo === 'last' ? `, or end ${shown(rcFile)} with: ${evalLines(program, shell)}` : '';
  return [
    ...(switchedOff ? [{ text: 'completion is switched off', fix: `remove "${switchedOff}" from your settings` }] : []),
    ...(other && !(ours && ofTwo === 'both')
      ? [{ text: `another completion shadows it: ${rivalOf(program.name, facts)}`, fix: `remove that one${last}` }]
      : []),
  ];
}

/** Why a new shell does not complete with the script, if it does not. */
export function notLoaded(job: Job, { script, rcFile, rcLines }: Places, facts: Facts): Problem[] {
  const { shell } = job;
  if (!facts.finished) return [unfinished(shell, facts)];
  const hindrances = hindrancesIn(job, rcFile, facts);
  if (facts.ours || hindrances.length) return hindrances;
  const fix =
    rcLines === undefined
      ? `have ${shown(rcFile)} source it`
      : `move tabrule's block in ${shown(rcFile)} above any line that ends the file early`;
  return [{ text: `a new ${shell.name} does not load ${shown(script)}`, fix }];
}
