import { expect } from 'chai';
import { arg, commandLine, dispatcher, many, number, on, option, optional, suggest, under } from 'tabrule';
import { offered } from '../support/offered.js';
import { rejection } from '../support/rejection.js';

const read = (match) => ({ ...match.args, ...match.options });
const words = optional(many(arg('words', ['cow', 'cat'])));
const command = (name, ...options) => on([name, words], { options }, read);

describe('the wider grammar of options', () => {
  const verbose = option('--verbose', { short: '-v' });
  const tool = dispatcher({ options: [verbose, option('--quiet', { short: '-q', local: true })] }, [
    command(
      'paint',
      option('--color', { short: '-c', aliases: ['--colour'], value: ['always', 'never'], preset: 'always' }),
    ),
    command('wait', option('--for', { value: number(), preset: '5', default: 0 }), option('--dry-run')),
    command(
      'build',
      option('--cache', { aliases: ['--keep'], negatable: true, default: true }),
      option('--fresh', { conflicts: ['--cache'] }),
    ),
    command('sign', option('--seal', { negatable: true, required: true })),
    command('move', option('--to', { values: [['north', 'south'], number()], default: ['north', '1'] })),
    command('set', option('--pair', { values: [['a', 'b'], suggest([])], repeatable: true })),
    command('feed', option('--with', { value: ['seed', 'worm'], variadic: true })),
    command('show', option('--view', { short: '-v', value: ['side'] })),
    under(
      'pen',
      { options: [option('--size', { value: ['big'], required: true }), option('--near', { local: true })] },
      [command('fill'), command('sell', option('--size', { value: number() }))],
    ),
  ]);

  for (const [line, expected] of Object.entries({
    paint: {},
    'paint --color cow': { color: 'always', words: ['cow'] },
    'paint --colour=never': { color: 'never' },
    'paint -vc': { color: 'always', verbose: true },
    'paint -cnever': { color: 'never' },
    'wait --dry-run': { for: 0, dryRun: true },
    'wait --for': { for: 5 },
    build: { cache: true },
    'build --no-keep --fresh': { cache: false, fresh: true },
    'sign --no-seal': { seal: false },
    move: { to: ['north', 1] },
    'move --to=south -2 cat': { to: ['south', -2], words: ['cat'] },
    'set --pair a 1 --pair b -x': {
      pair: [
        ['a', '1'],
        ['b', '-x'],
      ],
    },
    'feed --with seed worm seed -v cow': { with: ['seed', 'worm', 'seed'], verbose: true, words: ['cow'] },
    'feed --with seed -- cow': { with: ['seed'], words: ['cow'] },
    'feed --with=seed cow': { with: ['seed'], words: ['cow'] },
    '-v show -v side': { verbose: true, view: 'side' },
    'show --verbose': { verbose: true },
    'pen --near fill --size big': { size: 'big' },
    'pen sell --size 3': { size: 3 },
    'pen sell': {},
  })) {
    it(`parses "${line}"`, async () => expect(await tool.run(line)).to.deep.equal(expected));
  }

  for (const [line, message] of Object.entries({
    'paint --color never': 'As a value of --color, it must be attached: "--color=never".',
    'paint --color=': '"" is not a value of --color',
    'paint --color --colour': 'option --color can be given only once',
    'build --cache --no-cache': 'option --no-cache cannot be used with --cache',
    'build --no-cache=1': 'option --no-cache takes no value',
    'build --keep --fresh': 'option --fresh cannot be used with --cache',
    'move --to north': 'option --to needs 2 values (word 4). Expected: a number',
    'move --to north south': '"south" is not a value of --to (word 4). Expected: a number',
    'feed --with': 'option --with needs a value',
    'feed --with seed cow': '"cow" is not a value of --with',
    'paint -q': '"-q" is not an option here',
    'pen fill --near': '"--near" is not an option here',
    'pen fill': 'option --size is required',
  })) {
    it(`refuses "${line}"`, async () => expect(await rejection(tool.run(line))).to.include(message));
  }

  for (const [line, expected] of Object.entries({
    'paint --color c': ['cow', 'cat'],
    'paint --colour=n': ['--colour=never'],
    'paint --colour --': ['--verbose'],
    'build --no-c': ['--no-cache'],
    'build --no-cache --': ['--fresh', '--verbose'],
    'set --pair a 1 --pair ': ['a', 'b'],
    'move --to north 1 co': ['cow'],
    'feed --with seed w': ['worm'],
    'feed --with seed --v': ['--verbose'],
    '--q': ['--quiet'],
    'paint --q': [],
    'show -v ': ['side'],
  })) {
    it(`completes "${line}"`, async () => expect(await offered(tool, line)).to.deep.equal(expected));
  }

  it('reads a name as the option that has it there', () => {
    const { get } = tool.dispatch('-q -v show').firstMatch;
    expect([get('-v'), get(verbose), get('--quiet')]).to.deep.equal([undefined, true, true]);
    expect(['build', 'build --no-cache'].map((line) => tool.dispatch(line).firstMatch.get('--no-cache'))).to.deep.equal(
      [false, true],
    );
  });
});

