import { expect } from 'chai';
import {
  arg,
  before,
  chain,
  delegate,
  dispatcher,
  lastRule,
  many,
  nextRule,
  on,
  option,
  rewrite,
  under,
} from 'tabrule';
import { Eq, Tokens } from 'tabrule/rules';
import { rejection } from '../support/rejection.js';

describe('a dispatcher', () => {
  let log;
  const note = (text, then) => async () => {
    await null;
    log.push(text);
    return then ? then() : text;
  };
  beforeEach(() => (log = []));

  it('matches without running, and then runs the first match', async () => {
    const dispatch = dispatcher([on('a', note('one')), on(/^a/, note('two'))]).dispatch('a');
    expect([dispatch.matches.length, dispatch.hasMatches, log]).to.deep.equal([2, true, []]);
    expect([await dispatch.run(), log]).to.deep.equal(['one', ['one']]);
  });

  it('passes arguments to handlers', async () => {
    expect(await dispatcher([on('add', (match, a, b) => a + b)]).run('add', 1, 2)).to.equal(3);
  });

  it('never splits a word of argv', async () => {
    const words = many(arg('word'));
    const subject = dispatcher([under(/^say/, [on(words, (match) => match.get(words))])]);
    expect(await subject.run(['say', 'a b', '', '-x'])).to.deep.equal(['a b', '', '-x']);
    expect(new Tokens({ tokens: ['a'], prefix: true }).match(['a', 'b c', '']).leftoverWords).to.deep.equal([
      'b c',
      '',
    ]);
  });

  it('takes a predicate or a rule as a pattern', async () => {
    const subject = dispatcher([
      on((path) => path.length === 1, note('short')),
      on(new Eq({ string: 'long' }), note('long')),
    ]);
    expect([await subject.run('x'), await subject.run('long')]).to.deep.equal(['short', 'long']);
  });

  it('adds rules at either end', async () => {
    const subject = dispatcher([on('a', note('middle'))]);
    subject.addRule(on('a', note('last')));
    subject.unshiftRule(on('a', note('first')));
    expect([subject.rules.length, await subject.run('a')]).to.deep.equal([3, 'first']);
  });

  it('gives its delimiter and case to its rules', async () => {
    const name = arg('name', ['Ann']);
    const subject = dispatcher({ delimiter: '/', caseSensitive: false }, [
      under('users', [on(name, (match) => match.get(name))]),
    ]);
    expect(await subject.run('/USERS/ann')).to.equal('Ann');
    expect(await subject.complete('/users/')).to.deep.equal(['/users/Ann']);
  });

  it('goes on at nextRule and stops at lastRule', async () => {
    const subject = dispatcher([on('a', note(1, nextRule)), before(note(2)), on('a', note(3))]);
    expect([await subject.run('a'), log.splice(0)]).to.deep.equal([3, [1, 2, 3]]);
    subject.unshiftRule(before(note(0, lastRule)));
    expect([await subject.run('a'), log]).to.deep.equal([undefined, [0]]);
  });

  it('runs chain only on the way to a later rule', async () => {
    const subject = dispatcher([under('a', [chain(note('chain')), on('b', note('b'))]), on(['a', 'c'], note('c'))]);
    await subject.run('a b');
    await subject.run('a c');
    expect(log).to.deep.equal(['chain', 'b', 'c']);
  });

  it('shows before the options of the whole line', async () => {
    const loud = option('--loud');
    await dispatcher({ options: [loud] }, [before((match) => log.push(match.get(loud))), on('a', () => {})]).run(
      'a --loud',
    );
    expect(log).to.deep.equal([true]);
  });

  it('rewrites from the outermost dispatcher, with options and arguments', async () => {
    const loud = option('--loud');
    const inner = dispatcher([rewrite(['hi', arg('who')], (match) => ['greet', match.args.who])]);
    const greet = on(['greet', arg('who')], (match, extra) => [match.args.who, match.get(loud), extra]);
    expect(
      await dispatcher({ options: [loud] }, [greet, under('x', [delegate(inner)])]).run(
        ['x', 'hi', 'a b', '--loud'],
        7,
      ),
    ).to.deep.equal(['a b', true, 7]);
  });

  it('names a rewrite cycle, also one that never repeats', async () => {
    const subject = dispatcher([rewrite('a', 'b'), rewrite('b', 'a'), rewrite(/^x/, (match) => `${match.path}x`)]);
    expect(await rejection(subject.run('a'))).to.equal('rewrite cycle: "a" -> "b" -> "a"');
    expect(await rejection(subject.run('x'))).to.include('rewrite cycle: "x" -> "xx"');
  });

  it('delegates matching and completing, even to itself', async () => {
    const subject = dispatcher([on('list', note('list'))]);
    subject.addRule(under('sudo', [delegate(subject)]));
    expect(await subject.run('sudo sudo list')).to.equal('list');
    expect(await subject.complete('sudo l')).to.deep.equal(['sudo list']);
    subject.addRule(delegate(subject));
    expect(await rejection(subject.run('list'))).to.include('delegate in a circle');
  });

  it('completes whole paths without repeats', async () => {
    const subject = dispatcher([on(['a', 'bb'], note()), on(['a', ['bb', 'bc']], note())]);
    expect(await subject.complete('a')).to.deep.equal(['a']);
    expect(await subject.complete('a ')).to.deep.equal(['a bb', 'a bc']);
  });

  it('calls no provider while matching', async () => {
    await dispatcher([on(arg('x', note('provider')), () => {})]).run('word');
    expect(log).to.deep.equal([]);
  });

  it('rejects a path that nothing matches, or that is no path', async () => {
    expect(await rejection(dispatcher([on('a', note())]).run('b'))).to.include('"b" is not a command');
    expect(await rejection(dispatcher([]).run(null))).to.include('a path is a string');
  });
});
