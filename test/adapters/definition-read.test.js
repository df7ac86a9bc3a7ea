import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect } from 'chai';
import { parse } from 'yaml';
import { folderWith, plant, ROOT } from '../support/folders.js';
import { offeredFrom, runNode, TABRULE } from '../support/run.js';
import { ALL_SHELLS, SHELLS, withDefinition } from '../support/shells.js';

const isValid = new Ajv({ strict: false }).compile(
  JSON.parse(readFileSync(join(ROOT, 'schema/definition-1.json'), 'utf8')),
);

const textWith = (source) => `version: 1
name: work
options: [{ name: --file, short: -f, value: files, repeatable: true }]
arguments:
  - { name: job, value: { anyOf: [${source}, [fixed], filesIfNoneFits] } }
  - { name: next, value: [after] }
`;
const definitionWith = (source) => join(folderWith({ 'work.yaml': textWith(source) }), 'work.yaml');

const JOBS = '{ read: [{ option: --file }, jobs.json, jobs.yaml], keys: jobs }';
const jobs = (...names) => JSON.stringify({ jobs: Object.fromEntries(names.map((name) => [name, 'x'])) });

async function wordsIn(files, { source = JOBS, below = '', line = 'work ' } = {}) {
  const offered = await offeredFrom(definitionWith(source), line, { cwd: join(folderWith(files), below) });
  return offered.filter((word) => word !== 'fixed');
}

async function rowsIn(cwd, source, line = 'work ') {
  const TABRULE_DEBUG = join(folderWith({ log: '' }), 'log');
  const env = { COMP_LINE: line, TABRULE_DEBUG };
  const { stdout } = await runNode(TABRULE, ['complete', '--from', definitionWith(source)], { cwd, env });
  return { rows: stdout.split('\n').slice(0, -1), log: readFileSync(TABRULE_DEBUG, 'utf8') };
}

describe('the read source of a definition file', () => {
  it('fits the schema', () => {
    for (const source of [JOBS, '{ read: a, keys: [b, c] }', '{ read: a, matches: b }'])
      expect(isValid(parse(textWith(source))), source).to.equal(true);
  });

  it('takes the nearest file, and in one folder the first name', async () => {
    const files = { 'jobs.json': jobs('far'), 'jobs.yaml': jobs('second'), 'a/jobs.yaml': jobs('near'), 'a/b/c/': '' };
    expect(await wordsIn(files, { below: 'a/b/c' })).to.deep.equal(['near']);
    expect(await wordsIn(files)).to.deep.equal(['far']);
  });

  it('takes the files that the line names instead', async () => {
    const files = { 'jobs.json': jobs('usual'), 'a/one': jobs('one'), two: 'jobs: { two: x }' };
    expect(await wordsIn(files, { line: 'work -f a/one --file=two ' })).to.deep.equal(['one', 'two']);
    expect(await wordsIn(files, { line: 'work -f missing ' })).to.deep.equal([]);
  });

  it('accepts a word that is not in the file', async () => {
    expect(await wordsIn({ 'jobs.json': jobs('a') }, { line: 'work other ' })).to.deep.equal(['after']);
  });

  for (const [what, [name, text]] of Object.entries({
    'comments and trailing commas': [
      'jobs.json',
      '// "\n{"u": "a//b,}", /* , */ "jobs": {"a": "/*", "1.10": [1,], // */\n},}',
    ],
    'a byte-order mark and CRLF': ['jobs.json', '\ufeff{ // x\r\n"jobs": {"a": 1,\r\n"1.10": 2}}'],
    'UTF-16': ['jobs.yaml', Buffer.from('\ufeffjobs:\r\n  a:\r\n  1.10:\r\n', 'utf16le')],
    'tags, merges and a repeated key': [
      'jobs.yaml',
      'x: &x { a: !reset [] }\nx: 1\njobs:\n  <<: *x\n  1.10: !override {}',
    ],
    'an anchor that is used often': ['jobs.yaml', `x: &x [1]\ny: [${'*x,'.repeat(200)}]\njobs: { a: *x, 1.10: *x }`],
    'a second document': ['jobs.yaml', '---\n{ jobs: { a: 1, 1.10: 2 } }\n---\nmore: 1'],
  })) {
    it(`reads a file with ${what}`, async () => {
      expect(await wordsIn({ [name]: text })).to.have.members(['a', '1.10']);
    });
  }

  it('follows a path of keys, and offers nothing where that leads to no mapping', async () => {
    const files = { f: '{"a": {"b.c": {"deep": 1}, "list": ["x"], "text": "x", "none": null}}' };
    const at = (keys) => wordsIn(files, { source: `{ read: f, keys: ${keys} }` });
    expect(await at('[a, b.c]')).to.deep.equal(['deep']);
    expect(await at('[]')).to.deep.equal(['a']);
    for (const key of ['list', 'text', 'none', 'constructor']) expect(await at(`[a, ${key}]`)).to.deep.equal([]);
  });

  it('describes a key by its text, or by its description', async () => {
    const cwd = folderWith({ 'jobs.yaml': 'jobs: { a: "tsc\\n\\e[2J-b", b: { description: Bee }, c: { run: x } }' });
    expect((await rowsIn(cwd, JOBS)).rows).to.have.members(['a\ttsc -b', 'b\tBee', 'c', 'fixed']);
  });

  for (const [pattern, rows] of Object.entries({
    '^\\w+': ['one', 'two'],
    '=(\\w+)$': ['a', 'b', 'c'],
    '^#.*|(?<description>\\w+)=(?<word>\\w+)': ['a\tone', 'b\ttwo'],
  })) {
    it(`offers the matches of ${pattern}`, async () => {
      const cwd = folderWith({ f: 'one=a\r\ntwo=b\r\n# three=c\r\n' });
      expect((await rowsIn(cwd, `{ read: f, matches: '${pattern}' }`)).rows).to.have.members([...rows, 'fixed']);
    });
  }

  it('gives up a pattern that would never end, and offers the other words', async () => {
    const { rows, log } = await rowsIn(folderWith({ f: `${'a'.repeat(99)}!` }), "{ read: f, matches: '(a+)+$' }");
    expect(rows).to.deep.equal(['fixed']);
    expect(log).to.include('f: not read within the limit of 1 s');
  });

  it('reads a file of 1 MiB, and none that is larger', async () => {
    const rowsAt = (size) => rowsIn(folderWith({ 'jobs.json': jobs('a').padEnd(size) }), JOBS);
    expect((await rowsAt(2 ** 20)).rows).to.include('a\tx');
    const { rows, log } = await rowsAt(2 ** 20 + 1);
    expect(rows).to.deep.equal(['fixed']);
    expect(log).to.include('jobs.json: larger than the limit of 1 MiB');
  });

  for (const [source, message] of Object.entries({
    '{ read: a }': '5:35: read needs keys or matches',
    '{ read: a, keys: b, matches: c }': '5:35: read takes either keys or matches',
    '{ read: [], keys: b }': '5:43: expected the name of a file',
    '{ read: a, key: b }': '5:46: unknown key "key". Did you mean "keys"?',
    '{ read: a, pattern: b }': '5:46: unknown key "pattern". Expected: read, keys, matches',
    '{ read: a, keys: { b: c } }': '5:52: expected a list, found a mapping',
    "{ read: a, matches: '(' }": '5:55: Invalid regular expression',
    "{ read: a, matches: '(?<name>a)' }": '5:55: a pattern with named groups needs one called word',
    '{ read: { option: --lost }, keys: b }': '5:43: ',
  })) {
    it(`refuses ${source}`, async () => {
      const { stderr, exitCode } = await runNode(TABRULE, ['completion', 'bash', '--from', definitionWith(source)]);
      expect(stderr).to.include(`work.yaml:${message}`);
      expect(exitCode).to.equal(2);
    });
  }
});

