// People keep fish's config folder and their folders on fpath in git.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant, ROOT } from '../support/folders.js';
import { exportLine, RC_FILE, SHELLS } from '../support/shells.js';
import { plain, userWhoInstalled } from '../support/tool.js';

const LOADERS = { zsh: 'fn/_tool', fish: '.config/fish/completions/tool.fish' };
const onFpath = (flags) => ({
  '.zshrc': `fpath+=~/fn; autoload -Uz compinit; compinit -u ${flags}\n`,
  'notes.txt': '',
});

for (const name of Object.keys(LOADERS)) {
  describe(`the file in a folder of ${name}`, () => {
    async function setUp() {
      const user = await userWhoInstalled(name, { inHome: onFpath('-D') });
      return Object.assign(user, { loader: () => user.read(LOADERS[name]) });
    }

    it('is the same on every machine, and after an upgrade', async () => {
      const [user, other] = await Promise.all([setUp(), setUp()]);
      user.upgrade(plain('send'));
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
      expect(user.loader()).to.equal(other.loader()).and.to.have.length.below(500);
    });

    it('goes at an uninstall if it is a link, and what that leads to stays', async () => {
      const user = await setUp();
      const text = user.loader();
      rmSync(join(user.home, LOADERS[name]));
      plant(user.home, { 'dotfiles/loader': text, [LOADERS[name]]: { link: join(user.home, 'dotfiles/loader') } });
      await user.setup('uninstall');
      expect(readdirSync(dirname(join(user.home, LOADERS[name])))).to.deep.equal([]);
      expect(user.read('dotfiles/loader')).to.equal(text);
    });

    it('gives files where nothing has been installed, and the doctor says what to do', async () => {
      const user = await setUp();
      rmSync(user.script);
      await user.inShell(name, async (shell) => {
        expect(await shell.listingAfterTab('tool zz')).to.equal('');
        expect(await shell.tab('tool no')).to.deep.equal({ word: 'notes.txt', starts: 0 });
      });
      const { stdout } = await user.setup('doctor').catch((error) => error);
      expect(stdout).to.match(/PROBLEM {2}the script is not loaded\n.*run: tool completion install/);
    });

    describe('that holds a script of format 3 (--full)', () => {
      async function ofRelease() {
        const user = await setUp();
        const old = readFileSync(join(ROOT, `test/fixtures/installed-3/tool.${name}`), 'utf8');
        rmSync(user.script);
        const fixed = user.loader();
        plant(user.home, { [LOADERS[name]]: old.replaceAll('/opt/tool', user.project) });
        return Object.assign(user, { fixed });
      }

      // Such a script does not ask from /, so the program starts once more to get there.
      it('moves over at a TAB, for this shell, an open one and a new one', async () => {
        const user = await ofRelease();
        await user.inShell(name, async (open) => {
          await open.run(name === 'zsh' ? 'source ~/fn/_tool' : 'source ~/.config/fish/completions/tool.fish');
          await user.inShell(name, async (shell) => {
            expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 3 });
            expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
          });
          expect(await open.tab('tool se')).to.be.deep.oneOf([
            { word: 'select', starts: 0 },
            { word: 'select', starts: 1 },
          ]);
          expect(await open.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
          user.upgrade(plain('send'));
          expect(await open.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
          expect(await open.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
        });
        await user.inShell(name, async (shell) =>
          expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 }),
        );
        expect([user.loader(), existsSync(user.script)]).to.deep.equal([user.fixed, true]);
      });

      for (const variable of ['HOME', 'XDG_DATA_HOME']) {
        it(`is not lost if ${variable} is another at that TAB`, async () => {
          const user = await ofRelease();
          const other = folderWith();
          await user.inShell(name, async (shell) => {
            await shell.run(exportLine(name, variable, other));
            expect(await shell.tab('tool se')).to.include({ word: 'select' });
          });
          await user.inShell(name, async (shell) =>
            expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 }),
          );
          expect(readdirSync(other, { recursive: true }).join()).to.not.include('tabrule');
          await user.setup('uninstall');
          expect(readdirSync(user.home, { recursive: true }).join()).to.not.match(/tool/);
        });
      }

      it('moves over at an install', async () => {
        const user = await ofRelease();
        await user.setup('install');
        expect(user.loader()).to.equal(user.fixed);
      });

      it('is uninstalled', async () => {
        const user = await ofRelease();
        await user.setup('uninstall');
        expect(user.loader).to.throw('ENOENT');
      });
    });
  });
}

describe('an installed script of format 3 (--full)', () => {
  for (const name of SHELLS.filter((it) => it !== 'fish')) {
    it(`is written again where it is, in the data folder of ${name}`, async () => {
      const user = await userWhoInstalled(name);
      const old = readFileSync(join(ROOT, `test/fixtures/installed-3/tool.${name}`), 'utf8');
      plant('/', { [user.script]: old.replaceAll('/opt/tool', user.project) });
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 3 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
      });
    });
  }
});

describe("the user's own settings (--full)", () => {
  it('add a rule to the script in fish', async () => {
    const user = await userWhoInstalled('fish', {
      inHome: { [RC_FILE.fish]: 'complete -c tool -a mine -d "It\'s mine"' },
    });
    await user.inShell('fish', async (shell) => {
      expect(await shell.tab('tool mi')).to.deep.equal({ word: 'mine', starts: 0 });
      expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
      user.upgrade(plain('send'));
      expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
      expect(await shell.tab('tool mi')).to.deep.equal({ word: 'mine', starts: 0 });
    });
    expect((await user.setup('doctor')).stdout).to.include('another rule adds to it');
  });

  for (const flags of ['-C', '-C -d ~/dump']) {
    it(`print no error after an uninstall, with compinit ${flags}`, async () => {
      const user = await userWhoInstalled('zsh', { inHome: onFpath(flags) });
      for (const dump of ['dump', '.zcompdump']) rmSync(join(user.home, dump), { force: true });
      await user.inShell('zsh', async (shell) =>
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 }),
      );
      await user.setup('uninstall');
      await user.inShell('zsh', async (shell) =>
        expect(await shell.tab('tool no')).to.deep.equal({ word: 'notes.txt', starts: 0 }),
      );
    });
  }
});
