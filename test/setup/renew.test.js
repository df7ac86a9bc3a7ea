// An installed script keeps itself current. In each release, `tool se` completes to another word.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant, ROOT } from '../support/folders.js';
import { exportLine, isOldBash, RC_FILE, SHELLS } from '../support/shells.js';
import { functionLine } from '../support/spelling.js';
import { copyOf, plain, userWhoInstalled } from '../support/tool.js';

/** Printing its script runs the builder, which takes longer than a provider may. */
const slow = (word) => `#!/usr/bin/env node
  import yargs from 'yargs';
  import { addCompletion } from 'tabrule/yargs';
  const wait = () => new Promise((resolve) => setTimeout(resolve, '${word}' === 'send' ? 4000 : 0));
  await addCompletion(yargs([]).scriptName('tool').command('${word}', '', wait));`;

/** Rules of which one exists only in a project, or with a variable. */
const LOCAL = `[
  on(['pick', arg('bird', () => ['heron'])], () => {}),
  ...(process.env.LOCAL || process.getBuiltinModule('fs').existsSync('tool.config') ? [on('local', () => {})] : []),
]`;

for (const name of SHELLS) {
  describe(`an installed script in ${name}`, () => {
    it('is written again at the first TAB after an upgrade, for this shell, an open one and a new one', async () => {
      const user = await userWhoInstalled(name);
      const rc = user.read(RC_FILE[name]);
      await user.inShell(name, async (open) => {
        expect(await open.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
        user.upgrade(plain('send'));
        await user.inShell(name, async (shell) => {
          expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
          expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
        });
        expect(await open.tab('tool se')).to.deep.equal({ word: 'send', starts: 1 });
        expect(await open.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
      await user.inShell(name, async (shell) =>
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 }),
      );
      expect(user.read(RC_FILE[name])).to.equal(rc);
    });

    it('notices an upgrade that has the same size and an older time', async () => {
      const user = await userWhoInstalled(name);
      user.upgrade(plain('settle'));
      utimesSync(join(user.project, 'tool.js'), 1000, 1000);
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'settle', starts: 2 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'settle', starts: 0 });
      });
    });

    it('waits for a script that is slow to print', async () => {
      const user = await userWhoInstalled(name, { source: slow('select') });
      user.upgrade(slow('send'));
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
    });

    it('follows an edit of its definition file', async () => {
      const definition = (word) => `version: 1\nname: tool\nrules: [{on: ${word}}]\n`;
      const files = { 'tool.yaml': definition('select') };
      const user = await userWhoInstalled(name, { command: 'tabrule', flags: ['--from', 'tool.yaml'], files });
      plant(user.project, { 'tool.yaml': definition('send') });
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
    });

    it("keeps its aliases and runners, and is not written by a project's copy", async () => {
      const user = await userWhoInstalled(name, { flags: ['--runners', '--alias', 't'] });
      const project = folderWith({ 'node_modules/.bin/tool': { link: join(copyOf(plain('seal')), 'tool.js') } });
      user.upgrade(plain('send'));
      await user.inShell(name, async (shell) =>
        expect(await shell.tab('t se')).to.deep.equal({ word: 'send', starts: 2 }),
      );
      const text = readFileSync(user.script, 'utf8');
      await user.inShell(name, async (shell) => {
        await shell.run(`cd ${project}${name === 'fish' ? '; function npx; end' : ''}`);
        expect(await shell.tab('npx tool se')).to.deep.equal(
          isOldBash(name) ? { word: 'se', starts: 0 } : { word: 'seal', starts: 1 },
        );
        expect(await shell.tab('t se')).to.deep.equal({ word: 'send', starts: isOldBash(name) ? 0 : 1 });
        await shell.run(exportLine(name, 'PATH', `${project}/node_modules/.bin:${process.env.PATH}`));
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'seal', starts: 1 });
      });
      expect(readFileSync(user.script, 'utf8')).to.equal(text);
    });

    it('takes up no command of one folder or one shell, even at an upgrade', async () => {
      const user = await userWhoInstalled(name, { source: plain('select', LOCAL) });
      const project = folderWith({ 'tool.config': '' });
      const text = readFileSync(user.script, 'utf8');
      await user.inShell(
        name,
        async (shell) => {
          expect(await shell.tab('tool pick h')).to.deep.equal({ word: 'heron', starts: 1 });
          await shell.run(`cd; ${exportLine(name, 'LOCAL', '1')}`);
          expect(await shell.tab('tool pick h')).to.deep.equal({ word: 'heron', starts: 1 });
          expect(await shell.tab('tool lo')).to.deep.equal({ word: 'local', starts: 1 });
        },
        project,
      );
      expect(readFileSync(user.script, 'utf8')).to.equal(text);
      user.upgrade(plain('send', LOCAL));
      await user.inShell(
        name,
        async (shell) => expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 }),
        project,
      );
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool lo')).to.deep.equal({ word: 'lo', starts: 0 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
    });

    it('takes up no command of one folder behind a function that stays there', async () => {
      const user = await userWhoInstalled(name, { source: plain('select', LOCAL) });
      const project = folderWith({ 'tool.config': '' });
      user.upgrade(plain('send', LOCAL));
      await user.inShell(
        name,
        async (shell) => {
          await shell.run(functionLine(name, 'tool', `cd ${project}; ${user.project}/bin/tool`));
          expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 3 });
        },
        project,
      );
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool lo')).to.deep.equal({ word: 'lo', starts: 0 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
    });

    it('is tried once for a release that fails to write it, and taken up when it has been written', async () => {
      const user = await userWhoInstalled(name);
      const failing = (word) => plain(word, 'process.env.TABRULE_RENEW ? process.exit(1) : []');
      user.upgrade(failing('send'));
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 1 });
        await user.setup('install');
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 1 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
        user.upgrade(plain('seal'));
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'seal', starts: 2 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'seal', starts: 0 });
      });
    });

    it('stays as it is if it is read-only', async () => {
      const user = await userWhoInstalled(name);
      const text = readFileSync(user.script, 'utf8');
      chmodSync(user.script, 0o444);
      user.upgrade(plain('send'));
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 1 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 1 });
      });
      expect(readFileSync(user.script, 'utf8')).to.equal(text);
    });

    it('stays right for two copies that take turns, and each shell keeps its table', async () => {
      const user = await userWhoInstalled(name);
      await user.inShell(name, async (first) => {
        expect(await first.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
        await user.inShell(name, async (shell) => {
          await shell.run(exportLine(name, 'PATH', `${copyOf(plain('send'))}/bin:${process.env.PATH}`));
          expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
          expect(await first.tab('tool se')).to.deep.equal({ word: 'select', starts: 1 });
          expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
          expect(await first.tab('tool se')).to.deep.equal({ word: 'select', starts: 0 });
        });
      });
    });

    it('is whole after several shells have written it at once', async () => {
      const user = await userWhoInstalled(name);
      user.upgrade(plain('send'));
      const results = await Promise.all([1, 2, 3].map(() => user.inShell(name, (shell) => shell.tab('tool se'))));
      expect(results.map((it) => it.word)).to.deep.equal(['send', 'send', 'send']);
      await user.inShell(name, async (shell) =>
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 }),
      );
      expect(readdirSync(dirname(user.script))).to.have.length(1);
    });

    it("takes away what a killed write has left, but not a running one's draft", async () => {
      const user = await userWhoInstalled(name);
      const [running, killed] = [process.pid, 2 ** 22 + 1].map((pid) => `.${basename(user.script)}.${pid}.tmp`);
      user.upgrade(plain('send'));
      for (const action of [
        () => user.inShell(name, (shell) => shell.tab('tool se')),
        () => user.setup('install'),
        () => user.setup('uninstall'),
      ]) {
        plant(dirname(user.script), { [running]: '', [killed]: '' });
        await action();
        expect(readdirSync(dirname(user.script)))
          .to.include(running)
          .and.not.include(killed);
      }
    });

    it('says nothing if it has gone by the first TAB, and does not come back', async () => {
      const user = await userWhoInstalled(name);
      await user.inShell(name, async (shell) => {
        rmSync(user.script);
        user.upgrade(plain('send'));
        expect(await shell.listingAfterTab('tool zz')).to.equal('');
      });
      expect(existsSync(user.script)).to.equal(false);
    });

    it('takes the place of one of format 2 at the next install', async () => {
      const old = readFileSync(join(ROOT, `test/fixtures/format-2/barn.${name}`), 'utf8').replaceAll('barn', 'tool');
      const user = await userWhoInstalled(name);
      writeFileSync(user.script, old);
      await user.setup('install');
      user.upgrade(plain('send'));
      await user.inShell(name, async (shell) => {
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
        expect(await shell.tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
    });
  });
}
