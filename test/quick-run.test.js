// What a run without `--full` leaves out, tried on a small suite of its own.
import { join } from 'node:path';
import { expect } from 'chai';
import { commitAll, folderWith, plant, ROOT } from './support/folders.js';
import { runNode } from './support/run.js';

const printingTests = (code) => `
  const test = (title) => it(title, function () { console.log('ran: ' + this.test.fullTitle()); });
  ${code}`;

const inEachShell = (title, code = "test('works')") =>
  `for (const shell of ['bash', 'zsh', 'fish']) describe('${title} in ' + shell, () => { ${code} });`;

const SUITE = {
  'test/a.test.js': printingTests(`${inEachShell('ant')} ${inEachShell('ape')} test('once'); test('slow (--full)');`),
  'test/b.test.js': printingTests(inEachShell('bee', "test('works'); if (shell !== 'bash') test('hums');")),
  'test/c.test.js': printingTests(inEachShell('cow')),
};

const QUICK = [
  'once',
  'ant in bash works',
  'ape in zsh works',
  'bee in zsh works',
  'bee in zsh hums',
  'cow in fish works',
];

async function mocha(words, { cwd = folderWith(SUITE), env } = {}) {
  const flags = ['--require', join(ROOT, 'test/support/depth.js'), '--no-color', '--jobs', '2'];
  const settings = { cwd, env: { PATH: process.env.PATH, ...env }, extendEnv: false, all: true, reject: true };
  const { all } = await runNode(join(ROOT, 'node_modules/.bin/mocha'), [...flags, ...words], settings);
  return { output: all, ran: all.match(/(?<=ran: ).*/g) };
}

describe('a quick run', () => {
  for (const mode of ['--parallel', '--no-parallel']) {
    it(`lets the shells take turns, and says how many tests it left out, with ${mode}`, async () => {
      const { ran, output } = await mocha([mode]);
      expect(ran).to.have.members(QUICK);
      expect(output)
        .to.include('6 passing')
        .and.include('left out 10 tests. To run them, name their file or use scripts/test --full.');
    });
  }

  it('runs all of a file that is named', async () => {
    const { ran, output } = await mocha(['--parallel', 'test/a.test.js']);
    expect(ran).to.have.length(8).and.include('ant in fish works').and.include('slow (--full)');
    expect(output).to.not.include('left out');
  });

  for (const file of ['completions/fish/ask.fish', 'src/shells/fish/index.ts']) {
    it(`adds every test of a shell after an edit of ${file}`, async () => {
      const cwd = await commitAll(folderWith({ ...SUITE, [file]: '', 'completions/bash/ask.bash': '' }));
      plant(cwd, { [file]: 'edited' });
      const { ran, output } = await mocha(['--parallel'], { cwd });
      const added = ['ant in fish works', 'ape in fish works', 'bee in fish works', 'bee in fish hums'];
      expect(ran).to.have.members([...QUICK, ...added]);
      expect(output).to.include('left out 6 tests');
    });
  }

  for (const [file, added] of [
    ['src/learn/add.ts', ['rare (--full)']],
    ['completions/fish/ask.fish', ['odd in fish (--full)']],
    ['src/setup/install.ts', []],
  ]) {
    it(`adds only the slow tests that an edit of ${file} concerns`, async () => {
      const tests = {
        'test/learn/a.test.js': printingTests("test('rare (--full)');"),
        'test/table/a.test.js': printingTests(`test('usual'); ${inEachShell('odd', "test('(--full)')")}`),
      };
      const cwd = await commitAll(folderWith({ ...tests, [file]: '' }));
      plant(cwd, { [file]: 'edited' });
      expect((await mocha(['--recursive'], { cwd })).ran).to.have.members(['usual', ...added]);
    });
  }
});

describe('a full run', () => {
  it('leaves nothing out', async () => {
    const { ran, output } = await mocha(['--parallel'], { env: { TABRULE_FULL: '1' } });
    expect(ran).to.have.length(16);
    expect(output).to.not.include('left out');
  });
});
