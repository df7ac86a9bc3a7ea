// The scripts that `install` saved in format 4 are served, and bring themselves up to date.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { plant, ROOT } from '../support/folders.js';
import { SHELLS } from '../support/shells.js';
import { plain, userWhoInstalled } from '../support/tool.js';

const read = (file) => readFileSync(join(ROOT, 'test/fixtures/installed-4', file), 'utf8');
const formatOf = (script) => Number(/script format (\d+)/.exec(readFileSync(script, 'utf8'))[1]);

for (const name of SHELLS) {
  describe(`an installed script of format 4 in ${name} (--full)`, () => {
    async function ofRelease() {
      const user = await userWhoInstalled(name);
      const currentFormat = formatOf(user.script);
      plant('/', { [user.script]: read(`tool.${name}`).replaceAll('/opt/tool', user.project) });
      if (name === 'fish') plant(user.home, { '.config/fish/completions/tool.fish': read('loader.fish') });
      return Object.assign(user, { currentFormat });
    }

    it('is written again at the first TAB, in the current format', async () => {
      const user = await ofRelease();
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 2 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
      });
      expect(formatOf(user.script)).to.equal(user.currentFormat);
    });

    it('follows an upgrade in this shell, an open one and a new one', async () => {
      const user = await ofRelease();
      await user.inShell(name, async (open) => {
        await open.run(`source ${user.script}`);
        user.upgrade(plain('send'));
        await user.inShell(name, async (shell) => {
          expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
          expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
        });
        expect(await open.tab('tool se')).to.be.deep.oneOf([
          { word: 'send', starts: 0 },
          { word: 'send', starts: 1 },
        ]);
        expect(await open.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
      await user.inShell(name, async (shell) =>
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 }),
      );
    });

    it('is replaced at an install', async () => {
      const user = await ofRelease();
      await user.setup('install');
      await user.inShell(name, async (shell) =>
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 }),
      );
      expect(formatOf(user.script)).to.equal(user.currentFormat);
    });

    it('is uninstalled', async () => {
      const user = await ofRelease();
      await user.setup('uninstall');
      await user.inShell(name, async (shell) =>
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'se', starts: 0 }),
      );
      expect(existsSync(user.script)).to.equal(false);
    });
  });
}