for (const name of ALL_SHELLS) {
  describe(`the read source in ${name}`, () => {
    it('follows an edit and a change of folder', () => {
      const cwd = folderWith({ 'jobs.json': jobs('job-one'), 'sub/jobs.json': jobs('job-three') });
      return withDefinition(name, definitionWith(JOBS), { cwd }, async (shell) => {
        expect(await shell.argumentsAfterTab('work j')).to.deep.equal(['job-one']);
        plant(cwd, { 'jobs.json': jobs('job-two') });
        expect(await shell.argumentsAfterTab('work j')).to.deep.equal(['job-two']);
        await shell.run('cd sub');
        expect(await shell.argumentsAfterTab('work j')).to.deep.equal(['job-three']);
      });
    });
  });
}

for (const name of SHELLS) {
  describe(`the read source at a prompt of ${name}`, () => {
    it('sees an edit between two TABs on one word', () => {
      const cwd = folderWith({ jobs: 'job-one\njob-other' });
      const file = join(folderWith(), 'work.yaml');
      plant(join(file, '..'), {
        'work.yaml': textWith("{ read: jobs, matches: '.+' }").replace(', filesIfNoneFits', ''),
      });
      return withDefinition(name, file, { cwd }, async (shell) => {
        shell.type('work j\t');
        await shell.waitFor('work job-o');
        plant(cwd, { jobs: 'job-on-edit' });
        shell.type('n\t');
        expect(await shell.waitFor(/work job-on\S/)).to.include('work job-on-');
      });
    });

    it("keeps the file's text as text", () => {
      // fish is given no word with a control character.
      const control = name === 'fish' ? [] : ['e\x1b[31m'];
      const words = ['test:unit', 'a$(touch ran)', 'b`touch ran`', `c 'd" e`, 'g;*', ...control];
      const cwd = folderWith({
        'jobs.json': JSON.stringify({ jobs: Object.fromEntries(words.map((it) => [it, it])) }),
      });
      return withDefinition(name, definitionWith(JOBS), { cwd }, async (shell) => {
        expect(await shell.argumentsAfterTab('work test:u')).to.deep.equal(['test:unit']);
        for (const word of words) expect(await shell.argumentsAfterTab(`work ${word[0]}`)).to.deep.equal([word]);
        expect(await shell.lineAfterTab('work ra')).to.equal('work ra');
      });
    });

    it('leaves the other words and the files on offer, whatever is wrong with the file', () => {
      const faults = {
        missing: {},
        damaged: { 'jobs.json': '{"jobs": {"a' },
        yaml: { 'jobs.yaml': 'jobs: [a\nb: }' },
        binary: { 'jobs.json': Buffer.from([255, 0, 1, 200]) },
        huge: { 'jobs.json': jobs('nothing').padEnd(2 ** 21) },
        folder: { 'jobs.json/': '' },
        loop: { 'jobs.json': { link: 'jobs.json' } },
        device: { 'jobs.json': { link: '/dev/zero' } },
        fifo: {},
      };
      const cwd = folderWith();
      for (const [fault, files] of Object.entries(faults)) plant(join(cwd, fault), { 'notes.txt': '', ...files });
      execFileSync('mkfifo', [join(cwd, 'fifo/jobs.json')]);
      return withDefinition(name, definitionWith(JOBS), { cwd }, async (shell) => {
        for (const fault of Object.keys(faults)) {
          await shell.run(`cd ${join(cwd, fault)}`);
          expect(await shell.lineAfterTab('work fi'), fault).to.equal('work fixed ');
          expect(await shell.lineAfterTab('work no'), fault).to.equal('work notes.txt ');
        }
      });
    });
  });
}
