// The one block of an rc file that serves all added programs, by reading their list. An author's program only ever leaves
// it, so the way in stands apart, in learn/added-loading.ts.
import type { Places } from '../shells/shell.js';
import { shown } from '../system/home.js';
import { listedNames, unlist } from './added-list.js';
import { hasBlock, removeBlock } from './blocks.js';
import { contentOf, type Job, rcFilesOf } from './files.js';
import { RcBlock } from './rc-block.js';

/** No program can have this name. */
export const SHARED = '[added]';

export function sayItStays({ say }: Job, file: string, name: string): void {
  say(`The block "tabrule: ${name}" in ${shown(file)} has been edited, so it stays.`);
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
