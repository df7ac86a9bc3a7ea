// Each limit refuses clearly, and what is just below it works, under a cap on memory. A cost that grew faster than the
// input would not end in any time that a test runner allows.
import { existsSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { arg, dispatcher, many, on, option, optional, under } from 'tabrule';
import { fish, lex, posix } from './support/lexer.js';
import { folderWith } from './support/folders.js';
import { scaled } from './support/grammars.js';
import { offeredFrom, plainReply, runNode, TABRULE } from './support/run.js';
import { FARM, SHELLS, withShell } from './support/shells.js';

const NODE_OPTIONS = '--max-old-space-size=256';
const nest = (depth, wrap, inner) => Array.from({ length: depth }).reduce(wrap, inner);
const nothing = () => {};

async function farmReply(line, values) {
  const HOME = folderWith({ 'values.json': JSON.stringify(values) });
  const reply = await plainReply(FARM, line, { env: { HOME, NODE_OPTIONS, TABRULE_DEBUG: join(HOME, 'log') } });
  return {
    reply,
    errors: readFileSync(join(HOME, 'log'), 'utf8')
      .match(/ error .*/g)
      ?.join(),
  };
}

async function refusalOf(text, size) {
  const cwd = folderWith({ d: text });
  if (size) truncateSync(join(cwd, 'd'), size);
  const { stderr, exitCode } = await runNode(TABRULE, ['completion', 'bash', '--from', 'd'], {
    cwd,
    env: { NODE_OPTIONS },
  });
  expect(exitCode).to.equal(2);
  return stderr;
}

describe('limits', () => {
  it('a line of 64 KiB', async () => {
    const line = (bytes) => `farm pick ${'x '.repeat(32_000)}`.padEnd(bytes - 1) + 'a';
    expect(await farmReply(line(65_536), ['alpha'])).to.deep.equal({ reply: ['alpha'], errors: undefined });
    const { reply, errors } = await farmReply(line(65_537), ['alpha']);
    expect([reply, errors.includes('longer than 64 KiB')]).to.deep.equal([[], true]);
  });

  for (const name of SHELLS) {
    it(`a longer line in ${name}`, () =>
      withShell(name, { program: FARM, cwd: folderWith() }, async (shell) => {
        // Typing so much would take the shell minutes, so its function is given the line directly.
        const call = {
          bash: `COMP_LINE="farm $(printf 'weather %.0s' {1..20000})"; COMP_POINT=\${#COMP_LINE}; _tabrule_farm farm`,
          // Outside a completion, zsh could not list the files that it falls back on.
          zsh: "_tabrule_farm__show() { :; }; () { local -a words=(farm $(printf 'weather %.0s' {1..20000})); local -A compstate; CURRENT=20002 _tabrule_farm }",
          fish: 'complete -C "farm "(string repeat -n 20000 "weather ")',
        };
        const log = join(shell.home, 'log');
        await shell.run(name === 'fish' ? `set -gx TABRULE_DEBUG ${log}` : `export TABRULE_DEBUG=${log}`);
        expect(await shell.run(call[name])).to.equal('');
        expect(existsSync(log) && readFileSync(log, 'utf8')).to.include('longer than 64 KiB');
      }));
  }

  it('100,000 candidates', async () => {
    const values = (length) => Array.from({ length }, (_, at) => `v${at}`);
    expect((await farmReply('farm pick ', values(100_000))).reply).to.have.length(100_000);
    const { reply, errors } = await farmReply('farm pick ', values(100_001));
    expect([reply, errors.includes('more than 100000 candidates')]).to.deep.equal([[], true]);
  });

  it('a definition file of 16 MiB', async () => {
    const start = 'version: 1\nname: a\nrules: [{on: word}]\n#';
    const file = join(folderWith({ d: start.padEnd(scaled(16 * 1024 * 1024), 'x') }), 'd');
    expect(await offeredFrom(file, 'a ', { env: { NODE_OPTIONS } })).to.deep.equal(['word']);
    expect(await refusalOf(start, 16 * 1024 * 1024 + 1)).to.equal('tabrule: d: larger than the limit of 16 MiB\n');
    expect(await refusalOf(start, 2 ** 33)).to.include('16 MiB');
  });

  it('a definition file that would not fit in memory (--full)', async () => {
    expect(await refusalOf(`[${'a,'.repeat(8_000_000)}]`)).to.include('too large for the memory');
  });

  it('nesting of 64 in a file', async () => {
    const rules = (depth) =>
      JSON.stringify({
        version: 1,
        name: 'a',
        rules: nest(depth, (inner) => [{ under: 'x', rules: inner }], [{ on: 'end' }]),
      });
    expect(await offeredFrom(join(folderWith({ d: rules(64) }), 'd'), `a ${'x '.repeat(64)}`)).to.deep.equal(['end']);
    const indented = Array.from({ length: scaled(3000) }, (_, at) => `${' '.repeat(at)}a:`).join('\n');
    for (const text of [
      rules(65),
      `{"a": ${'['.repeat(scaled(15_000_000))}`,
      '- '.repeat(scaled(7_000_000)),
      indented,
    ]) {
      expect(await refusalOf(text)).to.match(/^d:\d+:\d+: nested .*64 levels/);
    }
  });

  it('nesting of 64 in code', () => {
    const rules = (depth) => nest(depth, (inner) => [under('x', inner)], [on('end', nothing)]);
    expect(dispatcher(rules(64)).dispatch(`${'x '.repeat(64)}end`).hasMatches).to.equal(true);
    expect(() => dispatcher(rules(65))).to.throw('nested more than 64 deep');
    expect(() =>
      on(
        nest(65, (inner) => optional(inner), 'x'),
        nothing,
      ),
    ).to.throw('nested more than 64 deep');
  });

  it('the expansion of YAML aliases', async () => {
    const levels = Array.from(
      { length: 12 },
      (_, at) => `a${at + 1}: &a${at + 1} [${Array(9).fill(`*a${at}`).join()}]`,
    );
    expect(await refusalOf(['a0: &a0 lol', ...levels].join('\n'))).to.match(/^d:7:\d+: aliases expand to more than/);
  });
});

describe('below the limits', () => {
  it('nested optional and many take a long line in one pass', async () => {
    const token = nest(21, (inner) => many(optional(inner), optional('x')), 'x');
    const subject = dispatcher([on([token, 'end'], nothing)]);
    const words = Array(5000).fill('x');
    expect(await subject.complete([...words, 'e'])).to.have.length(1);
    expect(subject.dispatch([...words, 'end']).hasMatches).to.equal(true);
    expect(subject.dispatch([...words, 'no']).hasMatches).to.equal(false);
  });

  it('many words and options are read once each', async () => {
    const [word, verbose] = [arg('word'), option('-v', { repeatable: true })];
    const subject = dispatcher({ options: [verbose] }, [
      under(many(word), [on('end', (match) => [match.get(word).length, match.get(verbose)])]),
    ]);
    expect(await subject.run([...Array(100_000).fill(['x', '-v']).flat(), 'end'])).to.deep.equal([100_000, 100_000]);
  });

  it('thousands of commands are thinned without losing one that fits', async () => {
    const subject = dispatcher(Array.from({ length: 3000 }, (_, at) => on(`c${at}`, { aliases: [`a${at}`] }, nothing)));
    expect(await subject.complete(['a299'])).to.have.length(11);
    expect(await subject.complete([''])).to.have.length(6000);
  });

  it('the lexers read any repeated opening once', () => {
    for (const unit of ['$(', '"$(', '${', '(', '`', '\\', '1', '$(x)', "$'\\xc3", '{$']) {
      for (const dialect of [posix, fish])
        expect(lex(unit.repeat(scaled(200_000)), dialect).typed.raw.length).to.be.at.most(
          unit.length * scaled(200_000),
        );
    }
  });
});
