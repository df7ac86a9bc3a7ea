import { join } from 'node:path';
import { execa } from 'execa';
import { ROOT } from './folders.js';

export const TABRULE = join(ROOT, 'dist/tabrule.js');

/** Runs a Node program to its end, whatever its exit status. */
export function runNode(file, args = [], settings = {}) {
  return execa(process.execPath, [file, ...args], {
    reject: false,
    stripFinalNewline: false,
    stdin: 'ignore',
    ...settings,
  });
}

/** The lines that `program complete` prints. */
export async function plainReply(file, line, settings = {}) {
  const { stdout } = await runNode(file, ['complete'], { ...settings, env: { COMP_LINE: line, ...settings.env } });
  return stdout.split('\n').slice(0, -1);
}

/** The candidates that `tabrule complete --from` gives, without their descriptions. */
export async function offeredFrom(file, line, settings = {}) {
  const { stdout } = await runNode(TABRULE, ['complete', '--from', file], {
    ...settings,
    env: { COMP_LINE: line, ...settings.env },
  });
  return stdout
    .split('\n')
    .slice(0, -1)
    .map((row) => row.split('\t')[0]);
}
