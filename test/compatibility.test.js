// What people made with a release goes on working. The definition file is read in definition-files.test.js.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { transform } from 'esbuild';
import { typeErrors } from './support/compile.js';
import { folderWith, projectWith, ROOT } from './support/folders.js';
import { runNode, TABRULE } from './support/run.js';
import { ALL_SHELLS, COMPINIT, FARM, SHELLS, showsHints, sourceLine, withShell, wordsOf } from './support/shells.js';

const FIXTURES = join(ROOT, 'test/fixtures');
const program = join(FIXTURES, 'format-1/barn.js');
const read = (file) => readFileSync(join(FIXTURES, file), 'utf8');

for (const [release, name] of Object.entries({ 'release-1': 'ranch', 'release-2': 'orchard' })) {
  describe(`a program of ${release}`, () => {
    async function run(...args) {
      const { code } = await transform(read(`${release}/${name}.ts`), { loader: 'ts' });
      const cwd = folderWith({ 'a.json': '', 'b.txt': '', 'sub/c.json': '' });
      const env = { CI: 'true', XDG_CACHE_HOME: folderWith() };
      return runNode(join(projectWith({ 'main.js': code }), 'main.js'), args, { cwd, env });
    }

    it('still compiles', async () => expect(await typeErrors([join(FIXTURES, release, `${name}.ts`)])).to.equal(''));

    it('still does what it did', async () => {
      expect(await run('tour')).to.include({ stdout: read(`${release}/tour.txt`), stderr: '', exitCode: 0 });
    });

    it('still prints its script', async () => {
      expect((await run('completion', 'zsh')).stdout).to.include(`#compdef ${name}`);
    });
  });
}

describe('a saved script', () => {
  for (const [format, shells] of Object.entries({ 1: SHELLS, 2: ALL_SHELLS })) {
    for (const name of shells) {
      it(`of format ${format} is served in ${name}, beside a script of this version`, () => {
        const cwd = folderWith({
          'saved.ps1': read(`format-${format}/barn.${name}`),
          'bin/farm': { link: FARM },
          'a file': '',
        });
        const source = `${name === 'powershell' ? '.' : 'source'} ${cwd}/saved.ps1`;
        const load = `${name === 'zsh' ? COMPINIT : ''}${source}\n${sourceLine(name, 'farm')}`;
        const env = { PATH: `${cwd}/bin:${process.env.PATH}` };
        return withShell(name, { program, cwd, load, env }, async (shell) => {
          for (const [line, ...args] of [
            ['barn -f o', '-f', 'oats', 'Z'],
            [`barn "visit" ${SHELLS.includes(name) ? 'north\\ ' : "'north "}`, 'visit', 'north wing', 'Z'],
            ['barn visit r', 'visit', 'row=Z'],
            ['barn read "a ', 'read', 'a file', 'Z'],
            ['barn exec farm visit north ', 'exec', 'farm', 'visit', 'north', 'north-gate', 'Z'],
          ]) {
            expect(await shell.argumentsAfterTab(line, 'Z')).to.deep.equal(args);
          }
          expect(await shell.listingAfterTab('barn visit north')).to.include('Cold');
          expect(wordsOf(await shell.listingAfterTab('barn "rank" r'))).to.deep.equal(['r9', 'r10']);
          if (showsHints(name)) expect(await shell.listingAfterTab('barn name ')).to.equal('<name> Any word');
        });
      });
    }
  }
});

describe('files of format 1', () => {
  it('a snapshot file still checks', async () => {
    const { stdout } = await runNode(
      TABRULE,
      ['snapshot', program, join(FIXTURES, 'format-1/snapshot.txt'), '--check'],
      {
        cwd: folderWith(),
      },
    );
    expect(stdout).to.match(/lines unchanged\n$/);
  });
});
