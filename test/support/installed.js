// A program whose script has been installed, in a home that counts Node's starts.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { folderWith, plant, projectWith } from './folders.js';
import { TABRULE } from './run.js';
import { COMPINIT, RC_FILE, withShell } from './shells.js';

const SCRIPTS = {
  bash: '.local/share/bash-completion/completions/tool',
  zsh: '.local/share/tabrule/zsh/_tool',
  fish: '.local/share/tabrule/fish/tool.fish',
};
const RC = { bash: '', zsh: COMPINIT, fish: 'function t; end\n' };
const COUNTER = "require('fs').appendFileSync(process.env.HOME + '/starts', '.');";

/** A program with one command, and the rules that the code in `more` gives. */
export const plain = (word, more = '[]') => `#!/usr/bin/env node
  import { arg, dispatcher, on, runCli } from 'tabrule';
  await runCli(dispatcher([on('${word}', () => {}), ...${more}]), { name: 'tool' });`;

export const copyOf = (source) => projectWith({ 'tool.js': source, 'bin/tool': { link: '../tool.js' } }, ['yargs']);

/** In its shells, `tab(line)` gives the last word after a TAB, and how often Node was started for it. */
export async function installed(name, settings = {}) {
  const { source = plain('select'), command = 'tool', flags = [], files = {}, path = 'bin', inHome = {} } = settings;
  const copy = plant(copyOf(source), { 'bin/tabrule': { link: TABRULE }, ...files });
  const home = folderWith({
    [RC_FILE[name]]: RC[name],
    '.local/share/fish/generated_completions/': '',
    'count.cjs': COUNTER,
    ...inHome,
  });
  const env = { HOME: home, PATH: `${copy}/${path}:${process.env.PATH}`, NODE_OPTIONS: `--require ${home}/count.cjs` };
  const completion = (...words) =>
    execa(command, ['completion', ...words, name, ...flags], { env, extendEnv: false, cwd: copy });
  await completion('install');
  const starts = () => statSync(join(home, 'starts')).size;
  return {
    copy,
    home,
    env,
    completion,
    script: join(home, SCRIPTS[name]),
    upgrade: (text = plain('send')) => writeFileSync(join(copy, 'tool.js'), text),
    inShell: (action, cwd = home) =>
      withShell(name, { home, env, cwd }, (shell) =>
        action(async (line) => {
          const before = starts();
          const word = (await shell.lineAfterTab(line)).trim().split(' ').at(-1);
          return { word, starts: starts() - before };
        }, shell),
      ),
  };
}
