import { appendFileSync, existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { plant } from '../support/folders.js';
import { DEFINITION, NO_SANDBOX, printing, userWithScreens } from '../support/learning.js';
import { isOldBash, SHELLS, wordsOf } from '../support/shells.js';
import { SCREENS } from './screens.js';

const RECORD = DEFINITION.replace('yaml', 'json');

/** What TAB adds behind a runner. In bash 3.2, --runners has no effect. */
const behindRunner = (shell, text) => (isOldBash(shell) ? '' : text);

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((it) => statSync(join(folder, it)).isFile());

function userWithEmptyHome(files) {
  const user = userWithScreens(SCREENS.cobra);
  for (const name of readdirSync(user.home)) rmSync(join(user.home, name), { recursive: true });
  plant(user.home, files);
  return user;
}

for (const name of SHELLS) {
  describe(`tabrule add in ${name}`, () => {
    it('gives completion that starts neither Node nor the program', async () => {
      const user = userWithScreens(SCREENS.cobra);
      expect(await user.tabrule(`add tool --shell ${name}`)).to.include({ exitCode: 0 });
      await user.inShell(name, async (shell) => {
        expect(await shell.lineAfterTab('tool cr')).to.equal('tool crew ');
        expect(await shell.lineAfterTab('tool --unknown crew hire --ra')).to.match(/ --rank ?$/);
        expect(await shell.lineAfterTab('tool crew hire --rank n')).to.equal('tool crew hire --rank notes.txt ');
        expect(wordsOf(await shell.listingAfterTab('tool crew hire --rank '))).to.have.members(['cook', 'mate']);
        expect(await shell.lineAfterTab('tool n')).to.equal('tool notes.txt ');
        expect(await shell.lineAfterTab('tool plugin -x n')).to.equal('tool plugin -x notes.txt ');
      });
      expect(user.log).to.equal('');
    });

    it('puts no space after an option that ends in a colon', async () => {
      const user = userWithScreens(SCREENS['odd names']);
      await user.tabrule(`add tool --shell ${name}`);
      expect(await user.tabs(name, 'tool --sk', 'tool --skip:x --do')).to.deep.equal([
        'tool --skip:',
        'tool --skip:x --dots ',
      ]);
      expect(user.log).to.equal('');
    });

    it('is undone by remove', async () => {
      const user = userWithEmptyHome({ '.bashrc': '# mine\n' });
      expect(await user.tabrule(`add tool --shell ${name} --alias t`)).to.include({ exitCode: 0 });
      expect(await user.tabrule('remove tool')).to.include({ exitCode: 0 });
      // fish 4 makes these as it starts.
      expect(filesIn(user.home).filter((it) => !/config.fish$|fish_variables$/.test(it))).to.deep.equal(['.bashrc']);
      expect(user.read('.bashrc')).to.equal('# mine\n');
    });

    for (const order of [
      ['pnpm', 'tool'],
      ['tool', 'pnpm'],
    ]) {
      it(`serves a project's dependency behind runners, and starts none of its code, after adding ${order.join(' and ')}`, async () => {
        const user = userWithScreens({});
        user.uninstall('tool');
        plant(user.bin, { pnpm: printing(SCREENS.click) });
        plant(user.cwd, { 'package.json': '{}', 'node_modules/.bin/tool': printing(SCREENS.cobra) });
        const { stdout, exitCode } = await user.tabrule(`add ${order.join(' ')} --shell ${name}`);
        expect([exitCode, /--runners is on/.test(stdout), /cannot work/.test(stdout)], stdout).to.deep.equal([
          0,
          true,
          isOldBash(name),
        ]);
        const lines = {
          'pnpm fe': 'ed ',
          'pnpm tool crew hi': behindRunner(name, 're '),
          'npx tool cre': behindRunner(name, 'w '),
          'pnpm ins': 'pect ',
        };
        expect(await user.tabs(name, ...Object.keys(lines))).to.deep.equal(
          Object.entries(lines).map((it) => it.join('')),
        );
        // A script can be pnpm's first word, so tabrule starts to read those.
        expect(user.log).to.match(/^(node\n)*$/);
      });
    }
  });
}

describe('tabrule add', () => {
  it('refuses, before it starts the program, only a completion that the shell loads', async () => {
    const user = userWithScreens(SCREENS.cobra, {
      '.bashrc': 'complete -W "a b" tool\n',
      '.local/share/fish/generated_completions/tool.fish': 'complete -c tool -l guessed',
    });
    const { stderr } = await user.tabrule('add tool --shell bash');
    expect(stderr).to.include('tool has completion already: bash has one').and.not.include('starting it');
    expect(await user.tabrule('add tool --shell bash --force')).to.include({ exitCode: 0 });
    expect(await user.tabrule('add tool --shell fish')).to.include({ exitCode: 0 });
    expect(await user.tabs('fish', 'tool cre', 'tool --gue')).to.deep.equal(['tool crew ', 'tool --gue']);
  });

  for (const [screen, line] of Object.entries({
    'Commands:\n  completion  Print a script': 'tool completion --help',
    'Options:\n  --completions <SHELL>  Print a script': 'tool --completions',
  })) {
    it(`mentions the program's own completion, ${line}`, async () => {
      expect(await userWithScreens({ '--help': screen }).tabrule('add tool --shell bash'))
        .to.include({ exitCode: 0 })
        .and.have.property('stdout')
        .include(`See: ${line}`);
    });
  }

  it('writes nothing in a dry run or for a program that it cannot learn, and goes on with the others', async () => {
    const user = userWithEmptyHome({});
    expect((await user.tabrule('add tool --shell bash --dry-run')).stdout).to.include(`Would write ~/${DEFINITION}`);
    user.upgrade(printing({}));
    expect(await user.tabrule('add tool --shell bash')).to.include({ exitCode: 1 });
    expect(readdirSync(user.home)).to.deep.equal([]);
    user.upgrade(printing(SCREENS.click));
    expect(await user.tabrule('add no-such-tool tool --shell bash')).to.include({ exitCode: 1 });
    expect((await user.tabrule('list')).stdout).to.match(/^tool /);
  });

  it('refuses two shells at once, as remove does', async () => {
    for (const command of ['add', 'remove']) {
      const { stderr } = await userWithScreens(SCREENS.cobra).tabrule(`${command} tool --shell bash --shell zsh`);
      expect(stderr).to.include('--shell can be given once');
    }
  });

  it('takes --ask-commands, and keeps that for the next version', async () => {
    const screens = (option) => ({ '--help': `Commands:\n  go  On ${option}`, 'go --help': `  --${option}  Text` });
    const user = userWithScreens(screens('old'));
    plant(user.bin, { bwrap: { link: join(NO_SANDBOX, 'bwrap') } });
    await user.tabrule('add tool --shell bash --ask-commands');
    user.upgrade(printing(screens('newer')));
    await user.tabrule('add');
    expect(user.read(DEFINITION)).to.include('--newer');
  });

  it('takes the flags of install', async () => {
    const user = userWithScreens(SCREENS.cobra);
    plant(user.cwd, { 'node_modules/.bin/tool': '#!/bin/sh' });
    await user.tabrule('add tool --shell bash --alias t --runners --no-descriptions');
    await user.inShell('bash', async (shell) => {
      expect(await shell.lineAfterTab('t cre')).to.equal('t crew ');
      expect(await shell.lineAfterTab('npx tool cre')).to.equal(`npx tool cre${behindRunner('bash', 'w ')}`);
      expect(wordsOf(await shell.listingAfterTab('tool '))).to.deep.equal(['crew', 'help']);
    });
  });

  for (const [what, damage] of Object.entries({
    'is no record': () => '[]',
    'lacks a part': (text) => text.replace('"versions"', '"other"'),
    'has a later format': (text) => text.replace('"format": 1', '"format": 2'),
  })) {
    it(`goes on with the other programs if a record ${what}`, async () => {
      const user = userWithScreens(SCREENS.cobra);
      plant(user.bin, { other: printing(SCREENS.click) });
      await user.tabrule('add tool --shell bash');
      plant(user.home, { [RECORD]: damage(user.read(RECORD)) });
      expect(await user.tabrule('add other --shell bash')).to.include({ exitCode: 0 });
      const { stdout, stderr } = await user.tabrule('list');
      expect([stdout.split(' ', 1)[0], stderr.includes('tool.json is damaged')]).to.deep.equal(['other', true]);
    });
  }

  it('completes the names of programs, and after remove those that were added', async () => {
    const user = userWithScreens(SCREENS.cobra);
    await user.tabrule('add tool --shell bash');
    await user.inShell('bash', async (shell) => {
      await shell.run('eval "$(tabrule completion bash)"');
      expect(await shell.lineAfterTab('tabrule add tabrul')).to.equal('tabrule add tabrule ');
      expect(await shell.lineAfterTab('tabrule remove ')).to.equal('tabrule remove tool ');
    });
  });
});

describe('tabrule remove', () => {
  let user;
  const hasDefinition = () => existsSync(join(user.home, DEFINITION));
  beforeEach(async () => {
    user = userWithScreens(SCREENS.cobra);
    await user.tabrule('add tool --shell bash');
  });

  it('takes away nothing in a dry run, and with --shell only that shell', async () => {
    await user.tabrule('add tool --shell fish');
    await user.tabrule('remove tool --dry-run');
    await user.tabrule('remove tool --shell fish');
    expect((await user.tabrule('list')).stdout).to.include('tool  bash  current  ');
    expect(await user.tabs('bash', 'tool cre')).to.deep.equal(['tool crew ']);
  });

  for (const before of [[], ['remove tool', 'remove tool', 'remove tool --force --dry-run']]) {
    it(`deletes an edited definition with --force${before.length ? ', after it has kept it' : ''}`, async () => {
      appendFileSync(join(user.home, DEFINITION), '# mine\n');
      for (const words of before) await user.tabrule(words);
      expect(hasDefinition()).to.equal(true);
      expect(await user.tabrule('remove tool --force')).to.include({ exitCode: 0 });
      expect(hasDefinition()).to.equal(false);
    });
  }
});
