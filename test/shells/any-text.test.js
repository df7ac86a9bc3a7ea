// What TAB inserts is what the program receives, for any string and in any quoting state, and no text is ever run.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { folderWith, ROOT } from '../support/folders.js';
import { seeded } from '../support/grammars.js';
import { ALL_SHELLS, FARM, isOldBash, loadLines, provide, showsHints, useShell } from '../support/shells.js';
import { closingKeys, hostileText, isLeftOut, quotesOf, SET_TITLE, typedStart } from '../support/values.js';

const BATCH = 30;

for (const name of ALL_SHELLS) {
  describe(`any text in ${name}`, () => {
    const cwd = folderWith({ 'in/': '', 'bin/words': { link: join(ROOT, 'test/programs/words.js') } });
    const shell = useShell(name, { program: FARM, cwd, env: { PATH: `${cwd}/bin:${process.env.PATH}` } });
    const attempts = (text, count) =>
      fc.sample(fc.tuple(text, fc.constantFrom(...quotesOf(name)), fc.nat(3)), seeded(count));
    const tally = { inserted: 0, leftOut: 0 };
    let failures;

    async function attempt(line, value, quote, length) {
      const start = typedStart(name, quote, value, length);
      const typed = `${line} ${start}`;
      const isFile = line.includes(' open ');
      if (!isFile && isLeftOut(name, value, start)) {
        tally.leftOut++;
        const after = await shell.lineAfterTab(typed);
        if (after !== typed) failures.push({ value, typed, after });
        return;
      }
      // bash 3.2 may insert nothing there. What it does insert must be exact.
      if (isOldBash(name) && quote && /[`\p{Cc}]/u.test(value) && (await shell.lineAfterTab(typed)) === typed) {
        tally.leftOut++;
        return;
      }
      tally.inserted++;
      const args = await shell
        .argumentsAfterTab(typed, isFile ? '' : closingKeys(name, quote, value))
        .catch((error) => error.message);
      if (args.length !== line.split(' ').length || args.at(-1) !== value) failures.push({ value, typed, args });
      if (shell.terminal.written.includes(SET_TITLE)) failures.push({ value, typed, screen: 'seized' });
    }

    async function compile(values) {
      provide(shell, values);
      for (const line of loadLines(name, 'words')) await shell.run(line);
    }

    function verify() {
      expect(failures.map((failure) => JSON.stringify(failure)).join('\n')).to.equal('');
      expect(existsSync(join(cwd, 'ran'))).to.equal(false);
    }

    beforeEach(() => (failures = []));
    after(
      () =>
        process.env.TABRULE_RUNS &&
        console.log(`\n${name}: ${tally.inserted} values inserted, ${tally.leftOut} left out`),
    );

    it('arrives exactly from a provider', async () => {
      for (const [value, quote, length] of attempts(hostileText, 50)) {
        provide(shell, [{ value, description: value }]);
        await attempt('farm pick --', value, quote, length);
      }
      verify();
    });

    it('does not become a home folder', async () => {
      await compile(['~root']);
      for (const line of ['farm pick --', 'words k0'])
        for (const quote of ['', "'"]) await attempt(line, '~root', quote, 0);
      verify();
    });

    it('arrives exactly from the table', async () => {
      const all = attempts(
        hostileText.map((text) => text.replace(/^-/, 'a-')),
        60,
      );
      for (let start = 0; start < all.length; start += BATCH) {
        const batch = all.slice(start, start + BATCH);
        await compile(batch.map(([value]) => value));
        // Every other one is typed so that the walker need not step aside.
        for (const [at, [value, quote, length]] of batch.entries())
          await attempt(`words k${at}`, value, at % 2 ? quote : '', at % 2 ? length : 0);
      }
      verify();
    });

    it('arrives exactly as the name of a file', async () => {
      for (const [file, quote, length] of attempts(
        // fish's own completion, as for any command, stumbles over control characters and a quoted equals sign.
        hostileText.filter((text) => !/^\.|\//.test(text) && !(name === 'fish' && /[=\p{Cc}]/u.test(text))),
        25,
      )) {
        writeFileSync(join(cwd, 'in', file), '');
        // It also takes a typed colon for the start of another path.
        const typeable = name === 'fish' ? Array.from(file.split(':')[0]).length : length;
        await attempt('farm open --', `in/${file}`, quote, Math.min(length, typeable) + 3);
        rmSync(join(cwd, 'in', file));
      }
      verify();
    });

    it('is listed as text: as a value, a description, a group or a hint', async () => {
      const texts = [
        '$(touch ran)',
        '`touch ran`',
        '(touch ran)',
        '%n%B%{x%}',
        `a${SET_TITLE}`,
        '\x9b31mb',
        'c\x1b[5m',
        'd\u202ee',
      ];
      await compile(texts);
      for (const line of [
        'words all ',
        'words described w',
        "words described 'w",
        ...(showsHints(name) ? ['words hinted '] : []),
      ]) {
        expect(await shell.listingAfterTab(line), line)
          .to.match(/touch\\? ran/)
          .and.match(/%n%B%\\?\{x%/);
        for (const sequence of [SET_TITLE, '\x9b', '\x1b[5m'])
          expect(shell.terminal.written, line).to.not.include(sequence);
      }
      verify();
    });
  });
}
