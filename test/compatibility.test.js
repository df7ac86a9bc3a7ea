// What people made with a release goes on working. The definition file is read in definition-files.test.js.
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { transform } from 'esbuild';
import { typeErrors } from './support/compile.js';
import { folderWith, projectWith, ROOT } from './support/folders.js';
import { userOf } from './support/learning.js';
import { runNode, TABRULE } from './support/run.js';
import {
  ALL_SHELLS,
  COMPINIT,
  FARM,
  isOldBash,
  SHELLS,
  showsHints,
  sourceLine,
  withShell,
  wordsOf,
} from './support/shells.js';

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

    it('still compiles', () => expect(typeErrors([join(FIXTURES, release, `${name}.ts`)])).to.equal(''));

    it('still does what it did', async () => {
      expect(await run('tour')).to.include({ stdout: read(`${release}/tour.txt`), stderr: '', exitCode: 0 });
    });

    it('still prints its script', async () => {
      expect((await run('completion', 'zsh')).stdout).to.include(`#compdef ${name}`);
    });
  });
}

describe('a saved script', () => {
  for (const [format, shells] of Object.entries({ 1: SHELLS, 2: ALL_SHELLS, 3: ALL_SHELLS, 4: ALL_SHELLS })) {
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
        // In bash 3.2, some of these scripts need a word's first letter, or cannot find a file after a quoted space.
        const [file, gate] = isOldBash(name) ? ['a', 'n'] : ['"a ', ''];
        return withShell(name, { program, cwd, load, env }, async (shell) => {
          for (const [line, ...args] of [
            ['barn -f o', '-f', 'oats', 'Z'],
            [`barn "visit" ${SHELLS.includes(name) ? 'north\\ ' : "'north "}`, 'visit', 'north wing', 'Z'],
            ['barn visit r', 'visit', 'row=Z'],
            [`barn read ${file}`, 'read', 'a file', 'Z'],
            [`barn exec farm visit north ${gate}`, 'exec', 'farm', 'visit', 'north', 'north-gate', 'Z'],
          ]) {
            expect(await shell.argumentsAfterTab(line, 'Z')).to.deep.equal(args);
          }
          expect(await shell.listingAfterTab('barn visit north')).to.include('Cold');
          expect(wordsOf(await shell.listingAfterTab('barn "rank" r'))).to.deep.equal(
            isOldBash(name) ? ['r10', 'r9'] : ['r9', 'r10'],
          );
          if (showsHints(name)) expect(await shell.listingAfterTab('barn name ')).to.equal('<name> Any word');
        });
      });
    }
  }
});

for (const fixture of ['added-1', 'added-2']) {
  describe(`the program that was added in ${fixture}`, () => {
    for (const name of SHELLS) {
      it(`completes in ${name}, and can be listed, learnt again and removed`, async () => {
        const user = userOf(fixture);
        expect(await user.tabs(name, 'shed ti', 'shed paint --q')).to.deep.equal([
          'shed tidy ',
          'shed paint --quietly ',
        ]);
        expect((await user.tabrule('list')).stdout).to.match(/^shed +bash,zsh,fish {2}changed {2}~/m);
        expect(await user.tabrule('add')).to.include({ exitCode: 0 });
        expect(await user.tabs(name, 'shed ti')).to.deep.equal(['shed tidy ']);
        await user.tabrule('remove shed');
        expect(await user.tabs(name, 'shed ti')).to.deep.equal(['shed ti']);
      });

      it(`completes files in ${name} if its definition has a slip`, async () => {
        const user = userOf(fixture);
        appendFileSync(join(user.home, '.local/share/tabrule/learnt/shed.yaml'), '  oops: [\n');
        expect(await user.tabs(name, 'shed no', 'shed tidy no')).to.deep.equal([
          'shed notes.txt ',
          'shed tidy notes.txt ',
        ]);
      });
    }
  });
}

describe('a snapshot file', () => {
  for (const [format, files] of Object.entries({
    1: ['format-1/barn.js', 'format-1/snapshot.txt'],
    2: ['snapshot-2/coop.js', 'snapshot-2/snapshot.txt'],
  })) {
    it(`of format ${format} still checks`, async () => {
      const paths = files.map((it) => join(FIXTURES, it));
      const { stdout } = await runNode(TABRULE, ['snapshot', ...paths, '--check'], { cwd: folderWith() });
      expect(stdout).to.match(/lines unchanged\n$/);
    });
  }
});
