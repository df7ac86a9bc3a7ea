// `tool` is a small program on tabrule. Its user's `project` is the folder that holds it.
import { join } from 'node:path';
import { plant, projectWith } from './folders.js';
import { TABRULE } from './run.js';
import { COMPINIT, RC_FILE } from './shells.js';
import { User } from './user.js';

const SCRIPTS = {
  bash: '.local/share/bash-completion/completions/tool',
  zsh: '.local/share/tabrule/zsh/_tool',
  fish: '.local/share/tabrule/fish/tool.fish',
};
const RC = { bash: '', zsh: COMPINIT, fish: 'function t; end\n' };

/** A program with one command, and the rules that the code in `more` gives. */
export const plain = (word, more = '[]') => `#!/usr/bin/env node
  import { arg, dispatcher, on, runCli } from 'tabrule';
  await runCli(dispatcher([on('${word}', () => {}), ...${more}]), { name: 'tool' });`;

/** A program with these commands, which first runs the code in `start`. It takes the name by which it is called. */
export const toolWith = (words, start = '') => `#!/usr/bin/env node
  import { appendFileSync } from 'node:fs';
  import { dispatcher, on, runCli } from 'tabrule';
  ${start}
  await runCli(dispatcher(${JSON.stringify(words)}.map((word) => on(word, () => {}))), { name: process.argv[1].split('/').at(-1) });`;

export const copyOf = (source) => projectWith({ 'tool.js': source, 'bin/tool': { link: '../tool.js' } }, ['yargs']);

/** Someone who has the program on PATH as `tool` and as `other`, and has not set up its completion. */
export function userWithTool(files, variables) {
  const project = plant(copyOf(toolWith(['select'])), { 'bin/other': { link: '../tool.js' } });
  return Object.assign(new User(join(project, 'bin'), files, variables), { project });
}

/**
 * Someone who has installed the `script` for a shell, and whose shells open in their home. `setup('uninstall')` runs
 * another action of `completion` with the same shell and flags, and rejects if that fails.
 */
export async function userWhoInstalled(shell, settings = {}) {
  const { source = plain('select'), command = 'tool', flags = [], files = {}, path = 'bin', inHome = {} } = settings;
  const project = plant(copyOf(source), { 'bin/tabrule': { link: TABRULE }, ...files });
  const user = new User(join(project, path), { [RC_FILE[shell]]: RC[shell], ...inHome });
  const setup = (action) =>
    user.start(command, ['completion', action, shell, ...flags], { cwd: project, reject: true });
  await setup('install');
  return Object.assign(user, { project, setup, cwd: user.home, script: join(user.home, SCRIPTS[shell]) });
}
