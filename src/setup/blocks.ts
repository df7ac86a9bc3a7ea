// Puts a block in an rc file, and takes it out.
import { lstatSync } from 'node:fs';
import { shown } from '../system/home.js';
import { change, contentOf, type Job } from './files.js';
import { RcBlock } from './rc-block.js';

export function byHand(rcFile: string, lines: string): string {
  return `Add this to ${shown(rcFile)} by hand:\n\n${lines}`;
}

export function hasBlock(file: string, name: string): boolean {
  return new RcBlock(name, shown(file)).isIn(contentOf(file, 'latin1'));
}

/** Gives an rc file the block, and says whether that has changed it. */
export function addBlock(job: Job, file: string, name: string, lines: string): boolean {
  const content = contentOf(file, 'latin1');
  const updated = new RcBlock(name, shown(file)).addedTo(content, lines);
  if (updated !== content) change(job, 'add a block to', file, Buffer.from(updated, 'latin1'), byHand(file, lines));
  return updated !== content;
}

/** Says whether there was one. */
export function removeBlock(job: Job, file: string, name: string): boolean {
  const content = contentOf(file, 'latin1');
  const restored = new RcBlock(name, shown(file)).removedFrom(content);
  if (restored === content) return false;
  // A file that `install` made, and that has since moved behind a link, is the user's.
  const rest = restored ?? (lstatSync(file).isSymbolicLink() ? '' : undefined);
  const wayOut = `Remove the lines marked "tabrule: ${name}" by hand.`;
  change(job, 'remove the block from', file, rest === undefined ? undefined : Buffer.from(rest, 'latin1'), wayOut);
  return true;
}
