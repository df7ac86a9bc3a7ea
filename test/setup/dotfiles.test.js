// People keep fish's config folder and their folders on fpath in git.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant, ROOT } from '../support/folders.js';
import { installed } from '../support/installed.js';
import { exportLine, RC_FILE, SHELLS } from '../support/shells.js';

const LOADERS = { zsh: 'fn/_tool', fish: '.config/fish/completions/tool.fish' };
const onFpath = (flags) => ({
  '.zshrc': `fpath+=~/fn; autoload -Uz compinit; compinit -u ${flags}\n`,
  'notes.txt': '',
});

for (const name of Object.keys(LOADERS)) {
  describe(`the file in a folder of ${name}`, () => {
    async function setUp() {
      const machine = await installed(name, { inHome: onFpath('-D') });
      return { ...machine, loader: () => readFileSync(join(machine.home, LOADERS[name]), 'utf8') };
    }

    it('is the same on every machine, and after an upgrade', async () => {
      const [{ inShell, upgrade, loader }, other] = await Promise.all([setUp(), setUp()]);
      upgrade();
      await inShell(async (tab) => {
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
      expect(loader()).to.equal(other.loader()).and.to.have.length.below(500);
    });

    it('goes at an uninstall if it is a link, and what that leads to stays', async () => {
      const { home, loader, completion } = await setUp();
      const text = loader();
      rmSync(join(home, LOADERS[name]));
      plant(home, { 'dotfiles/loader': text, [LOADERS[name]]: { link: join(home, 'dotfiles/loader') } });
      await completion('uninstall');
      expect(readdirSync(dirname(join(home, LOADERS[name])))).to.deep.equal([]);
      expect(readFileSync(join(home, 'dotfiles/loader'), 'utf8')).to.equal(text);
    });

    it('gives files where nothing has been installed, and the doctor says what to do', async () => {
      const { inShell, script, completion } = await setUp();
      rmSync(script);
      await inShell(async (tab, shell) => {
        expect(await shell.listingAfterTab('tool zz')).to.equal('');
        expect(await tab('tool no')).to.deep.equal({ word: 'notes.txt', starts: 0 });
      });
      const { stdout } = await completion('doctor').catch((error) => error);
      expect(stdout).to.match(/PROBLEM {2}the script is not loaded\n.*run: tool completion install/);
    });

    describe('that holds a script of format 3', () => {
      async function ofRelease() {
        const machine = await setUp();
        const old = readFileSync(join(ROOT, `test/fixtures/installed-3/tool.${name}`), 'utf8');
        rmSync(machine.script);
        const fixed = machine.loader();
        plant(machine.home, { [LOADERS[name]]: old.replaceAll('/opt/tool', machine.copy) });
        return { ...machine, fixed };
      }

      // Such a script does not ask from /, so the program starts once more to get there.
      it('moves over at a TAB, for this shell, an open one and a new one', async () => {
        const { inShell, script, loader, fixed, upgrade } = await ofRelease();
        await inShell(async (inOpen, open) => {
          await open.run(name === 'zsh' ? 'source ~/fn/_tool' : 'source ~/.config/fish/completions/tool.fish');
          await inShell(async (tab) => {
            expect(await tab('tool se')).to.deep.equal({ word: 'select', starts: 3 });
            expect(await tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
          });
          expect(await inOpen('tool se')).to.be.deep.oneOf([
            { word: 'select', starts: 0 },
            { word: 'select', starts: 1 },
          ]);
          expect(await inOpen('tool se')).to.deep.equal({ word: 'select', starts: 0 });
          upgrade();
          expect(await inOpen('tool se')).to.deep.equal({ word: 'send', starts: 2 });
          expect(await inOpen('tool se')).to.deep.equal({ word: 'send', starts: 0 });
        });
        await inShell(async (tab) => expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 }));
        expect([loader(), existsSync(script)]).to.deep.equal([fixed, true]);
      });

      for (const variable of ['HOME', 'XDG_DATA_HOME']) {
        it(`is not lost if ${variable} is another at that TAB`, async () => {
          const { inShell, completion, home } = await ofRelease();
          const other = folderWith({ starts: '' });
          await inShell(async (tab, shell) => {
            await shell.run(exportLine(name, variable, other));
            expect(await tab('tool se')).to.include({ word: 'select' });
          });
          await inShell(async (tab) => expect(await tab('tool se')).to.deep.equal({ word: 'select', starts: 0 }));
          expect(readdirSync(other, { recursive: true }).join()).to.not.include('tabrule');
          await completion('uninstall');
          expect(readdirSync(home, { recursive: true }).join()).to.not.match(/tool/);
        });
      }

      it('moves over at an install', async () => {
        const { completion, loader, fixed } = await ofRelease();
        await completion('install');
        expect(loader()).to.equal(fixed);
      });

      it('is uninstalled', async () => {
        const { completion, loader } = await ofRelease();
        await completion('uninstall');
        expect(loader).to.throw('ENOENT');
      });
    });
  });
}

describe('an installed script of format 3', () => {
  for (const name of SHELLS.filter((it) => it !== 'fish')) {
    it(`is written again where it is, in the data folder of ${name}`, async () => {
      const { inShell, script, copy } = await installed(name);
      const old = readFileSync(join(ROOT, `test/fixtures/installed-3/tool.${name}`), 'utf8');
      plant('/', { [script]: old.replaceAll('/opt/tool', copy) });
      await inShell(async (tab) => {
        expect(await tab('tool se')).to.deep.equal({ word: 'select', starts: 3 });
        expect(await tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
      });
    });
  }
});

describe("the user's own settings", () => {
  it('add a rule to the script in fish', async () => {
    const { inShell, upgrade, completion } = await installed('fish', {
      inHome: { [RC_FILE.fish]: 'complete -c tool -a mine -d "It\'s mine"' },
    });
    await inShell(async (tab) => {
      expect(await tab('tool mi')).to.deep.equal({ word: 'mine', starts: 0 });
      expect(await tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
      upgrade();
      expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
      expect(await tab('tool mi')).to.deep.equal({ word: 'mine', starts: 0 });
    });
    expect((await completion('doctor')).stdout).to.include('another rule adds to it');
  });

  for (const flags of ['-C', '-C -d ~/dump']) {
    it(`print no error after an uninstall, with compinit ${flags}`, async () => {
      const { inShell, completion, home } = await installed('zsh', { inHome: onFpath(flags) });
      for (const dump of ['dump', '.zcompdump']) rmSync(join(home, dump), { force: true });
      await inShell(async (tab) => expect(await tab('tool se')).to.deep.equal({ word: 'select', starts: 0 }));
      await completion('uninstall');
      await inShell(async (tab) => expect(await tab('tool no')).to.deep.equal({ word: 'notes.txt', starts: 0 }));
    });
  }
});