describe('a mistaken option', () => {
  const value = ['a', 'b'];
  const values = [value, value];

  for (const [message, settings] of Object.entries({
    'aliases must be an array': { aliases: '--y' },
    'alias "y": a name is': { aliases: ['y'] },
    'it has the name "-x" twice': { short: '-x', aliases: ['-x'] },
    'it has the name "--no-x" twice': { negatable: true, aliases: ['--no-x'] },
    'preset needs a value': { preset: 'a' },
    'variadic needs a value': { variadic: true },
    'variadic must be true or false': { value, variadic: 2 },
    'the preset "c" is not one of its values': { value, preset: 'c' },
    'the default "0" is not one of its values': { value: number({ min: 1 }), default: 0 },
    'the default "c" is not one of its values': { value, variadic: true, default: ['a', 'c'] },
    'the default "d" is not one of its values': { values, default: ['a', 'd'] },
    'the default must be an array of 2 values': { values, default: 'a' },
    'values holds a source for each word': { values: value },
    'values cannot be combined with value': { values, value },
    'values cannot be combined with preset': { values, preset: 'a' },
    'values cannot be combined with variadic': { values, variadic: true },
    'preset cannot be combined with variadic': { value, preset: 'a', variadic: true },
    'negatable cannot be combined with value': { value, negatable: true },
    'negatable cannot be combined with repeatable': { negatable: true, repeatable: true },
    'commandLine() takes the rest': { values: [value, commandLine()] },
  })) {
    it(`throws: ${message}`, () => expect(() => option('--x', settings)).to.throw(`--x: ${message}`));
  }

  const both = (outer, ...inner) => dispatcher({ options: outer }, [command('go', ...inner)]);
  for (const [message, build] of Object.entries({
    '-x: negatable needs a name': () => option('-x', { negatable: true }),
    '--no-x: negatable needs a name': () => option('--no-x', { negatable: true }),
    'option "--no-x" is already used by --x': () => both([option('--x', { negatable: true }), option('--no-x')]),
    'option "--y" is already used by --x': () => both([option('--x', { aliases: ['--y'] }), option('--y')]),
    '--y conflicts with "--x", which is no option here': () =>
      both([option('--x', { local: true })], option('--y', { conflicts: ['--x'] })),
    '--x conflicts with "--y", which is no option here': () =>
      both([option('--x', { local: true, conflicts: ['--y'] })], option('--y')),
    '--q conflicts with "-v", which names both --verbose and --view': () =>
      both(
        [option('--verbose', { short: '-v' }), option('--q', { conflicts: ['-v'] })],
        option('--view', { short: '-v' }),
      ),
  })) {
    it(`throws: ${message}`, () => expect(build).to.throw(message));
  }
});
