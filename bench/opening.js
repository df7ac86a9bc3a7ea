// What installed scripts add to the time that a shell takes to open.
import { execa } from 'execa';
import { folderWith, projectWith } from '../test/support/folders.js';
import { COMPINIT } from '../test/support/shells.js';

const COUNT = 20;
const PROGRAM = `#!/usr/bin/env node
  import { dispatcher, on, runCli } from 'tabrule';
  await runCli(dispatcher([on('build', () => {})]), { name: process.argv[1].split('/').at(-1) });`;

/** The milliseconds that twenty programs add, as the difference of two medians. */
export async function openingCost(shell, runs) {
  const names = Array.from({ length: COUNT }, (_, at) => `tool${at}`);
  const bin = projectWith({ 'tool.js': PROGRAM, ...Object.fromEntries(names.map((it) => [it, { link: 'tool.js' }])) });
  const [bare, filled] = [0, 1].map(() => {
    const HOME = folderWith({ '.zshrc': COMPINIT, '.local/share/fish/generated_completions/': '' });
    return { env: { HOME, PATH: `${bin}:${process.env.PATH}` }, extendEnv: false, detached: true, stdin: 'ignore' };
  });
  for (const name of names) await execa(name, ['completion', 'install', shell], filled);
  const times = [[], []];
  for (let run = 0; run < runs; run++) {
    for (const [at, home] of [bare, filled].entries())
      times[at].push((await execa(shell, ['-i', '-c', 'true'], home)).durationMs);
  }
  const [before, after] = times.map((all) => all.toSorted((a, b) => a - b)[runs >> 1]);
  return after - before;
}
