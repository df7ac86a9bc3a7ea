// Listings look like the shell's own, and follow the user's settings.
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, ROOT } from '../support/folders.js';
import { FARM, IS_OLD_BASH, provide, withShell } from '../support/shells.js';

const day = { program: join(ROOT, 'test/programs/counted.js'), name: 'day' };

describe('listings in zsh', () => {
  const listing = (styles, line) =>
    withShell('zsh', { ...day, after: styles.map((style) => `zstyle ':completion:*' ${style}`).join('\n') }, (shell) =>
      shell.listingAfterTab(line),
    );

  it('are headed by what the words are', async () => {
    const styles = ["format '[%d]'", "group-name ''"];
    expect(await listing(styles, 'day ')).to.match(/^\[commands\]\n/);
    expect(await listing(styles, 'day deploy -')).to.match(/^\[options\]\n/);
    expect(await listing(styles, 'day deploy ')).to.match(/^\[service\]\n/);
  });

  it('have the spellings of an option on one row, with the separator of the user', async () => {
    expect(await listing(["list-separator '=>'"], 'day deploy -')).to.match(/^--force +-f +=> Skip checks/m);
  });

  it('drop descriptions when verbose is off', async () => {
    expect(await listing(['verbose no'], 'day deploy -'))
      .to.include('--force')
      .and.not.include('Skip checks');
  });

  it('put no value under the heading of a group that it is not in', async () => {
    expect(await listing([], 'day feed ')).to.match(/^owl .*Hoots *\nFarm\ncow$/);
  });
});

describe("the user's settings for paths", () => {
  const cwd = folderWith({ 'app.c': '', 'app.o': '', 'src/deep/leaf.json': '' });
  for (const [name, before, line, result] of [
    ['bash', 'FIGNORE=.o', 'day open app', 'day open app.c '],
    ['bash', 'FIGNORE=.o', 'day deploy -capp', 'day deploy -capp.c '],
    ['bash', 'MY_FILE=1', 'day open $MY_FI', IS_OLD_BASH ? 'day open $MY_FI' : 'day open $MY_FILE '],
    ['zsh', "zstyle ':completion:*:*files' ignored-patterns '*.o'", 'day open app', 'day open app.c '],
    ['zsh', `hash -d here=${cwd}`, 'day load ~here/s/d/l', 'day load ~here/src/deep/leaf.json '],
    ['fish', '', 'day deploy --config=s/d/l', 'day deploy --config=src/deep/leaf.json '],
  ]) {
    it(`hold in ${name} for "${line}"`, () =>
      withShell(name, { ...day, cwd, before }, async (shell) =>
        expect(await shell.lineAfterTab(line)).to.equal(result),
      ));
  }
});

for (const name of ['bash', 'zsh']) {
  describe(`a narrow window in ${name}`, () => {
    const long = `a-${'long-'.repeat(9)}value`;
    const values = [
      { value: long, description: 'Left out' },
      { value: 'wide', description: `${'あ'.repeat(25)}終` },
    ];
    // A value with a control character makes the program write the rows, where otherwise bash does.
    for (const more of name === 'bash' ? [[], ['x\x01']] : [[]]) {
      it(`cuts only descriptions, by their columns${more.length ? ', beside a hard value' : ''}`, () =>
        withShell(name, { program: FARM, columns: 40 }, async (shell) => {
          provide(shell, [...values, ...more]);
          const rows = (await shell.listingAfterTab('farm pick ')).split('\n');
          expect(rows.join('')).to.include(long).and.include('wide').and.not.include('終');
          // No more of them than fit beside the word.
          expect(rows.join('').match(/あ/g).length).to.be.within(1, 15);
          expect(rows.find((row) => row.startsWith('wide')).indexOf('あ')).to.be.below(38);
        }));
    }
  });
}
