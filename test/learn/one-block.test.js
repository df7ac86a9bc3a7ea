import { appendFileSync, existsSync, lstatSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant } from '../support/folders.js';
import { DEFINITION, printing, userOf, userWithScreens } from '../support/learning.js';
import { COMPINIT, MORE_SHELLS, RC_FILE } from '../support/shells.js';
import { SCREENS } from './screens.js';

const MINE = {
  bash: '# mine',
  zsh: COMPINIT.trim(),
  fish: 'set fish_complete_path /nowhere',
  powershell: '# mine',
};
const RIVAL = { bash: 'complete -W rival other\n', zsh: '_rival() { compadd rival }; compdef _rival other\n' };

const blocksIn = (text) => Array.from(text.matchAll(/>>> tabrule: (\S+)/g), ([, name]) => name);

function userWith(files) {
  const user = userWithScreens(SCREENS.cobra, files);
  plant(user.bin, {
    other: printing(SCREENS.click),
    'own.yaml': 'version: 1\nname: tool\ncommands:\n  - { name: authored }\n',
  });
  return user;
}

/** Installs `tool` as its author would. */
const installOwn = (user, shell) => user.tabrule(`completion install --from ${user.bin}/own.yaml --shell ${shell}`);

for (const shell of ['bash', 'zsh', 'fish', ...MORE_SHELLS.filter((it) => it === 'powershell')]) {
  describe(`the rc file of ${shell}`, () => {
    it('has one block for all added programs, until the last is removed', async () => {
      const rc = RC_FILE[shell];
      const user = userWith({ [rc]: MINE[shell] });
      await user.tabrule(`add tool --shell ${shell}`);
      const withOne = user.read(rc);
      expect((await user.tabrule(`add other --shell ${shell}`)).stdout).to.include('TAB will complete other');
      expect((await user.tabrule(`add other --shell ${shell}`)).stdout).to.include('Nothing changed');
      expect([user.read(rc), blocksIn(withOne)]).to.deep.equal([withOne, ['[added]']]);
      expect(await user.tabs(shell, 'tool cre', 'other fe')).to.deep.equal(['tool crew ', 'other feed ']);
      await user.tabrule('remove tool');
      expect(user.read(rc)).to.equal(withOne);
      expect(await user.tabs(shell, 'other fe')).to.deep.equal(['other feed ']);
      await user.tabrule('remove other');
      expect(user.read(rc)).to.equal(MINE[shell]);
      expect(readdirSync(join(user.home, '.local/share/tabrule')).join()).not.to.include('added');
    });
  });
}

