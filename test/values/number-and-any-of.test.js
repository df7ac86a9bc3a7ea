import { expect } from 'chai';
import { anyOf, arg, commandLine, dispatcher, files, list, number, on, option, pair, suggest } from 'tabrule';
import { folderWith } from '../support/folders.js';
import { offered } from '../support/offered.js';
import { rejection } from '../support/rejection.js';

const taking = (source) => dispatcher({ options: [option('--all')] }, [on(arg('it', source), ({ args }) => args.it)]);

describe('number()', () => {
  it('reads decimals', async () => {
    const values = await Promise.all(
      ['0', '-0', '007', '+3', '-2.5', '.5', '-.5'].map((word) => taking(number()).run([word])),
    );
    expect(values).to.deep.equal([0, 0, 7, 3, -2.5, 0.5, -0.5]);
  });

  for (const word of ['', ' 1', '1\n', '0x10', '1e3', '1_000', '1,5', 'Infinity', 'NaN', '.']) {
    it(`refuses ${JSON.stringify(word)}`, async () => {
      expect(await rejection(taking(number()).run([word]))).to.match(/Expected: a number$/);
    });
  }

  it('refuses one that is too large to hold, and names the limit', async () => {
    const message = await rejection(taking(number()).run(['9'.repeat(400)]));
    expect(message).to.include(`Expected: a number up to ${Number.MAX_VALUE}`);
  });

  it('accepts both ends of its range', async () => {
    const subject = taking(number({ min: 1, max: 9, integer: true }));
    expect([await subject.run('1'), await subject.run('9')]).to.deep.equal([1, 9]);
  });

  for (const [word, source, expected] of [
    ['10', number({ min: 1, max: 9 }), 'a number from 1 to 9'],
    ['-1', number({ min: 0 }), 'a number of 0 or more'],
    ['1.5', number({ max: 3, integer: true }), 'a whole number up to 3'],
    ['9007199254740993', number({ integer: true }), 'a whole number'],
    ['1,0', list(number({ min: 1 })), '<number>,... with a number of 1 or more'],
    ['soon', anyOf(['now'], number()), 'now, a number'],
  ]) {
    it(`says that it expects ${expected}`, async () => {
      expect(await rejection(taking(source).run([word])))
        .to.include(`"${word}"`)
        .and.include(`Expected: ${expected}`);
    });
  }
});

describe('anyOf()', () => {
  const cwd = folderWith({ 'stats.txt': '', 'src/main.ts': '' });

  it('takes its value from the first part that accepts the word', async () => {
    const subject = taking(anyOf(['0'], number(), suggest([])));
    expect(await Promise.all(['0', '1', 'x'].map((word) => subject.run(word)))).to.deep.equal(['0', 1, 'x']);
  });

  it('takes a word with a dash only if a part names it', async () => {
    const subject = taking(anyOf(files(), ['-x'], /^-y$/));
    expect([await subject.run('-x'), await subject.run('-y')]).to.deep.equal(['-x', '-y']);
    expect(await rejection(subject.run('-z'))).to.include('"-z" is not an option');
  });

  it('offers what each part does, also inside a list or a pair', async () => {
    const source = anyOf(
      ['stdin', 'src/gone'],
      anyOf(files(), () => ['stream']),
    );
    expect(await offered(taking(source), 'st', { cwd })).to.have.members(['stdin', 'stats.txt', 'stream']);
    expect(await offered(taking(list(source)), 'stdin,st', { cwd })).to.have.members([
      'stdin,stats.txt',
      'stdin,stream',
    ]);
    expect(await offered(taking(pair({ a: source })), 'a=src/', { cwd })).to.have.members([
      'a=src/gone',
      'a=src/main.ts',
    ]);
  });
});

describe('a mistaken number() or anyOf()', () => {
  for (const [message, build] of Object.entries({
    'number: no number lies from min 2 to max 1': () => number({ min: 2, max: 1 }),
    'number: no whole number lies': () => number({ min: 0.2, max: 0.8, integer: true }),
    'number: min and max must be numbers': () => number({ min: '1' }),
    'number: unknown setting "int"': () => number({ int: true }),
    'number: expected settings': () => number(1, 9),
    'anyOf: expected at least one source': () => anyOf(),
    'anyOf: values come from an array': () => anyOf('a', 'b'),
    'anyOf: commandLine() takes the rest': () => anyOf(['a'], commandLine()),
  })) {
    it(`throws: ${message}`, () => expect(build).to.throw(message));
  }
});
