// What TAB inserts is what the program receives, for any string and in any quoting state.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { folderWith } from '../support/folders.js';
import { seeded } from '../support/grammars.js';
import { FARM, provide, SHELLS, useShell } from '../support/shells.js';
import { closingKeys, hostileText, isLeftOut, QUOTES, typedStart } from '../support/values.js';

const attempts = (text, count) => fc.sample(fc.tuple(text, fc.constantFrom(...QUOTES), fc.nat(3)), seeded(count));

for (const name of SHELLS) {
  describe(`any text in ${name}`, () => {
    const cwd = folderWith({ 'in/': '' });
    const shell = useShell(name, { program: FARM, cwd });
    let failures;

    async function attempt(line, value, quote, length) {
      const typed = `${line} ${typedStart(name, quote, value, length)}`;
      if (isLeftOut(name, value)) {
        // fish expands a typed star by itself.
        if (typed.includes('*')) return;
        const after = await shell.lineAfterTab(typed);
        if (after !== typed) failures.push({ value, typed, after });
        return;
      }
      const args = await shell
        .argumentsAfterTab(typed, closingKeys(name, quote, value))
        .catch((error) => error.message);
      if (args.length !== line.split(' ').length || args.at(-1) !== value) failures.push({ value, typed, args });
    }

    beforeEach(() => (failures = []));
    const verify = () => {
      expect(failures.map((failure) => JSON.stringify(failure)).join('\n')).to.equal('');
      expect(existsSync(join(cwd, 'ran'))).to.equal(false);
    };

    it('arrives exactly from a provider', async () => {
      for (const [value, quote, length] of attempts(hostileText, 60)) {
        provide(shell, [{ value, description: value }]);
        await attempt('farm pick --', value, quote, length);
      }
      verify();
    });

    it('arrives exactly as the name of a file', async () => {
      const names = hostileText.filter((text) => !/^\.|\//.test(text));
      for (const [file, quote, length] of attempts(names, 40)) {
        writeFileSync(join(cwd, 'in', file), '');
        await attempt('farm open --', `in/${file}`, quote, length + 3);
        rmSync(join(cwd, 'in', file));
      }
      verify();
    });
  });
}
