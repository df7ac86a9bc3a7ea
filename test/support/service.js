// A shell in which test/programs/service.js completes.
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './folders.js';

export const SERVICE = join(ROOT, 'test/programs/service.js');

export const countIn = (shell, file) => statSync(join(shell.home, file), { throwIfNoEntry: false })?.size ?? 0;

/** The last argument after a TAB, and how often the program started for it. */
export async function wordAndStarts(shell, line) {
  const before = countIn(shell, 'starts');
  const words = await shell.argumentsAfterTab(`service ${line}`);
  return { word: words.at(-1), starts: countIn(shell, 'starts') - before };
}

export function emptyCache(shell) {
  rmSync(join(shell.home, '.cache/tabrule'), { recursive: true, force: true });
}
