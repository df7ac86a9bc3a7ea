// A package has two bins, and the user types the one that the program does not call itself.
import { appendFileSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { RC_FILE, SHELLS } from '../support/shells.js';
import { functionLine } from '../support/spelling.js';
import { plain, userWhoInstalled } from '../support/tool.js';

const WHO = "[on(['who', arg('name', () => ['as-' + process.argv[1].split('/').at(-1)])], () => {})]";
const linked = { command: 'kit', source: plain('select', WHO), files: { 'bin/kit': { link: '../tool.js' } } };

for (const name of SHELLS) {
  describe(`a second name in ${name} (--full)`, () => {
    it('completes beside the first, is called itself, and follows an upgrade', async () => {
      const user = await userWhoInstalled(name, linked);
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('kit se')).to.deep.equal({ word: 'select', starts: 0 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
        expect(await shell.tab('kit who a')).to.deep.equal({ word: 'as-kit', starts: 1 });
        expect(await shell.tab('tool who a')).to.deep.equal({ word: 'as-tool', starts: 1 });
        user.upgrade(plain('send'));
        expect(await shell.tab('kit se')).to.deep.equal({ word: 'send', starts: 2 });
        expect(await shell.tab('kit se')).to.deep.equal({ word: 'send', starts: 0 });
      });
      await user.inShell(name, async (shell) =>
        expect(await shell.tab('kit se')).to.deep.equal({ word: 'send', starts: 0 }),
      );
    });

    it('is found in package.json behind a wrapper', async () => {
      const files = {
        'package.json': JSON.stringify({ type: 'module', bin: { tool: 'tool.js', kit: './tool.js', other: 'o.js' } }),
        'bin/kit': '#!/bin/sh\nbasedir=$(dirname "$0")\nexec node "$basedir/../tool.js" "$@"',
        'bin/other': '#!/bin/sh',
      };
      const user = await userWhoInstalled(name, { command: 'kit', files });
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('kit se')).to.deep.equal({ word: 'select', starts: 0 });
        expect(await shell.tab('other se')).to.deep.equal({ word: 'se', starts: 0 });
      });
    });

    it('completes beside a function that has the first name', async () => {
      const user = await userWhoInstalled(name, linked);
      await user.setup('uninstall');
      rmSync(join(user.project, 'bin/tool'));
      appendFileSync(join(user.home, RC_FILE[name]), `${functionLine(name, 'tool', 'kit')}\n`);
      await user.setup('install');
      await user.inShell(name, async (shell) => expect(await shell.tab('tool se')).to.include({ word: 'select' }));
    });

    it('goes with the first at an uninstall, and needs no first on PATH', async () => {
      const user = await userWhoInstalled(name, linked);
      await user.setup('uninstall');
      expect(readdirSync(user.home, { recursive: true }).join()).to.not.match(/tool|kit/);
      rmSync(join(user.project, 'bin/tool'));
      expect((await user.setup('install')).stdout).to.include('TAB will complete kit');
      expect(existsSync(user.script)).to.equal(false);
      await user.inShell(name, async (shell) =>
        expect(await shell.tab('kit who a')).to.deep.equal({ word: 'as-kit', starts: 1 }),
      );
    });
  });
}