for (const shell of ['bash', 'zsh']) {
  const rc = RC_FILE[shell];
  const list = `.local/share/tabrule/added.${shell}`;
  const mine = `${MINE[shell]}\n`;

  describe(`the block for added programs in ${shell} (--full)`, () => {
    it('also serves completion install, when that is given the learnt file', async () => {
      const user = userWith({ [rc]: mine });
      await user.tabrule(`add tool --shell ${shell}`);
      const added = user.read(rc);
      const from = `--from ${user.home}/.local/share/tabrule/learnt/tool.yaml --shell ${shell}`;
      await user.tabrule(`completion uninstall ${from}`);
      expect(user.read(rc)).to.equal(mine);
      await user.tabrule(`completion install ${from}`);
      expect(user.read(rc)).to.equal(added);
      expect(await user.tabs(shell, 'tool cre')).to.deep.equal(['tool crew ']);
    });

    it('is the same wherever the data folder is, and silent without one', async () => {
      const data = folderWith();
      const setting = `export XDG_DATA_HOME=${data}\n`;
      const [user, far] = [userWith({ [rc]: mine }), userWith({ [rc]: setting + mine })];
      for (const it of [user, far]) await it.tabrule(`add tool --shell ${shell}`);
      expect(far.read(rc)).to.equal(setting + user.read(rc));
      expect(existsSync(join(data, `tabrule/added.${shell}`))).to.equal(true);
      expect(await far.tabs(shell, 'tool cre')).to.deep.equal(['tool crew ']);
      rmSync(join(user.home, '.local'), { recursive: true });
      await user.inShell(shell, async (it) => {
        expect(await it.run(`set -u; . ~/${rc}; echo $?`)).to.match(/^0\s*$/);
      });
    });

    it('follows a moved home, with aliases, in a linked rc file', async () => {
      const user = userWith({ 'dotfiles/rc': mine, [rc]: { link: 'dotfiles/rc' } });
      await user.tabrule(`add other --shell ${shell}`);
      await user.tabrule(`add tool --alias t --shell ${shell}`);
      renameSync(user.home, (user.home = join(folderWith(), 'moved')));
      expect(await user.tabs(shell, 't cre')).to.deep.equal(['t crew ']);
      await user.tabrule('remove tool other');
      expect([lstatSync(join(user.home, rc)).isSymbolicLink(), user.read(rc)]).to.deep.equal([true, mine]);
    });

    for (const [what, edit] of Object.entries({
      'a line in it': (text) => text.replace('# <<<', 'kept=1\n# <<<'),
      'a condition around it': (text) => `${text.replace('# >>>', 'if true; then\n  # >>>')}fi\n`,
    })) {
      it(`stays as it is once the user has put ${what}`, async () => {
        const user = userWith({ [rc]: mine });
        await user.tabrule(`add tool --shell ${shell}`);
        const edited = edit(user.read(rc));
        plant(user.home, { [rc]: edited });
        expect((await user.tabrule(`add other --shell ${shell}`)).stdout).to.include('TAB will complete other');
        expect((await user.tabrule('remove tool other')).stdout).to.include('has been edited, so it stays');
        expect(user.read(rc)).to.equal(edited);
      });
    }

    it('moves below a later completion that --force is to replace', async () => {
      const user = userWith({ [rc]: mine });
      await user.tabrule(`add tool --shell ${shell}`);
      appendFileSync(join(user.home, rc), RIVAL[shell]);
      expect((await user.tabrule(`add other --force --shell ${shell}`)).stdout).to.include('Moved the block');
      expect(await user.tabs(shell, 'tool cre', 'other fe')).to.deep.equal(['tool crew ', 'other feed ']);
      await user.tabrule('remove tool other');
      expect(user.read(rc)).to.equal(mine + RIVAL[shell]);
    });

    it('keeps its place if moving it would not help', async () => {
      const user = userWith({ [rc]: mine });
      await user.tabrule(`add tool --shell ${shell}`);
      appendFileSync(join(user.home, rc), `${RIVAL[shell]}return\n`);
      const before = user.read(rc);
      expect((await user.tabrule(`add other --force --shell ${shell}`)).stdout).to.include('shadows it');
      expect(user.read(rc)).to.equal(before);
    });

    it('is not written again where its lines were pasted by hand', async () => {
      const user = userWith({ [rc]: mine });
      await user.tabrule(`add tool --shell ${shell}`);
      const pasted = user.read(rc).replace(/^# (>>>|<<<).*\n/gm, '');
      plant(user.home, { [rc]: pasted });
      expect((await user.tabrule(`add other --shell ${shell}`)).stdout).to.include('TAB will complete other');
      expect(user.read(rc)).to.equal(pasted);
    });

    it("gives way to the author's install, which neither add nor remove then touches", async () => {
      const user = userWith({ [rc]: mine });
      await user.tabrule(`add tool --shell ${shell}`);
      await installOwn(user, shell);
      expect([blocksIn(user.read(rc)), existsSync(join(user.home, list))]).to.deep.equal([['tool'], false]);
      await user.tabrule(`add other tool --shell ${shell}`);
      expect([blocksIn(user.read(rc)), blocksIn(user.read(list))]).to.deep.equal([['tool', '[added]'], ['other']]);
      expect((await user.tabrule('remove tool other')).stdout).to.include('was not installed by tabrule add');
      expect(await user.tabs(shell, 'tool au')).to.deep.equal(['tool authored ']);
      await user.tabrule(`add tool --force --shell ${shell}`);
      expect(blocksIn(user.read(rc))).to.deep.equal(['[added]']);
    });

    it("is mended by the doctor's advice if its list has gone", async () => {
      const user = userWith({ [rc]: mine });
      await user.tabrule(`add tool --shell ${shell}`);
      const [before, from] = [user.read(rc), `--from ${join(user.home, DEFINITION)} --shell ${shell}`];
      rmSync(join(user.home, list));
      const { stdout } = await user.tabrule(`completion doctor ${from}`);
      expect(stdout).to.include('the script is not loaded');
      await user.tabrule(/Fix: run: tabrule (completion install.*)/.exec(stdout)[1]);
      expect((await user.tabrule(`completion doctor ${from}`)).stdout).to.include('the script is loaded');
      expect(user.read(rc)).to.equal(before);
    });
  });

  describe(`the blocks that an earlier release gave each added program in ${shell} (--full)`, () => {
    it('all move into one at the next add, but not in a dry run', async () => {
      const user = userOf('added-2');
      user.upgrade(printing(SCREENS.cobra));
      const before = user.read(rc);
      expect((await user.tabrule(`add tool --shell ${shell} --dry-run`)).stdout)
        .to.include('Would move')
        .and.not.include('Would add');
      expect([user.read(rc), existsSync(join(user.home, list))]).to.deep.equal([before, false]);
      await user.tabrule(`add tool --shell ${shell}`);
      expect(blocksIn(user.read(rc))).to.deep.equal(['[added]']);
      expect(blocksIn(user.read(list))).to.deep.equal(['shed', 'hatch', 'tool']);
      expect(await user.tabs(shell, 'shed ti', 'tool cre')).to.deep.equal(['shed tidy ', 'tool crew ']);
      await user.tabrule('remove tool shed hatch');
      expect(existsSync(join(user.home, rc))).to.equal(false);
    });

    it('can be removed where they are', async () => {
      const user = userOf('added-2');
      await user.tabrule('remove shed');
      expect(blocksIn(user.read(rc))).to.deep.equal(['hatch']);
      await user.tabrule('remove hatch');
      expect(existsSync(join(user.home, rc))).to.equal(false);
    });

    it('all go on working if only the last stood under a condition', async () => {
      const user = userOf('added-2');
      user.upgrade(printing(SCREENS.cobra));
      plant(user.home, { [rc]: `${user.read(rc).replace('# >>> tabrule: hatch', 'if false; then :\n$&')}fi\n` });
      await user.tabrule(`add tool --shell ${shell}`);
      expect(await user.tabs(shell, 'shed ti', 'tool cre')).to.deep.equal(['shed tidy ', 'tool crew ']);
    });

    it('stay if they have been edited, and leave the text around them', async () => {
      const user = userOf('added-2');
      const edited = user.read(rc).replace('# <<< tabrule: shed <<<\n', 'kept=1\n$&between=1\n');
      plant(user.home, { [rc]: `${edited}after=1` });
      expect((await user.tabrule(`add shed --shell ${shell}`)).stdout).to.include('"tabrule: shed" in');
      expect([blocksIn(user.read(rc)), blocksIn(user.read(list))]).to.deep.equal([['shed', '[added]'], ['hatch']]);
      await user.tabrule('remove shed hatch');
      expect(user.read(rc)).to.equal(`${edited.slice(0, edited.indexOf('# >>> tabrule: hatch'))}after=1`);
    });
  });
}
