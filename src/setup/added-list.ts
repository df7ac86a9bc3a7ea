// The list in the data folder of the added programs that a shell loads as it starts. It has a block for each.
import type { Sharing } from '../shells/shell.js';
import { shown } from '../system/home.js';
import { change, contentOf, type Job } from './files.js';
import { blockNamesIn, RcBlock } from './rc-block.js';

const HEADING = '# The programs of `tabrule add`, which writes this file (list format 1).\n';

const namesIn = (list: string): string[] => blockNamesIn(contentOf(list, 'latin1'));

export function listedNames({ lists }: Sharing): string[] {
  return lists.flatMap(namesIn);
}

function save(job: Job, list: string, content: string): void {
  const wayOut = 'Make it writable, and try again.';
  if (blockNamesIn(content).length) change(job, 'write', list, Buffer.from(content, 'latin1'), wayOut);
  else change(job, 'remove', list, undefined, wayOut);
}

function dropFrom(job: Job, lists: readonly string[], name: string): boolean {
  const naming = lists.filter((list) => namesIn(list).includes(name));
  for (const list of naming)
    save(job, list, new RcBlock(name, shown(list)).removedFrom(contentOf(list, 'latin1')) ?? '');
  return naming.length > 0;
}

/** Says whether the program was listed. */
export function unlist(job: Job, { lists }: Sharing, name: string): boolean {
  return dropFrom(job, lists, name);
}

/** Lists programs, each with its line. Says whether that has changed the list. */
export function enlist(job: Job, { lists: [list, ...others] }: Sharing, lines: ReadonlyMap<string, string>): boolean {
  const content = contentOf(list, 'latin1');
  let updated = content ?? HEADING;
  for (const [name, line] of lines) updated = new RcBlock(name, shown(list)).addedTo(updated, line);
  if (updated !== content) save(job, list, updated);
  for (const name of lines.keys()) dropFrom(job, others, name);
  return updated !== content;
}
