// What users have saved goes on working. The definition file of the same folder is read in definition-files.test.js.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folderWith, ROOT } from './support/folders.js';
import { runNode, TABRULE } from './support/run.js';
import { COMPINIT, FARM, SHELLS, sourceLine, withShell, wordsOf } from './support/shells.js';

const FIXTURES = join(ROOT, 'test/fixtures/format-1');
const program = join(FIXTURES, 'barn.js');

describe('files of format 1', () => {
  for (const name of SHELLS) {
    it(`a saved ${name} script is served, beside a script of this version`, () => {
      const cwd = folderWith({
        saved: readFileSync(join(FIXTURES, `barn.${name}`)),
        'bin/farm': { link: FARM },
        'a file': '',
      });
      const load = `${name === 'zsh' ? COMPINIT : ''}source ${cwd}/saved\n${sourceLine(name, 'farm')}`;
      return withShell(name, { program, cwd, load, env: { PATH: `${cwd}/bin:${process.env.PATH}` } }, async (shell) => {
        for (const [line, ...args] of [
          ['barn -f o', '-f', 'oats', 'Z'],
          ['barn "visit" north\\ ', 'visit', 'north wing', 'Z'],
          ['barn visit r', 'visit', 'row=Z'],
          ['barn read "a ', 'read', 'a file', 'Z'],
          ['barn exec farm visit north ', 'exec', 'farm', 'visit', 'north', 'north-gate', 'Z'],
        ]) {
          expect(await shell.argumentsAfterTab(line, 'Z')).to.deep.equal(args);
        }
        expect(await shell.listingAfterTab('barn visit north')).to.include('Cold');
        expect(wordsOf(await shell.listingAfterTab('barn "rank" r'))).to.deep.equal(['r9', 'r10']);
        if (name !== 'fish') expect(await shell.listingAfterTab('barn name ')).to.equal('<name> Any word');
      });
    });
  }

  it('a snapshot file still checks', async () => {
    const { stdout } = await runNode(TABRULE, ['snapshot', program, join(FIXTURES, 'snapshot.txt'), '--check'], {
      cwd: folderWith(),
    });
    expect(stdout).to.match(/lines unchanged\n$/);
  });
});
