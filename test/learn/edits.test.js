// The user's edits of a saved definition, through upgrades and removal.
import { appendFileSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant } from '../support/folders.js';
import { DEFINITION, printing, userOf, userWithScreens } from '../support/learning.js';
import { SHELLS } from '../support/shells.js';

const oven = (...more) => ({
  '--help': `Usage: tool [options]\n\nOptions:\n${['--heat LEVEL', ...more].map((it) => `  ${it}   It\n`).join('')}`,
});

function edit(user, change, file = DEFINITION) {
  plant(user.home, { [file]: change(user.read(file)) });
}

async function userWithEdit(shell = 'bash') {
  const user = userWithScreens(oven('--steam'));
  await user.tabrule(`add tool --shell ${shell}`);
  edit(user, (text) => `${text.replace('value: files', 'value: [gentle, fierce]')}# from the recipe book\n`);
  return user;
}

const storedBy = (user) => readdirSync(join(user.home, dirname(DEFINITION)));

describe('an edited definition', () => {
  for (const name of SHELLS) {
    it(`gets the changes of two upgrades, and keeps the edit, in ${name}`, async () => {
      const user = await userWithEdit(name);
      for (const option of ['--stone', '--stove']) {
        user.upgrade(printing(oven(option)));
        expect((await user.tabrule('add')).stdout).to.include('tool.yaml, with your edits');
        expect(await user.tabs(name, 'tool --heat fie', 'tool --st')).to.deep.equal([
          'tool --heat fierce ',
          `tool ${option} `,
        ]);
      }
      expect(user.read(DEFINITION)).to.include('# from the recipe book');
      expect((await user.tabrule('list')).stdout).to.equal(`tool  ${name}  current, edited  ~/${DEFINITION}\n`);
    });
  }

  it('is left alone by a dry run, and keeps its line ends', async () => {
    const user = await userWithEdit();
    edit(user, (text) => text.replaceAll('\n', '\r\n'));
    const edited = user.read(DEFINITION);
    user.upgrade(printing(oven('--stone')));
    await user.tabrule('add --dry-run');
    expect(user.read(DEFINITION)).to.equal(edited);
    await user.tabrule('add');
    expect(user.read(DEFINITION))
      .to.include('--stone')
      .and.not.match(/[^\r]\n/);
  });

  it('gets all changes but one that takes a name which the user has given', async () => {
    const user = await userWithEdit();
    edit(user, (text) => text.replace('name: --heat', 'name: --heat, short: -t'));
    user.upgrade(printing(oven('--stone', '-t, --timer')));
    expect((await user.tabrule('add')).stdout).to.include("the program's change to --timer clashes with your edits");
    expect(await user.tabs('bash', 'tool -t fie', 'tool --st')).to.deep.equal(['tool -t fierce ', 'tool --stone ']);
  });

  it('stays as it is while it has a slip, which add names', async () => {
    const user = await userWithEdit();
    edit(user, (text) => `${text}oops: [\n`);
    const broken = user.read(DEFINITION);
    user.upgrade(printing(oven('--stone')));
    const { stderr, exitCode } = await user.tabrule('add');
    expect([exitCode, user.read(DEFINITION)]).to.deep.equal([1, broken]);
    expect(stderr).to.match(/tool\.yaml:\d+:/);
  });

  it('outlasts remove, and gets the changes when the program is added again', async () => {
    const user = await userWithEdit();
    expect((await user.tabrule('remove tool')).stdout).to.include('has been edited, so it stays');
    user.upgrade(printing(oven('--stone')));
    await user.tabrule('add tool --shell bash');
    expect(user.read(DEFINITION)).to.include('fierce').and.include('--stone').and.not.include('--steam');
  });

  it('is set aside by each add --force, and only remove --force deletes those copies', async () => {
    const user = await userWithEdit();
    const edited = user.read(DEFINITION);
    await user.tabrule('add tool --shell bash --force');
    expect(user.read(DEFINITION)).to.not.include('fierce');
    edit(user, () => `${edited}# again\n`);
    await user.tabrule('add tool --shell bash --force');
    expect((await user.tabrule('remove tool')).stdout).to.include('tool.yaml.edited-2 has been edited, so it stays');
    await user.tabrule('remove tool --force --dry-run');
    expect(storedBy(user).map((it) => user.read(join(dirname(DEFINITION), it)))).to.deep.equal([
      edited,
      `${edited}# again\n`,
    ]);
    expect(await user.tabrule('remove tool --force')).to.include({ exitCode: 0 });
    expect(storedBy(user)).to.deep.equal([]);
  });
});

for (const fixture of ['added-1', 'added-2']) {
  describe(`a definition of ${fixture} (--full)`, () => {
    const SHED = DEFINITION.replace('tool', 'shed');
    const addCommand = (user) => appendFileSync(join(user.home, SHED), '  - { name: mine }\n');

    it("stays as it is if it was edited, and list's advice learns it again", async () => {
      const user = userOf(fixture);
      // It is as one that was added by its path.
      user.uninstall('shed');
      addCommand(user);
      const edited = user.read(SHED);
      expect((await user.tabrule('add')).stdout).to.include('shed.yaml has been edited, so it stays');
      expect(user.read(SHED)).to.equal(edited);
      const [, advice] = /run: tabrule (add shed .*)/.exec((await user.tabrule('list')).stdout);
      expect(await user.tabrule(`${advice} --shell bash`)).to.include({ exitCode: 0 });
      expect((await user.tabrule('list')).stdout).to.match(/^shed +\S+ +current {2}/m);
      expect(user.read(`${SHED}.edited`)).to.equal(edited);
    });

    it('can take edits through an upgrade once any program has been added', async () => {
      const user = userOf(fixture);
      user.upgrade(printing(oven()));
      await user.tabrule('add tool --shell bash');
      addCommand(user);
      await user.tabrule('add');
      expect((await user.tabrule('list')).stdout).to.match(/^shed +\S+ +current, edited/m);
      expect(await user.tabs('bash', 'shed mi')).to.deep.equal(['shed mine ']);
    });
  });
}

describe('add for a second shell (--full)', () => {
  const learns = async (user, words) => (await user.tabrule(words)).stderr.includes('starting it');
  let user;
  beforeEach(async () => {
    user = userWithScreens(oven('--steam'));
    await user.tabrule('add tool --shell bash');
  });

  it('does not learn an unchanged program again, as add for the same shell does', async () => {
    expect(await learns(user, 'add tool --shell fish')).to.equal(false);
    expect(await user.tabs('fish', 'tool --st')).to.deep.equal(['tool --steam ']);
    expect((await user.tabrule('list')).stdout).to.include('bash,fish  current');
    expect(await learns(user, 'add tool --shell fish')).to.equal(true);
  });

  for (const [what, prepare] of Object.entries({
    'has changed': () => (user.upgrade(printing(oven('--stone'))), 'tool'),
    'has lost its definition': () => (rmSync(join(user.home, DEFINITION)), 'tool'),
    'is another file of that name': () => join(folderWith({ tool: printing(oven()) }), 'tool'),
    'may now be asked more': () => 'tool --ask-commands',
    'may now leave the sandbox': () => 'tool --no-sandbox',
  })) {
    it(`learns a program that ${what}`, async () => {
      expect(await learns(user, `add ${prepare()} --shell fish`)).to.equal(true);
      expect(existsSync(join(user.home, DEFINITION))).to.equal(true);
    });
  }
});
