// The scripts that `install` saved in format 4 are served, and bring themselves up to date.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { plant, ROOT } from '../support/folders.js';
import { installed } from '../support/installed.js';
import { SHELLS } from '../support/shells.js';

const read = (file) => readFileSync(join(ROOT, 'test/fixtures/installed-4', file), 'utf8');
const formatOf = (script) => Number(/script format (\d+)/.exec(readFileSync(script, 'utf8'))[1]);

for (const name of SHELLS) {
  describe(`an installed script of format 4 in ${name}`, () => {
    async function ofRelease() {
      const machine = await installed(name);
      const currentFormat = formatOf(machine.script);
      plant('/', { [machine.script]: read(`tool.${name}`).replaceAll('/opt/tool', machine.copy) });
      if (name === 'fish') plant(machine.home, { '.config/fish/completions/tool.fish': read('loader.fish') });
      return { ...machine, currentFormat };
    }

    it('is written again at the first TAB, in the current format', async () => {
      const { inShell, script, currentFormat } = await ofRelease();
      await inShell(async (tab) => {
        expect(await tab('tool se')).to.deep.equal({ word: 'select', starts: 2 });
        expect(await tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
      });
      expect(formatOf(script)).to.equal(currentFormat);
    });

    it('follows an upgrade in this shell, an open one and a new one', async () => {
      const { inShell, upgrade, script } = await ofRelease();
      await inShell(async (inOpen, open) => {
        await open.run(`source ${script}`);
        upgrade();
        await inShell(async (tab) => {
          expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
          expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
        });
        expect(await inOpen('tool se')).to.be.deep.oneOf([
          { word: 'send', starts: 0 },
          { word: 'send', starts: 1 },
        ]);
        expect(await inOpen('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
      await inShell(async (tab) => expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 }));
    });

    it('is replaced at an install', async () => {
      const { inShell, completion, script, currentFormat } = await ofRelease();
      await completion('install');
      await inShell(async (tab) => expect(await tab('tool se')).to.deep.equal({ word: 'select', starts: 0 }));
      expect(formatOf(script)).to.equal(currentFormat);
    });

    it('is uninstalled', async () => {
      const { inShell, completion, script } = await ofRelease();
      await completion('uninstall');
      await inShell(async (tab) => expect(await tab('tool se')).to.deep.equal({ word: 'se', starts: 0 }));
      expect(existsSync(script)).to.equal(false);
    });
  });
}
