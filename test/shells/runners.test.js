// A project's own copy completes behind npx and its kin.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, projectWith } from '../support/folders.js';
import { COMPINIT, loadBashCompletion, sourceLine, useShell, withShell } from '../support/shells.js';

const programWith = (name, word) => `#!/usr/bin/env node
  import { arg, dispatcher, files, on, option, runCli } from 'tabrule';
  const rules = [on(['${word}', arg('x', () => ['a b'])], () => {}), on(['open', arg('path', files())], () => {})];
  await runCli(dispatcher({ options: [option('--quiet')] }, rules), { name: '${name}' });`;

const projectOf = (word) =>
  projectWith({
    'tool.js': programWith('tool', word),
    'other.js': programWith('other', 'second'),
    'node_modules/.bin/tool': { link: '../../tool.js' },
    'node_modules/.bin/other': { link: '../../other.js' },
    'src/notes.txt': '',
  });

const cwd = projectOf('select');
const runners = folderWith(
  Object.fromEntries(['npx', 'npm', 'pnpm', 'yarn', 'bunx'].map((it) => [it, '#!/bin/sh\ntouch ~/runner-ran'])),
);
const env = { PATH: `${runners}:${process.env.PATH}` };
const loadIn = (name) =>
  (name === 'zsh' ? COMPINIT : '') +
  ['tool', 'other'].map((it) => sourceLine(name, `${cwd}/${it}.js`, '--runners')).join('\n');

const OWN = {
  bash: (runner) => `_own() { [[ $COMP_CWORD == 1 ]] && COMPREPLY=(outdated); }; complete -o nospace -F _own ${runner}`,
  zsh: (runner) => `${COMPINIT}_own() { compadd -S '' outdated }; compdef _own ${runner}`,
  fish: (runner) => `complete -c ${runner} -f -n 'test (count (commandline -opc)) = 1' -a outdated`,
};

for (const name of Object.keys(OWN)) {
  describe(`behind a package runner in ${name}`, () => {
    const after = OWN[name]('bunx').replace(COMPINIT, '');
    const shell = useShell(name, {
      cwd,
      env,
      before: OWN[name]('pnpm'),
      load: loadIn(name).replace(COMPINIT, ''),
      after,
    });

    for (const [line, added] of Object.entries({
      'npx tool sel': 'ect ',
      'npx -y other sec': 'ond ',
      'npm exec -- tool --qui': 'et ',
      'pnpm tool select a': '\\ b ',
      'pnpm exec tool open src/no': 'tes.txt ',
      'yarn tool sel': 'ect ',
      'bunx tool sel': 'ect ',
      'npx tool select x sr': '',
      'pnpm dlx tool sel': '',
      'npx absent src/no': 'tes.txt ',
    })) {
      it(`completes "${line}"`, async () => {
        expect(await shell.lineAfterTab(line)).to.equal(line + added);
        expect(existsSync(join(shell.home, 'runner-ran'))).to.equal(false);
      });
    }

    it("keeps a runner's own completion, whichever was loaded first", async () => {
      const end = name === 'fish' ? ' ' : '';
      for (const runner of ['pnpm', 'bunx'])
        expect(await shell.lineAfterTab(`${runner} outd`)).to.equal(`${runner} outdated${end}`);
    });

    it('asks the copy of the project that the folder is in, and stands aside if there is none', async () => {
      await shell.run(`cd ${projectOf('send')}/src`);
      expect(await shell.lineAfterTab('npx tool se')).to.equal('npx tool send ');
      await shell.run(`cd ${folderWith()}`);
      expect(await shell.lineAfterTab('npx tool se')).to.equal('npx tool se');
    });
  });
}

describe("a runner's own completion in bash", () => {
  for (const [how, before] of Object.entries({
    'loaded on demand': () =>
      `mkdir -p ~/c/completions; echo '${OWN.bash('pnpm')}' >~/c/completions/pnpm; BASH_COMPLETION_USER_DIR=~/c; ${loadBashCompletion()}`,
    'a list of words': () => "complete -o nospace -W 'outdated other' pnpm",
    'a command': () => "complete -o nospace -C 'echo outdated; :' pnpm",
  })) {
    it(`works if it is ${how}`, () =>
      withShell('bash', { cwd, env, before: before(), load: loadIn('bash') }, async (shell) => {
        for (const [line, added] of [
          ['pnpm outd', 'ated'],
          ['pnpm tool sel', 'ect '],
          ['pnpm outd', 'ated'],
        ]) {
          expect(await shell.lineAfterTab(line)).to.equal(line + added);
        }
      }));
  }
});
