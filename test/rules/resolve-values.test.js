import { expect } from 'chai';
import { arg, before, dispatcher, list, many, number, on, option, rewrite, suggest, under } from 'tabrule';
import * as v from 'valibot';
import { z } from 'zod';
import { offered } from '../support/offered.js';
import { rejection } from '../support/rejection.js';

const read = (match) => ({ ...match.args, ...match.options });
const text = suggest([]);
const having = (...options) => dispatcher([on('go', { options }, read), on('other', read)]);

/** What the handler gets, or else the error's message. */
async function run(subject, line, env = {}) {
  Object.assign(process.env, env);
  try {
    return await subject.run(line);
  } catch (error) {
    expect(error.name).to.equal('NoMatchError');
    return error.message;
  } finally {
    for (const name of Object.keys(env)) delete process.env[name];
  }
}

describe('env', () => {
  const port = { value: number({ max: 99 }), default: 3 };

  for (const [settings, variable, expected] of [
    [port, '80', { x: 80 }],
    [port, '', { x: 3 }],
    [port, '100', '"100" in TOOL_X is not a value of --x. Expected: a number up to 99'],
    [{ value: text, required: true }, 'a b', { x: 'a b' }],
    [{ value: text, required: true }, '', 'option --x is required. Give it, or set TOOL_X.'],
    [{ value: text, repeatable: true }, 'a b', { x: ['a b'] }],
    [{ value: number(), variadic: true }, ' 1  2', { x: [1, 2] }],
    [{ values: [text, number()] }, 'a 2', { x: ['a', 2] }],
    [{ values: [text, text] }, 'a', 'the text in TOOL_X is not a value of --x. Expected: 2 words'],
    [{}, 'TRUE', { x: true }],
    [{ default: true }, '0', { x: false }],
    [{}, 'ja', '"ja" in TOOL_X is not a value of --x. Expected: true, 1, yes, on, false, 0, no, off'],
    [{ repeatable: true }, '3', { x: 3 }],
    [{ value: text, parse: (it) => it.length }, 'abc', { x: 3 }],
    [
      { value: text, parse: z.string().min(2, 'too short') },
      'a',
      'the text in TOOL_X is not a value of --x: too short',
    ],
  ]) {
    it(`makes ${JSON.stringify(expected)} of "${variable}"`, async () => {
      const subject = having(option('--x', { ...settings, env: 'TOOL_X' }));
      expect(await run(subject, 'go', { TOOL_X: variable })).to.deep.equal(expected);
    });
  }

  it('lets a bad variable stop only a command that falls back on it', async () => {
    const local = option('--y', { ...port, env: 'TOOL_X', local: true });
    const subject = dispatcher({ options: [local] }, [
      before(() => {}),
      ...having(option('--x', { ...port, env: 'TOOL_X' })).rules,
    ]);
    expect(await run(subject, 'other', { TOOL_X: 'bad' })).to.deep.equal({});
    expect(await run(subject, 'go --x 1', { TOOL_X: 'bad' })).to.deep.equal({ x: 1 });
  });

  it('gives way to a conflicting option on the line, but not to another variable', async () => {
    const subject = having(option('--a', { env: 'TOOL_A', conflicts: ['--b'] }), option('--b', { env: 'TOOL_B' }));
    expect(await run(subject, 'go --b', { TOOL_A: '1' })).to.deep.equal({ b: true });
    expect(await run(subject, 'go', { TOOL_A: '1', TOOL_B: '0' })).to.deep.equal({ a: true, b: false });
    expect(await run(subject, 'go', { TOOL_A: '1', TOOL_B: '1' })).to.equal(
      'option --a (from TOOL_A) cannot be used with --b (from TOOL_B).',
    );
  });
});

describe('requires', () => {
  const subject = having(
    option('--sign', { requires: ['-k'], negatable: true, env: 'TOOL_SIGN' }),
    option('--key', { short: '-k', value: number(), env: 'TOOL_KEY' }),
  );

  for (const [line, env, expected] of [
    ['go --sign', {}, 'option --sign needs -k. Give it, or set TOOL_KEY.'],
    ['go', { TOOL_SIGN: '1' }, 'option --sign (from TOOL_SIGN) needs -k. Give it, or set TOOL_KEY.'],
    ['go --sign --key 0', {}, { sign: true, key: 0 }],
    ['go --sign', { TOOL_KEY: '7' }, { sign: true, key: 7 }],
    ['go --no-sign', {}, { sign: false }],
  ]) {
    it(`judges "${line}" with ${JSON.stringify(env)}`, async () =>
      expect(await run(subject, line, env)).to.deep.equal(expected));
  }
});

