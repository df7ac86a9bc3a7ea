import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, plant } from '../support/folders.js';
import {
  FARM,
  isOldBash,
  loadBashCompletion,
  MORE_SHELLS,
  provide,
  showsHints,
  useShell,
  wordsOf,
} from '../support/shells.js';
import { casesIn, localLine, SHARED_QUOTE, spelt } from '../support/spelling.js';

const cwd = folderWith({
  'notes.txt': '',
  'data.json': '',
  'data.yaml': '',
  '.hidden': '',
  'my file.txt': '',
  'ts12:30.log': '',
  'tool.sh': '#!/bin/sh',
  'src/main.ts': '',
  'src/deep/leaf.json': '',
  'two words/inner.txt': '',
  'link-file': { link: 'notes.txt' },
  'link-dir': { link: 'src' },
  gone: { link: 'nowhere' },
});

// What is typed before TAB, and the arguments after a Z is typed too. A Z of its own shows that a space was added.
const INSERTIONS = {
  'a command': ['farm pla', 'plant', 'Z'],
  'a word that is already whole': ['farm weather', 'weather', 'Z'],
  'a word at the third level': ['farm plant beans in no', 'plant', 'beans', 'in', 'north', 'Z'],
  'a word after an alias': ['farm reap wh', 'reap', 'wheat', 'Z'],
  'a word after a regex': ['farm plot 12 bu', 'plot', '12', 'buy', 'Z'],
  'a word after an optional part': ['farm rotate from beans to wh', 'rotate', 'from', 'beans', 'to', 'wheat', 'Z'],
  'a repeated word': ['farm harvest wheat ba', 'harvest', 'wheat', 'barley', 'Z'],
  'a word after quoted words': [`farm 'plant' "beans" any`, 'plant', 'beans', 'anywhere', 'Z'],
  'a value that depends on earlier words': [
    'farm visit -s summer south ',
    'visit',
    '-s',
    'summer',
    'south',
    'south-summer',
    'Z',
  ],
  'a value that wants no space': ['farm tag gl', 'tag', 'glueZ'],
  'the completion command': ['farm completion ba', 'completion', 'bash', 'Z'],
  '--help': ['farm plant --he', 'plant', '--help', 'Z'],
  "an option's name": ['farm harvest --ca', 'harvest', '--careful', 'Z'],
  'an inherited option': ['farm plant beans in --sea', 'plant', 'beans', 'in', '--season', 'Z'],
  "an option's value": ['farm harvest --season sp', 'harvest', '--season', 'spring', 'Z'],
  'a value after an equals sign': ['farm harvest --season=sp', 'harvest', '--season=spring', 'Z'],
  'a value attached to a cluster': ['farm harvest -qfssp', 'harvest', '-qfsspring', 'Z'],
  'a value after a cluster': ['farm harvest -qfs sp', 'harvest', '-qfs', 'spring', 'Z'],
  'a word after --': ['farm harvest -- wh', 'harvest', '--', 'wheat', 'Z'],
  'an item of a list': ['farm harvest --tools rake,sc', 'harvest', '--tools', 'rake,scytheZ'],
  'the last item of a list': ['farm harvest --tools=rake,cart,', 'harvest', '--tools=rake,cart,scythe', 'Z'],
  'the key of a pair': ['farm harvest --set de', 'harvest', '--set', 'depth=Z'],
  'a file in a pair': ['farm harvest --set=log=src/ma', 'harvest', '--set=log=src/main.ts', 'Z'],
  'a word with a colon': ['farm tag test:u', 'tag', 'test:unit', 'Z'],
  'a word with an at sign': ['farm tag me@h', 'tag', 'me@host', 'Z'],
  'a word with a space': ['farm tag bi', 'tag', 'big barn', 'Z'],
  'a word in double quotes': ['farm tag "big b', 'tag', 'big barn', 'Z'],
  'a word in single quotes': ["farm tag 'big b", 'tag', 'big barn', 'Z'],
  'a word with a quote in its middle': ['farm tag bi"g b', 'tag', 'big barn', 'Z'],
  'a word with a closed quote': ['farm tag "big "b', 'tag', 'big barn', 'Z'],
  'a file': ['farm open not', 'open', 'notes.txt', 'Z'],
  'a folder': ['farm open sr', 'open', 'src/Z'],
  'a link to a folder': ['farm open link-d', 'open', 'link-dir/Z'],
  'a link to a file': ['farm open link-f', 'open', 'link-file', 'Z'],
  'a dot file': ['farm open .hi', 'open', '.hidden', 'Z'],
  'the folder above': ['farm open src/..', 'open', 'src/../Z'],
  'a file with a colon': ['farm open ts12:3', 'open', 'ts12:30.log', 'Z'],
  'a file in a folder with a space': ['farm open two\\ words/in', 'open', 'two words/inner.txt', 'Z'],
  'a file in a quoted folder': ['farm open "two words"/in', 'open', 'two words/inner.txt', 'Z'],
  'a file in an open quote': ['farm open "two words/in', 'open', 'two words/inner.txt', 'Z'],
  'a file after an equals sign': ['farm harvest --report=src/ma', 'harvest', '--report=src/main.ts', 'Z'],
  'a file by its extension': ['farm load dat', 'load', 'data.json', 'Z'],
  'a folder on the way to an extension': ['farm load src/de', 'load', 'src/deep/Z'],
};

