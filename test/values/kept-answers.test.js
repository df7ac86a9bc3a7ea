// A shell reuses a `cached` answer while that is fresh, and no longer.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import fc from 'fast-check';
import { folderWith } from '../support/folders.js';
import { seeded } from '../support/grammars.js';
import { plainReply } from '../support/run.js';
import { countIn, emptyCache, SERVICE, wordAndStarts } from '../support/service.js';
import { ALL_SHELLS, exportLine, IS_OLD_BASH, provide, SHELLS, useShell, withShell } from '../support/shells.js';

const cwd = folderWith({ 'one/': '', 'two/': '' });

for (const name of ALL_SHELLS) {
  describe(`kept answers in ${name}`, () => {
    const shell = useShell(name, { program: SERVICE, cwd: join(cwd, 'one') });
    const tab = (line) => wordAndStarts(shell, line);
    const hasTable = SHELLS.includes(name);
    beforeEach(() => {
      emptyCache(shell);
      provide(shell, ['heron', 'otter']);
    });

    it('start nothing at later prompts, for any typed start', async () => {
      expect(await tab('app he')).to.deep.equal({ word: 'heron', starts: 1 });
      expect(await tab('app he')).to.deep.equal({ word: 'heron', starts: 0 });
      expect(await tab('app ot')).to.deep.equal({ word: 'otter', starts: 0 });
    });

    it('live side by side for different earlier words', async () => {
      expect(await tab('in north a')).to.deep.equal({ word: 'app-north', starts: 1 });
      expect(await tab('in south a')).to.deep.equal({ word: 'app-south', starts: 1 });
      expect(await tab('in north a')).to.deep.equal({ word: 'app-north', starts: 0 });
      expect(await tab('in south a')).to.deep.equal({ word: 'app-south', starts: 0 });
    });

    it('end with clear()', async () => {
      await tab('app he');
      provide(shell, ['hedgehog']);
      await shell.run('service clear');
      expect(await tab('app he')).to.deep.equal({ word: 'hedgehog', starts: 1 });
    });

    it('end after their seconds', async () => {
      await tab('brief he');
      provide(shell, ['hedgehog']);
      await sleep(2100);
      expect(await tab('brief he')).to.deep.equal({ word: 'hedgehog', starts: 1 });
    });

    for (const [line, variable] of [
      ['account a', 'ACCOUNT'],
      ['at a', 'SITE'],
    ]) {
      it(`follow ${variable}, and no other variable`, async () => {
        await shell.run(exportLine(name, variable, 'north'));
        expect(await tab(line)).to.deep.equal({ word: 'app-north', starts: 1 });
        await shell.run(exportLine(name, 'UNRELATED', variable));
        expect(await tab(line)).to.deep.equal({ word: 'app-north', starts: 0 });
        await shell.run(exportLine(name, variable, 'south'));
        expect(await tab(line)).to.deep.equal({ word: 'app-south', starts: 1 });
      });
    }

    it('belong to their folder, unless they hold everywhere', async () => {
      expect(await tab('here a')).to.deep.equal({ word: 'app-one', starts: 1 });
      expect(await tab('global he')).to.deep.equal({ word: 'heron', starts: 1 });
      provide(shell, []);
      await shell.run('cd ../two');
      expect(await tab('here a')).to.deep.equal({ word: 'app-two', starts: 1 });
      expect(await tab('global ot')).to.deep.equal({ word: 'otter', starts: hasTable ? 0 : 1 });
      await shell.run('cd ../one');
    });

    it('are never what a failed command printed', async () => {
      expect(await tab('outage si')).to.deep.equal({ word: 'sign-in', starts: 1 });
      writeFileSync(join(shell.home, 'token'), 'signed\n');
      expect(await tab('outage si')).to.deep.equal({ word: 'signed', starts: 1 });
    });

    it('are left to the program where its code or an expansion decides', async () => {
      await shell.run(exportLine(name, 'WHERE', 'x'));
      const where = { nushell: '$env.WHERE', powershell: '$env:WHERE' }[name] ?? '$WHERE';
      for (const line of ['live he', 'more ex', 'keyed he', 'search x', 'of a', `at --site ${where} a`]) {
        await tab(line);
        expect(await tab(line), line).to.include({ starts: 1 });
      }
    });

    for (const isKept of [true, false]) {
      it(`give way at a second TAB on a miss, if ${isKept ? 'the shell' : 'only the cache'} has them`, async () => {
        const env = { HOME: shell.home, XDG_CACHE_HOME: '' };
        await (isKept ? tab('app he') : plainReply(SERVICE, 'service app he', { cwd: join(cwd, 'one'), env }));
        provide(shell, ['stork']);
        // In Nushell's open menu, TAB only moves.
        expect(await tab('app st')).to.include({ word: name === 'nushell' ? 'stork' : 'st' });
        await shell.prepare('service app st\t');
        if (name !== 'nushell') shell.type('\t');
        await shell.waitFor('service app stork');
        expect(await tab('app s')).to.deep.equal({ word: 'stork', starts: 0 });
      });
    }

    if (name === 'bash') {
      it('give way at two TABs in a row, of which the second only lists in an old bash', async () => {
        await tab('app he');
        provide(shell, ['stork']);
        expect(await shell.lineAfterTab('service app st\t')).to.equal(`service app ${IS_OLD_BASH ? 'st' : 'stork '}`);
        expect(await tab('app sto')).to.deep.equal({ word: 'stork', starts: 0 });
      });
    }

    if (!hasTable) {
      it('hold fixed words too, until the program changes', () => {
        const main = `#!/usr/bin/env node\nimport '${SERVICE}';\n`;
        const program = join(folderWith({ 'service.mjs': main }), 'service.mjs');
        return withShell(name, { program, name: 'service' }, async (own) => {
          expect(await wordAndStarts(own, 'bri')).to.deep.equal({ word: 'brief', starts: 1 });
          expect(await wordAndStarts(own, 'glo')).to.deep.equal({ word: 'global', starts: 0 });
          writeFileSync(program, `${main}\n`);
          expect(await wordAndStarts(own, 'bri')).to.deep.equal({ word: 'brief', starts: 1 });
        });
      });
      return;
    }

    it('serve wherever their source stands', async () => {
      provide(shell, ['heron', 'hen', { value: 'key=', noSpace: true }, { value: 'a:b c', description: 'Odd' }]);
      await tab('app her');
      const before = countIn(shell, 'starts');
      for (const [line, last] of [
        ['app --like=her', 'Z'],
        ['app --with hen,h', 'hen,heronZ'],
        ['app k', 'key=Z'],
      ]) {
        expect((await shell.argumentsAfterTab(`service ${line}`, 'Z')).at(-1)).to.equal(last);
      }
      expect(await tab('apps hen h')).to.deep.equal({ word: 'heron', starts: 0 });
      expect(await tab('build la')).to.deep.equal({ word: 'latest', starts: 0 });
      expect(await tab('build a')).to.deep.equal({ word: 'a:b c', starts: 0 });
      expect(countIn(shell, 'starts')).to.equal(before);
    });

    it('list as the reply did', async () => {
      provide(shell, [
        { value: 'hen', group: 'Birds', description: 'Lays' },
        { value: 'hog', description: 'Grunts' },
        'h',
      ]);
      const [first, second] = [
        await shell.listingAfterTab('service app '),
        await shell.listingAfterTab('service app '),
      ];
      expect(second).to.equal(first).and.to.include('Grunts');
    });

    it('are what the program would say, through changes of folder, line, variables and time', async () => {
      const LINES = ['app', 'brief', 'global', 'here', 'account', 'at', 'at --site x', 'in north', 'in south', 'of'];
      const state = { folder: 'one', ACCOUNT: '', SITE: '' };
      const set = (variable) => (value) => shell.run(exportLine(name, variable, (state[variable] = value)));
      const changes = {
        folder: (value) => shell.run(`cd ../${(state.folder = value || 'one')}`),
        account: set('ACCOUNT'),
        site: set('SITE'),
        service: (value) => provide(shell, [`app-${value}-${countIn(shell, 'starts')}`]),
        clear: () => shell.run('service clear'),
        time: () => sleep(700),
      };
      const step = fc.tuple(fc.constantFrom(...Object.keys(changes)), fc.constantFrom('', 'one', 'two'), fc.nat(999));
      await changes.account('');
      await changes.site('');
      await changes.service('');
      let reused = 0;
      for (const [change, value, pick] of fc.sample(fc.noBias(step), seeded(24))) {
        await changes[change](value);
        const line = `${LINES[pick % LINES.length]} a`;
        const env = { ...state, HOME: shell.home, XDG_CACHE_HOME: '' };
        const says = async () =>
          (await plainReply(SERVICE, `service ${line}`, { cwd: join(cwd, state.folder), env }))[0];
        // An answer may expire between the two, so the TAB must agree with the program before it or after it.
        const [before, first, again, after] = [await says(), await tab(line), await tab(line), await says()];
        expect([before, after], `${line} after ${change}`).to.include.members([first.word, again.word]);
        reused += Number(again.starts === 0);
      }
      expect(reused).to.be.above(0);
    });
  });
}

for (const name of SHELLS) {
  describe(`the answers that ${name} keeps`, () => {
    it('are the last 16', () =>
      withShell(name, { program: SERVICE, cwd }, async (shell) => {
        for (let site = 0; site < 17; site++) await wordAndStarts(shell, `at --site s${site} a`);
        expect(await wordAndStarts(shell, 'at --site s1 a')).to.include({ starts: 0 });
        expect(await wordAndStarts(shell, 'at --site s0 a')).to.include({ starts: 1 });
      }));
  });
}
