// A project's own copy completes behind npx and its kin.
import { chownSync, existsSync, lchownSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { execa } from 'execa';
import { folderWith, plant, projectWith } from '../support/folders.js';
import {
  COMPINIT,
  IS_OLD_BASH,
  isOldBash,
  loadBashCompletion,
  sourceLine,
  useShell,
  withShell,
} from '../support/shells.js';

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
// fish 4 asks pnpm for its completion by itself.
const RUNNER = '#!/bin/sh\n[ "$*" = "completion fish" ] || touch ~/runner-ran';
const runners = folderWith(Object.fromEntries(['npx', 'npm', 'pnpm', 'yarn', 'bunx'].map((it) => [it, RUNNER])));
const env = { PATH: `${runners}:${process.env.PATH}` };
const loadIn = (name) =>
  (name === 'zsh' ? COMPINIT : '') +
  ['tool', 'other'].map((it) => sourceLine(name, `${cwd}/${it}.js`, '--runners')).join('\n');

const OWN = {
  bash: (runner) => `_own() { [[ $COMP_CWORD == 1 ]] && COMPREPLY=(outdated); }; complete -o nospace -F _own ${runner}`,
  zsh: (runner) => `${COMPINIT}_own() { compadd -S '' outdated }; compdef _own ${runner}`,
  fish: (runner) => `complete -c ${runner} -f -n 'test (count (commandline -opc)) = 1' -a outdated`,
};

// More files beside the copy, the folder that the user is in, and the runners that find the copy from there.
const INNER = { 'inner/package.json': '{}' };
const WORKSPACE = { ...INNER, 'package.json': '{"type":"module","workspaces":["*"]}', 'pnpm-workspace.yaml': '' };
const LAYOUTS = {
  'above the project': [INNER, 'inner', ['npx', 'bunx']],
  'from a subfolder': [{}, 'src', ['npx', 'bunx', 'yarn']],
  'at the root of a workspace': [WORKSPACE, 'inner', ['npx', 'bunx', 'pnpm exec', 'yarn']],
  'above a workspace': [
    { ...WORKSPACE, 'inner/pnpm-workspace.yaml': '', 'inner/yarn.lock': '' },
    'inner',
    ['npx', 'bunx'],
  ],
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

    it("keeps a runner's own completion, whichever was loaded first", async () => {
      const end = name === 'fish' ? ' ' : '';
      for (const runner of ['pnpm', 'bunx'])
        expect(await shell.lineAfterTab(`${runner} outd`)).to.equal(`${runner} outdated${end}`);
    });

    if (isOldBash(name)) {
      it('completes files alone, and runs nothing', async () => {
        expect(await shell.lineAfterTab('npx tool sel')).to.equal('npx tool sel');
        expect(await shell.lineAfterTab('npx tool open src/no')).to.equal('npx tool open src/notes.txt ');
        expect(existsSync(join(shell.home, 'runner-ran'))).to.equal(false);
      });
      return;
    }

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

    it('offers no option that npm exec would take for itself', async () => {
      expect(await shell.lineAfterTab('npm exec tool sel')).to.equal('npm exec tool select ');
      expect(await shell.lineAfterTab('npm exec tool --qui')).to.equal('npm exec tool --qui');
    });

    for (const [where, [files, folder, found]] of Object.entries(LAYOUTS)) {
      it(`finds a copy ${where} behind ${found.join(', ')} alone`, async () => {
        await shell.run(`cd ${plant(projectOf('select'), files)}/${folder}`);
        const completed = [];
        for (const runner of ['npx', 'bunx', 'pnpm exec', 'yarn'])
          if ((await shell.lineAfterTab(`${runner} tool sel`)).endsWith('select ')) completed.push(runner);
        expect(completed).to.deep.equal(found);
      });
    }

    // Only root can give a file away.
    for (const [part, giveAway] of process.getuid() ? [] : Object.entries({ link: lchownSync, file: chownSync })) {
      it(`runs no copy whose ${part} belongs to another user`, async () => {
        const project = projectOf('select');
        giveAway(join(project, 'node_modules/.bin/tool'), 4321, 4321);
        await shell.run(`cd ${project}`);
        expect(await shell.lineAfterTab('npx tool sel')).to.equal('npx tool sel');
      });
    }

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
    // Version 2 loads a file of the first folder on demand, and 1.3 all of the second at once.
    'loaded by bash-completion': () =>
      `mkdir -p ~/c/completions; echo '${OWN.bash('pnpm')}' >~/c/completions/pnpm; ${IS_OLD_BASH ? 'BASH_COMPLETION_DIR=~/c/completions' : 'BASH_COMPLETION_USER_DIR=~/c'}; ${loadBashCompletion()}`,
    'a list of words': () => "complete -o nospace -W 'outdated other' pnpm",
    'a command': () => "complete -o nospace -C 'echo outdated; :' pnpm",
  })) {
    it(`works if it is ${how}`, () =>
      withShell('bash', { cwd, env, before: before(), load: loadIn('bash') }, async (shell) => {
        expect(await shell.lineAfterTab('pnpm outd')).to.equal('pnpm outdated');
        expect((await shell.lineAfterTab('pnpm tool sel')) === 'pnpm tool select ').to.equal(!IS_OLD_BASH);
        expect(await shell.lineAfterTab('pnpm outd')).to.equal('pnpm outdated');
      }));
  }
});

describe("bash's PROMPT_COMMAND", () => {
  // bash 3.2 gets no hook, so there a semicolon stays that the user has put beside the empty variable.
  for (const [before, after, rest, withoutHook = rest] of [
    ['', '', ''],
    ['PROMPT_COMMAND="echo one"', '', 'echo one'],
    ['', 'PROMPT_COMMAND="echo one; $PROMPT_COMMAND"', 'echo one', 'echo one; '],
    ['', 'PROMPT_COMMAND="$PROMPT_COMMAND; echo two"', 'echo two', '; echo two'],
    ['PROMPT_COMMAND="echo one"', 'PROMPT_COMMAND+=("echo two")', 'echo one echo two'],
  ]) {
    it(`is as it was after the first prompt, around [${before}] and [${after}]`, async () => {
      const HOME = folderWith({ '.bashrc': [before, loadIn('bash'), after].join('\n') });
      const { stdout } = await execa('bash', ['-i'], {
        input: 'echo "<${PROMPT_COMMAND[*]}>"',
        env: { HOME },
        detached: true,
      });
      expect(stdout).to.include(`<${IS_OLD_BASH ? withoutHook : rest}>`);
    });
  }

  it('has nothing of ours behind a hook that must be the last, as that of bash-preexec', async () => {
    const last = `PROMPT_COMMAND='trap "echo next: \\$BASH_COMMAND; trap - DEBUG" DEBUG'`;
    const HOME = folderWith({ '.bashrc': `${last}\n${loadIn('bash')}` });
    const { stdout } = await execa('bash', ['-i'], { input: ': mine', env: { HOME }, detached: true });
    expect(stdout).to.match(/^next: : mine/);
  });
});