const LINES = {
  'after a pipe': ['echo hi | farm pla', 'echo hi | farm plant '],
  'after another command': ['farm weather && farm pla', 'farm weather && farm plant '],
  'after an assignment': ['A=1 farm pla', 'A=1 farm plant '],
  'after words that cannot be evaluated': [
    'farm plant $where -s "$(pick)" any',
    'farm plant $where -s "$(pick)" anywhere ',
  ],
  'after a redirection': ['farm 2>err.log pla', 'farm 2>err.log plant '],
  'as the target of a redirection': ['farm weather > not', 'farm weather > notes.txt '],
  "in another command's line": ['farm exec farm plant wh', 'farm exec farm plant wheat '],
  "at a new word of another command's line": ['farm exec farm visit north ', 'farm exec farm visit north north-gate '],
  'in the line of a command whose name is in an earlier word': [
    'farm exec farm exec farm pla',
    'farm exec farm exec farm plant ',
  ],
  "as another command's name": ['farm exec -q whoam', 'farm exec -q whoami '],
  'with ~ as typed': ['farm open ~/homef', 'farm open ~/homefile.txt '],
  'with a variable as typed': ['farm open $HOME/homef', 'farm open $HOME/homefile.txt '],
  'with a variable that is not exported': ['farm open $where/ma', 'farm open $where/main.ts '],
};

const UNCHANGED = ['farm weather not', 'farm plod 1 bu', 'farm secre', 'farm harvest -- --ca', 'farm __proto__ pla'];

