// Nushell and PowerShell insert a reply as it stands. What the common suites cannot ask of them is asked here.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant } from '../support/folders.js';
import { exportLine, FARM, MORE_SHELLS, provide, useShell, withShell } from '../support/shells.js';

const cwd = folderWith({ 'notes.txt': '', starry: '', 'my file.txt': '', 'src/a.ts': '', 'two words/inner.txt': '' });

const TAB_FUNCTIONS = ['Complete', 'TabCompleteNext', 'MenuComplete'];
const SETUPS = {
  nushell: [['nushell', '']],
  powershell: TAB_FUNCTIONS.map((it) => [`powershell with ${it}`, `Set-PSReadLineKeyHandler Tab ${it}`]),
};

// Each is offered beside another value, and what is typed of it follows.
const VALUES = [
  ['my app', 'my'],
  ['my app', '"my a'],
  ['my app', "'my a"],
  ["it's", 'it'],
  ["it's", "'it"],
  ['it\u2019s \u201cso\u201d', 'it'],
  ['it\u2019s \u201cso\u201d', '"it'],
  ['back\\slash', 'back\\'],
  ['x$(touch ran)', 'x'],
  ['y`touch ran`', 'y'],
  ['#hash', "'#h"],
  ['@splat', "'@"],
  ['star*', 'sta'],
  ['~root', '"~'],
  ['~/x', "'~"],
  ['.../up', '.'],
  ['a,b c', 'a'],
  ['-a.b:c', '-'],
  ['007', '00'],
  ['1kb', '1'],
  ['2020-01-02T03:04:05Z', '20'],
  ['Production', 'pro'],
  ['e\u0301cole', '\u00e9'],
  ['e\u0301cole', 'e'],
];

// What is typed before TAB, and the arguments after a Z is typed too.
const INSERTIONS = [
  ['farm plot 007 bu', 'plot', '007', 'buy', 'Z'],
  ['farm harvest --season=sp', 'harvest', '--season=spring', 'Z'],
  ['farm harvest --set de', 'harvest', '--set', 'depth=Z'],
  ['farm harvest --tools rake,sc', 'harvest', '--tools', 'rake,scytheZ'],
  ['farm visit --season="summer" north ', 'visit', '--season=summer', 'north', 'north-summer', 'Z'],
  ['farm open sr', 'open', 'src/Z'],
  ['farm open tw', 'open', 'two words/Z'],
  ['farm open "two words"/in', 'open', 'two words/inner.txt', 'Z'],
  ['farm harvest --report=my', 'harvest', '--report=my file.txt', 'Z'],
];

const LINES = [
  ['farm weather note', 'farm weather note'],
  ['farm fault throws note', 'farm fault throws note'],
  ['farm pla⇥XX', 'farm plant XX'],
  ['echo é😀 | farm pla', 'echo é😀 | farm plant '],
  ['farm plant (touch ran) any', 'farm plant (touch ran) anywhere '],
  ['farm open ~/homef', 'farm open ~/homefile.txt '],
  ['f pla', 'f plant '],
];

for (const name of MORE_SHELLS) {
  describe(`a program that knows only protocol 1, in ${name}`, () => {
    it('has its plain words inserted, and no others', () => {
      const reply = String.raw`\n\036tabrule 1\nplain\tA word\nx$(touch ran)\nx y\n\036end\n`;
      const bin = folderWith({ farm: { link: FARM } });
      return withShell(name, { name: 'farm', cwd, env: { PATH: `${bin}:${process.env.PATH}` } }, async (shell) => {
        rmSync(join(bin, 'farm'));
        plant(bin, { farm: `#!/bin/sh\nprintf '${reply}'` });
        expect(await shell.lineAfterTab('farm pl')).to.equal('farm plain ');
        expect(await shell.lineAfterTab('farm x')).to.equal('farm x');
      });
    });
  });

  for (const [title, setting] of SETUPS[name]) {
    describe(`ready replies in ${title}`, () => {
      const alias = name === 'nushell' ? 'alias f = farm' : 'Set-Alias f farm';
      const after = `${setting}\n${exportLine(name, 'FARM_BANNER', '1')}`;
      const shell = useShell(name, { program: FARM, cwd, before: alias, after });
      before(() => plant(shell.home, { 'homefile.txt': '', 'my notes.txt': '', 'odd[*].txt': '', 'odd-1': '' }));
      afterEach('has run nothing', () => expect(existsSync(join(cwd, 'ran'))).to.equal(false));

      for (const [value, typed] of VALUES) {
        it(`inserts ${value} after ${typed}`, async () => {
          provide(shell, [value, 'zebra']);
          const args = await shell.argumentsAfterTab(`farm pick -- ${typed}`, 'Z');
          expect(args).to.deep.equal(['pick', '--', value, 'Z']);
        });
      }

      for (const [line, ...args] of INSERTIONS)
        it(`completes ${line}`, async () => expect(await shell.argumentsAfterTab(line, 'Z')).to.deep.equal(args));

      for (const [line, result] of LINES)
        it(`makes "${result}" of ${line}`, async () => expect(await shell.lineAfterTab(line)).to.equal(result));

      it('keeps the home folder in front of a name that needs quotes', async () => {
        const opened = async (typed) => (await shell.argumentsAfterTab(`farm open ${typed}`, 'Z')).slice(1);
        expect(await opened('~/my')).to.deep.equal([join(shell.home, 'my notes.txt'), 'Z']);
        rmSync(join(shell.home, 'odd-1'));
        expect(await opened('~/od')).to.deep.equal([join(shell.home, 'odd[*].txt'), 'Z']);
      });

      it('goes on inside a folder that needs quotes', async () => {
        const args = await shell.argumentsAfterTab('farm open tw', 'in\tZ');
        expect(args).to.deep.equal(['open', 'two words/inner.txt', 'Z']);
      });

      if (title.endsWith('TabCompleteNext')) {
        it('goes through the values in their order', async () => {
          const lines = [];
          for (const tabs of ['', '\t', '\t\t']) lines.push(await shell.lineAfterTab(`farm year y${tabs}`));
          expect(lines).to.deep.equal(['farm year y9 ', 'farm year y10 ', 'farm year y2 ']);
        });
      } else if (title.endsWith('MenuComplete')) {
        it('shows a menu in order, with the description as text', async () => {
          for (const [line, shown] of [
            ['farm year y', /y9 +y10 +y2/],
            ['farm plant beans \t', 'Choose [a] field: 100% $(touch ran)'],
          ]) {
            await shell.prepare();
            shell.type(`${line}\t`);
            expect(await shell.waitFor(shown)).to.not.include('notes.txt');
          }
        });
      } else {
        it('lists files by their own names', async () => {
          const listing = await shell.listingAfterTab('farm open ');
          expect(listing.split(/\n| {2,}/)).to.deep.equal(['my file.txt', 'notes.txt', 'src/', 'starry', 'two words/']);
        });

        it('asks once for a word, and again at the next prompt', async () => {
          const log = join(shell.home, 'log');
          await shell.run(exportLine(name, 'TABRULE_DEBUG', log));
          const requests = () => readFileSync(log, 'utf8').match(/ request /g).length;
          provide(shell, ['pair one', 'pair two', 'pear']);
          expect(await shell.argumentsAfterTab('farm pick p', 'a\tt\t')).to.not.include('pear');
          expect(requests()).to.equal(1);
          provide(shell, ['plum']);
          expect(await shell.lineAfterTab('farm pick p')).to.equal('farm pick plum ');
        });
      }
    });
  }
}
