// An installed script keeps itself current. In each release, `tool se` completes to another word.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant, ROOT } from '../support/folders.js';
import { copyOf, installed as installedIn, plain } from '../support/installed.js';
import { exportLine, isOldBash, RC_FILE, SHELLS } from '../support/shells.js';
import { functionLine } from '../support/spelling.js';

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
  const installed = (settings) => installedIn(name, settings);

  describe(`an installed script in ${name}`, () => {
    it('is written again at the first TAB after an upgrade, for this shell, an open one and a new one', async () => {
      const { inShell, upgrade, home } = await installed();
      const rc = readFileSync(join(home, RC_FILE[name]), 'utf8');
      await inShell(async (inOpen) => {
        expect(await inOpen('tool se')).to.deep.equal({ word: 'select', starts: 0 });
        upgrade();
        await inShell(async (tab) => {
          expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
          expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
        });
        expect(await inOpen('tool se')).to.deep.equal({ word: 'send', starts: 1 });
        expect(await inOpen('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
      await inShell(async (tab) => expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 }));
      expect(readFileSync(join(home, RC_FILE[name]), 'utf8')).to.equal(rc);
    });

    it('notices an upgrade that has the same size and an older time', async () => {
      const { inShell, upgrade, copy } = await installed();
      upgrade(plain('settle'));
      utimesSync(join(copy, 'tool.js'), 1000, 1000);
      await inShell(async (tab) => {
        expect(await tab('tool se')).to.deep.equal({ word: 'settle', starts: 2 });
        expect(await tab('tool se')).to.deep.equal({ word: 'settle', starts: 0 });
      });
    });

    it('waits for a script that is slow to print', async () => {
      const { inShell, upgrade } = await installed({ source: slow('select') });
      upgrade(slow('send'));
      await inShell(async (tab) => {
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
    });

    it('follows an edit of its definition file', async () => {
      const definition = (word) => `version: 1\nname: tool\nrules: [{on: ${word}}]\n`;
      const files = { 'tool.yaml': definition('select') };
      const { inShell, copy } = await installed({ command: 'tabrule', flags: ['--from', 'tool.yaml'], files });
      plant(copy, { 'tool.yaml': definition('send') });
      await inShell(async (tab) => {
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
    });

    it("keeps its aliases and runners, and is not written by a project's copy", async () => {
      const { inShell, upgrade, script } = await installed({ flags: ['--runners', '--alias', 't'] });
      const project = folderWith({ 'node_modules/.bin/tool': { link: join(copyOf(plain('seal')), 'tool.js') } });
      upgrade();
      await inShell(async (tab) => expect(await tab('t se')).to.deep.equal({ word: 'send', starts: 2 }));
      const text = readFileSync(script, 'utf8');
      await inShell(async (tab, shell) => {
        await shell.run(`cd ${project}${name === 'fish' ? '; function npx; end' : ''}`);
        expect(await tab('npx tool se')).to.deep.equal(
          isOldBash(name) ? { word: 'se', starts: 0 } : { word: 'seal', starts: 1 },
        );
        expect(await tab('t se')).to.deep.equal({ word: 'send', starts: isOldBash(name) ? 0 : 1 });
        await shell.run(exportLine(name, 'PATH', `${project}/node_modules/.bin:${process.env.PATH}`));
        expect(await tab('tool se')).to.deep.equal({ word: 'seal', starts: 1 });
      });
      expect(readFileSync(script, 'utf8')).to.equal(text);
    });

    it('takes up no command of one folder or one shell, even at an upgrade', async () => {
      const { inShell, upgrade, script } = await installed({ source: plain('select', LOCAL) });
      const project = folderWith({ 'tool.config': '' });
      const text = readFileSync(script, 'utf8');
      await inShell(async (tab, shell) => {
        expect(await tab('tool pick h')).to.deep.equal({ word: 'heron', starts: 1 });
        await shell.run(`cd; ${exportLine(name, 'LOCAL', '1')}`);
        expect(await tab('tool pick h')).to.deep.equal({ word: 'heron', starts: 1 });
        expect(await tab('tool lo')).to.deep.equal({ word: 'local', starts: 1 });
      }, project);
      expect(readFileSync(script, 'utf8')).to.equal(text);
      upgrade(plain('send', LOCAL));
      await inShell(async (tab) => expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 2 }), project);
      await inShell(async (tab) => {
        expect(await tab('tool lo')).to.deep.equal({ word: 'lo', starts: 0 });
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
    });

    it('takes up no command of one folder behind a function that stays there', async () => {
      const { inShell, upgrade, copy } = await installed({ source: plain('select', LOCAL) });
      const project = folderWith({ 'tool.config': '' });
      upgrade(plain('send', LOCAL));
      await inShell(async (tab, shell) => {
        await shell.run(functionLine(name, 'tool', `cd ${project}; ${copy}/bin/tool`));
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 3 });
      }, project);
      await inShell(async (tab) => {
        expect(await tab('tool lo')).to.deep.equal({ word: 'lo', starts: 0 });
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
    });

    it('is tried once for a release that fails to write it, and taken up when it has been written', async () => {
      const { inShell, upgrade, completion } = await installed();
      const failing = (word) => plain(word, 'process.env.TABRULE_RENEW ? process.exit(1) : []');
      upgrade(failing('send'));
      await inShell(async (tab) => {
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 1 });
        await completion('install');
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 1 });
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
        upgrade(plain('seal'));
        expect(await tab('tool se')).to.deep.equal({ word: 'seal', starts: 2 });
        expect(await tab('tool se')).to.deep.equal({ word: 'seal', starts: 0 });
      });
    });

    it('stays as it is if it is read-only', async () => {
      const { inShell, upgrade, script } = await installed();
      const text = readFileSync(script, 'utf8');
      chmodSync(script, 0o444);
      upgrade();
      await inShell(async (tab) => {
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 1 });
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 1 });
      });
      expect(readFileSync(script, 'utf8')).to.equal(text);
    });

    it('stays right for two copies that take turns, and each shell keeps its table', async () => {
      const { inShell } = await installed();
      await inShell(async (first) => {
        expect(await first('tool se')).to.deep.equal({ word: 'select', starts: 0 });
        await inShell(async (second, shell) => {
          await shell.run(exportLine(name, 'PATH', `${copyOf(plain('send'))}/bin:${process.env.PATH}`));
          expect(await second('tool se')).to.deep.equal({ word: 'send', starts: 2 });
          expect(await first('tool se')).to.deep.equal({ word: 'select', starts: 1 });
          expect(await second('tool se')).to.deep.equal({ word: 'send', starts: 0 });
          expect(await first('tool se')).to.deep.equal({ word: 'select', starts: 0 });
        });
      });
    });

    it('is whole after several shells have written it at once', async () => {
      const { inShell, upgrade, script } = await installed();
      upgrade();
      const results = await Promise.all([1, 2, 3].map(() => inShell((tab) => tab('tool se'))));
      expect(results.map((it) => it.word)).to.deep.equal(['send', 'send', 'send']);
      await inShell(async (tab) => expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 }));
      expect(readdirSync(dirname(script))).to.have.length(1);
    });

    it("takes away what a killed write has left, but not a running one's draft", async () => {
      const { inShell, upgrade, script, completion } = await installed();
      const [running, killed] = [process.pid, 2 ** 22 + 1].map((pid) => `.${basename(script)}.${pid}.tmp`);
      upgrade();
      for (const action of [
        () => inShell((tab) => tab('tool se')),
        () => completion('install'),
        () => completion('uninstall'),
      ]) {
        plant(dirname(script), { [running]: '', [killed]: '' });
        await action();
        expect(readdirSync(dirname(script)))
          .to.include(running)
          .and.not.include(killed);
      }
    });

    it('says nothing if it has gone by the first TAB, and does not come back', async () => {
      const { inShell, upgrade, script } = await installed();
      await inShell(async (_, shell) => {
        rmSync(script);
        upgrade();
        expect(await shell.listingAfterTab('tool zz')).to.equal('');
      });
      expect(existsSync(script)).to.equal(false);
    });

    it('takes the place of one of format 2 at the next install', async () => {
      const old = readFileSync(join(ROOT, `test/fixtures/format-2/barn.${name}`), 'utf8').replaceAll('barn', 'tool');
      const { inShell, upgrade, script, completion } = await installed();
      writeFileSync(script, old);
      await completion('install');
      upgrade();
      await inShell(async (tab) => {
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 2 });
        expect(await tab('tool se')).to.deep.equal({ word: 'send', starts: 0 });
      });
    });
  });
}
