// How the time to print a script grows with the program.
import { join } from 'node:path';
import { projectWith } from '../test/support/folders.js';
import { runNode } from '../test/support/run.js';
import { crowded } from './programs.js';

async function milliseconds(file, args) {
  const times = [];
  for (let run = 0; run < 5; run++) times.push((await runNode(file, args)).durationMs);
  return `${times.toSorted((a, b) => a - b)[2].toFixed(0)} ms`;
}

/** A row for each size: the time to run a command, and the time to print the script. */
export async function printingRows() {
  const rows = [];
  for (const count of [1000, 2000, 4000]) {
    const file = join(projectWith({ 'tool.js': crowded(count) }, ['yargs']), 'tool.js');
    rows.push([count, await milliseconds(file, ['build']), await milliseconds(file, ['completion', 'bash'])]);
  }
  return rows;
}
