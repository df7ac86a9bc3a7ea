// An added program through upgrades, slips and moves.
import { appendFileSync, cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant } from '../support/folders.js';
import { DEFINITION, printing, userWithScreens } from '../support/learning.js';
import { ALL_SHELLS, SHELLS, showsHints } from '../support/shells.js';
import { SCREENS } from './screens.js';

const NOTICE = 'tool has changed. To learn it again, run: tabrule add';

async function userOf(shell) {
  const user = userWithScreens(SCREENS.cobra);
  expect(await user.tabrule(`add tool --shell ${shell}`)).to.include({ exitCode: 0 });
  return user;
}

const doctorOf = (user) => user.tabrule(`completion doctor --shell bash --from ${user.home}/${DEFINITION}`);
const slipIn = (user) => appendFileSync(join(user.home, DEFINITION), '  oops: [\n');

for (const name of ALL_SHELLS) {
  describe(`an added program in ${name}`, () => {
    for (const [what, harm] of Object.entries({
      'its definition has a slip': slipIn,
      'its definition is gone': (user) => rmSync(join(user.home, DEFINITION)),
      'tabrule is gone too': (user) => (rmSync(join(user.home, DEFINITION)), user.uninstall('tabrule')),
    })) {
      it(`completes files if ${what}`, async () => {
        const user = await userOf(name);
        harm(user);
        expect((await user.tabs(name, 'tool crew no'))[0]).to.match(/^tool crew (\.\/)?notes.txt ?$/);
      });
    }

    it('follows a copy of the home, and edits in that', async () => {
      const user = await userOf(name);
      const copy = folderWith();
      cpSync(user.home, copy, { recursive: true });
      user.home = copy;
      appendFileSync(join(copy, DEFINITION), '  - { name: mine }\n');
      expect(await user.tabs(name, 'tool mi', 'tool cre')).to.deep.equal(['tool mine ', 'tool crew ']);
    });
  });
}

for (const name of SHELLS.filter(showsHints)) {
  describe(`after an upgrade, ${name} (--full)`, () => {
    const tellsOnce = async (shell) => {
      const [first, second] = [await shell.listingAfterTab('tool '), await shell.listingAfterTab('tool ')];
      expect([first.includes(NOTICE), second.includes(NOTICE), second.includes('crew')]).to.deep.equal([
        true,
        false,
        true,
      ]);
    };

    it('tells the user once, when it is open already and in each new one, until the program is learnt again', async () => {
      const user = await userOf(name);
      await user.inShell(name, async (shell) => {
        expect(await shell.listingAfterTab('tool ')).to.not.include(NOTICE);
        user.upgrade(printing(SCREENS.click));
        await tellsOnce(shell);
      });
      await user.inShell(name, tellsOnce);
      expect(user.log).to.equal('node\nnode\n');
      await user.tabrule('add');
      expect(await user.inShell(name, (shell) => shell.listingAfterTab('tool ')))
        .to.include('feed')
        .and.not.include(NOTICE);
    });

    it('goes on telling the user when an edit has renewed the script', async () => {
      const user = await userOf(name);
      user.upgrade(printing(SCREENS.click));
      appendFileSync(join(user.home, DEFINITION), '  - { name: mine }\n');
      await user.tabs(name, 'tool mi');
      expect(await user.inShell(name, (shell) => shell.listingAfterTab('tool '))).to.include(NOTICE);
    });

    it('names --force for an edit that cannot be carried over', async () => {
      const user = await userOf(name);
      user.upgrade(printing(SCREENS.click));
      appendFileSync(join(user.home, DEFINITION), '  - { name: mine }\n');
      rmSync(join(user.home, `${DEFINITION}.learnt`));
      await user.tabs(name, 'tool mi');
      expect(await user.inShell(name, (shell) => shell.listingAfterTab('tool '))).to.include(`${NOTICE} tool --force`);
    });
  });
}

describe('list and doctor (--full)', () => {
  it('name a program that has changed, which a bare add learns again', async () => {
    const user = await userOf('bash');
    expect((await user.tabrule('list')).stdout).to.equal(`tool  bash  current  ~/${DEFINITION}\n`);
    expect((await user.tabrule('add')).stdout).to.equal('No program has changed.\n');
    expect((await doctorOf(user)).stdout).to.include('All is well');
    user.upgrade(printing(SCREENS.click));
    expect((await user.tabrule('list')).stdout).to.include('tool  bash  changed');
    expect((await doctorOf(user)).stdout).to.include('PROBLEM  tool has changed since it was learnt');
    await user.tabrule('add');
    expect(await user.tabs('bash', 'tool f')).to.deep.equal(['tool feed ']);
    expect((await user.tabrule('list')).stdout).to.include('current');
    user.uninstall('tool');
    expect((await user.tabrule('list')).stdout).to.include('missing');
  });

  for (const [what, shim, change] of [
    ['chooses another version', 'exec "$(dirname $0)/$(cat $(dirname $0)/chosen)" "$@"', { chosen: 'two' }],
    [
      'names a file that changes below its first screen',
      'exec "$(dirname $0)/one" "$@"',
      { one: printing({ ...SCREENS.cobra, 'crew --help': '  --feed  It' }) },
    ],
  ]) {
    it(`see a change behind a shim that ${what}`, async () => {
      const user = userWithScreens({});
      plant(user.bin, {
        tool: `#!/bin/sh\n${shim}`,
        chosen: 'one',
        one: printing(SCREENS.cobra),
        two: printing(SCREENS.click),
      });
      await user.tabrule('add tool --shell bash');
      expect((await user.tabrule('list')).stdout).to.include('current');
      plant(user.bin, change);
      expect((await user.tabrule('list')).stdout).to.include('changed');
      expect((await doctorOf(user)).stdout).to.include('has changed');
      await user.tabrule('add');
      expect(user.read(DEFINITION)).to.include('feed');
    });
  }

  it('name a slip in a definition with its line', async () => {
    const user = await userOf('bash');
    const line = user.read(DEFINITION).split('\n').length;
    slipIn(user);
    for (const { all } of [await user.tabrule('list'), await doctorOf(user)])
      expect(all).to.include(`tool.yaml:${line}:`);
  });
});