for (const [title, name, rc] of [
  ['bash', 'bash', () => 'where=src'],
  ['bash with bash-completion', 'bash', () => `${loadBashCompletion()}; where=src`],
  ['zsh', 'zsh', () => 'where=src'],
  ['fish', 'fish', () => 'set -g where src'],
  ...MORE_SHELLS.map((name) => [name, name, () => localLine(name, 'where', 'src')]),
]) {
  describe(`TAB in ${title}`, () => {
    const shell = useShell(name, () => ({ program: FARM, cwd, before: rc() }));
    const listed = async (line) => wordsOf(await shell.listingAfterTab(line));
    before(() => plant(shell.home, { 'homefile.txt': '' }));

    afterEach('has run nothing', () => {
      expect([join(cwd, 'ran'), join(shell.home, 'handler-ran')].filter(existsSync)).to.deep.equal([]);
    });

    it('loads without a word', () => expect(shell.startup).to.equal(''));

    for (const [what, [line, ...args]] of casesIn(name, INSERTIONS)) {
      it(`inserts ${what}`, async () => expect(await shell.argumentsAfterTab(line, 'Z')).to.deep.equal(args));
    }

    for (const [where, [line, result]] of casesIn(name, LINES)) {
      const isBeyond = isOldBash(name) && line.startsWith('A=');
      it(`${isBeyond ? 'does nothing' : 'completes'} ${where}`, async () =>
        expect(await shell.lineAfterTab(line)).to.equal(isBeyond ? line : result));
    }

    for (const line of UNCHANGED) {
      it(`has nothing for "${line}"`, async () => expect(await shell.lineAfterTab(line)).to.equal(line));
    }

    it('completes before later words, after wide characters', async () => {
      provide(shell, ['alpha']);
      expect(await shell.argumentsAfterTab('farm pick é😀 al⇥ tail')).to.deep.equal(['pick', 'é😀', 'alpha', 'tail']);
    });

    if (spelt(name, 'farm tag "big b⇥"')) {
      it('completes inside a pair of quotes', async () => {
        expect(await shell.argumentsAfterTab('farm tag "big b⇥"')).to.deep.equal(['tag', 'big barn']);
      });
    }

    it('inserts a shared start without half an escape', async () => {
      provide(shell, ['ab cd', 'ab$ef']);
      expect(await shell.argumentsAfterTab('farm pick a', `Z${SHARED_QUOTE[name] ?? ''}`)).to.deep.equal([
        'pick',
        'abZ',
      ]);
    });

    it('does not run a substitution in the line', async () => {
      provide(shell, ['alpha']);
      expect(await shell.lineAfterTab('farm pick "$(touch ran)" al')).to.equal('farm pick "$(touch ran)" alpha ');
    });

    it('lists commands with their descriptions, and no hidden ones or files', async () => {
      const listing = await shell.listingAfterTab('farm ');
      expect(listing)
        .to.match(/plant .*Sow a crop/)
        .and.match(/reap .*Bring it in/);
      expect(wordsOf(listing)).to.include('weather').and.not.include.members(['secret']).and.not.include('notes.txt');
    });

    it('shows a description as text', async () => {
      expect(await shell.listingAfterTab('farm plant beans ')).to.include('Choose [a] field: 100% $(touch ran)');
    });

    it('lists only the options that can still be given', async () => {
      const options = (await listed('farm harvest -f -s spring --helper ann --')).filter((it) => /^--\w/.test(it));
      expect(options).to.have.members(['--helper', '--tools', '--set', '--report', '--note', '--quiet']);
    });

    it('offers options once no word can follow', async () => {
      expect(await shell.lineAfterTab('farm weather ')).to.equal('farm weather --quiet ');
    });

    it('keeps a given order, where the shell can', async () =>
      expect(await listed('farm year y')).to.deep.equal(isOldBash(name) ? ['y10', 'y2', 'y9'] : ['y9', 'y10', 'y2']));

    if (!MORE_SHELLS.includes(name)) {
      it('treats files as it does for any command', async () => {
        for (const start of ['', 'src/', 'da', 'xyzzy']) {
          expect(await listed(`farm open ${start}`), start).to.deep.equal(await listed(`./tool.sh ${start}`));
        }
      });
    }

    it('completes a broken link', async () =>
      expect(await shell.argumentsAfterTab('farm open gon')).to.deep.equal(['open', 'gone']));

    it('lists folders alone where it is asked to', async () => {
      expect(await listed('farm enter '))
        .to.include('src/')
        .and.not.include('notes.txt');
    });

    if (!showsHints(name)) return;

    it('shows a hint for a free word, and inserts nothing', async () => {
      expect(await shell.listingAfterTab('farm name ')).to.equal('<nickname> What to call it');
      expect(await shell.lineAfterTab('farm name ')).to.equal('farm name ');
      expect(await shell.listingAfterTab('farm harvest --note ')).to.equal('<note> A few words');
    });

    it('shows why a provider failed, beside the other candidates', async () => {
      expect(await shell.listingAfterTab('farm fault throws x')).to.equal('value: no connection');
      expect(await shell.lineAfterTab('farm fault throws sp')).to.equal('farm fault throws spare ');
    });

    if (name === 'zsh') {
      it('shows groups', async () =>
        expect(await shell.listingAfterTab('farm ')).to.match(/^Work\nharvest .*\nplant /m));
    }
  });
}