describe('parse', () => {
  const double = (value) => value + value;

  for (const [settings, line, x] of [
    [{ value: number() }, '--x 2', 4],
    [{ value: number(), default: 2 }, '', 4],
    [{ value: text, default: 'a' }, '', 'aa'],
    [{ value: text, default: 2 }, '', 2],
    [{ value: text, preset: 'a' }, '--x', 'aa'],
    [{ value: text, preset: true }, '--x', true],
    [{ value: text, repeatable: true }, '--x a --x b', ['aa', 'bb']],
    [{ value: text, variadic: true }, '--x a b', ['aa', 'bb']],
    [{ value: text, variadic: true }, '', undefined],
    [{ values: [text, text] }, '--x a b', 'a,ba,b'],
    [{ value: list(text) }, '--x a,b', 'a,ba,b'],
    [{ value: text }, '', undefined],
  ]) {
    it(`gives ${JSON.stringify(x)} for "${line}" with ${Object.keys(settings).join(' and ')}`, async () => {
      const subject = having(option('--x', { ...settings, parse: double }));
      expect(await run(subject, `go ${line}`)).to.deep.equal(x === undefined ? {} : { x });
    });
  }

  for (const [library, parse] of Object.entries({
    zod: z.string().regex(/^\d+$/, 'digits only').transform(Number),
    valibot: v.pipe(v.string(), v.digits('digits only'), v.transform(Number)),
    'an async schema': z
      .string()
      .refine(async (it) => /^\d+$/.test(it), 'digits only')
      .transform(Number),
    'an async function': async (it) => (/^\d+$/.test(it) ? Number(it) : Promise.reject(new Error('digits only'))),
  })) {
    it(`works with ${library}`, async () => {
      const subject = dispatcher([on(many(arg('id', { parse })), read)]);
      expect(await run(subject, '1 2')).to.deep.equal({ id: [1, 2] });
      expect(await run(subject, '1 x')).to.equal('"x" is not a value of <id>: digits only');
    });
  }

  it('runs once for a line, before any handler, and never at TAB', async () => {
    const log = [];
    const parse = (it) => (log.push('parse'), BigInt(it));
    const size = option('--size', { value: suggest(['1']), parse });
    const id = arg('id', { parse: Number });
    const subject = dispatcher({ options: [size] }, [
      before((match) => log.push(match.get(size))),
      under(['pen', id], [on('go', (match) => [match.get(size), match.parent.get(id), match.parent.get(size)])]),
      rewrite('home', 'pen 7 go'),
    ]);
    expect(await offered(subject, '--size 1 pen 7 ')).to.deep.equal(['go']);
    expect(await run(subject, 'home --size 1')).to.deep.equal([1n, 7, 1n]);
    expect(log.splice(0)).to.deep.equal(['parse', 1n, 1n]);
    expect(await rejection(subject.run('home --size x'))).to.include('"x" is not a value of --size');
    expect(log).to.deep.equal(['parse']);
  });

  it('runs when a match is run by itself, and for the default of a local option above', async () => {
    const size = option('--size', { value: text, default: 'a', parse: double, local: true });
    const subject = dispatcher({ options: [size] }, [on('go', (match) => match.get(size))]);
    expect(await subject.dispatch('go').firstMatch.run()).to.equal('aa');
  });
});

describe('a mistaken env, requires or parse', () => {
  for (const [message, build] of Object.entries({
    '--x: env is the name of a variable': () => option('--x', { env: '$HOME' }),
    '--x: requires must be an array': () => option('--x', { requires: '--y' }),
    '--x: it requires itself': () => option('--x', { requires: ['--x'] }),
    '--x: it both requires "--y" and conflicts': () => option('--x', { requires: ['--y'], conflicts: ['--y'] }),
    '--x requires "--y", which is no option here': () => having(option('--x', { requires: ['--y'] })),
    '--x requires "--y", which cannot be used with it': () =>
      having(option('--x', { requires: ['--y'] }), option('--y', { conflicts: ['--x'] })),
    '--x: parse needs a value': () => option('--x', { parse: Number }),
    '--x: parse must be a function or a Standard Schema': () => option('--x', { value: text, parse: /a/ }),
    'arg "x": parse must be a function': () => arg('x', { parse: 'int' }),
  })) {
    it(`throws: ${message}`, () => expect(build).to.throw(message));
  }
});
