import { expect } from 'chai';
import { arg, dispatcher, on, under } from 'tabrule';
import {
  Alternation,
  Always,
  Chain,
  CodeRef,
  Dispatch,
  Empty,
  Enum,
  Eq,
  Intersection,
  Metadata,
  Regex,
  Rule,
  Sequence,
  Tokens,
  Under,
} from 'tabrule/rules';

const found = (rule, path) => {
  const match = rule.match(path);
  return match && [match.positionalCaptures, match.leftover];
};
const eq = (string, more) => new Eq({ string, ...more });

describe('rule classes', () => {
  it('Tokens captures its words, through nested alternatives', () => {
    const rule = new Tokens({ tokens: ['ticket', ['show', ['view', /^d/]], /^\d+$/] });
    expect(found(rule, ' ticket  display 42 ')).to.deep.equal([['ticket', 'display', '42'], '']);
    expect(found(rule, 'ticket show x')).to.equal(undefined);
    expect(found(rule, 'ticket show 1 2')).to.equal(undefined);
  });

  it('Tokens has a delimiter and a leftover', () => {
    expect(found(new Tokens({ tokens: ['a'], delimiter: '/', prefix: true }), '/a//b c/d')).to.deep.equal([
      ['a'],
      'b c/d',
    ]);
  });

  it('Tokens can ignore case, in matching and in completing', async () => {
    const rule = new Tokens({ tokens: ['Show', /^x$/, 'All'], caseSensitive: false });
    expect(found(rule, 'SHOW X all')).to.deep.equal([['SHOW', 'X', 'all'], '']);
    expect(await rule.complete('show x a')).to.deep.equal(['show x All']);
    expect(await new Tokens({ tokens: ['Show'] }).complete('s')).to.deep.equal([]);
  });

  it('Regex gives positional and named captures, and none without a group', () => {
    const match = new Regex({ regex: /^(?<verb>\w+) (\d+)/, prefix: true }).match('add 12 more');
    expect([match.pos(1), match.pos(2), match.named('verb'), match.leftover]).to.deep.equal([
      'add',
      '12',
      'add',
      ' more',
    ]);
    expect(match.named('constructor')).to.equal(undefined);
    expect(found(new Regex({ regex: /a/ }), 'cat')).to.deep.equal([[], '']);
  });

  it('a global regex matches every time', () => {
    for (const rule of [new Regex({ regex: /a/g }), new Tokens({ tokens: [/a/g] })]) {
      expect([rule.match('a'), rule.match('a')]).to.not.include(undefined);
    }
  });

  it('Eq and Enum work as prefixes, the longest first', async () => {
    expect(found(eq('go', { prefix: true }), 'go home')).to.deep.equal([[], ' home']);
    expect(found(new Enum({ enum: ['go', 'gone'], prefix: true }), 'gone home')).to.deep.equal([[], ' home']);
    expect(found(eq('go'), 'go home')).to.equal(undefined);
    expect(await new Enum({ enum: ['Red', 'rose', 'blue'], caseSensitive: false }).complete('r')).to.deep.equal([
      'Red',
      'rose',
    ]);
  });

  it('Eq matches argv by words', () => {
    expect(!!eq('a b').match(['a', 'b'])).to.equal(true);
    expect(!!eq('a b').match(['a b'])).to.equal(true);
    expect(!!eq('a b').match(['a'])).to.equal(false);
  });

  it('CodeRef takes its captures from the function', () => {
    const rule = new CodeRef({ matcher: (path, { words, metadata }) => metadata.ok && [path, words[1]] });
    expect(found(rule, { path: 'a b', metadata: { ok: true } })).to.deep.equal([['a b', 'b'], '']);
    expect(found(rule, 'a b')).to.equal(undefined);
  });

  it('refuses an async matcher, which would always be true', () => {
    expect(() => new CodeRef({ matcher: async () => false }).match('a')).to.throw('cannot be async');
  });

  it('Sequence gives a word to each rule', async () => {
    const rule = new Sequence({
      rules: [eq('use'), new Alternation({ rules: [eq('key'), new Regex({ regex: /^\d$/ })] })],
    });
    expect(found(rule, 'use 3')).to.deep.equal([['use', '3'], '']);
    expect(await rule.complete('use ')).to.deep.equal(['use key']);
  });

  it('Under links a match to its parent', () => {
    const predicate = new Tokens({ tokens: ['ticket', /\d/], prefix: true });
    const match = new Under({ predicate, rules: [new Tokens({ tokens: ['close'] })] }).match('ticket 7 close');
    expect([match.path, match.parent.pos(2), match.parent.leftover, match.parent.rule]).to.deep.equal([
      'close',
      '7',
      'close',
      predicate,
    ]);
    expect(() => new Under({ predicate: eq('a'), rules: [] })).to.throw('needs prefix: true');
  });

  it('Intersection and Metadata need all their parts', async () => {
    const isPost = new Metadata({ field: 'method', matcher: eq('POST') });
    const rule = new Intersection({ rules: [isPost, new Tokens({ tokens: ['close'] })] });
    const matches = (method) => !!rule.match({ path: 'close', metadata: { method } });
    expect(matches('POST')).to.equal(true);
    expect(matches('GET')).to.equal(false);
    expect(matches(undefined)).to.equal(false);
    expect(await rule.complete({ path: 'c', metadata: { method: 'POST' } })).to.deep.equal(['close']);
    expect(await rule.complete('c')).to.deep.equal([]);
  });

  it('Intersection offers only what all its rules take', async () => {
    const rule = new Intersection({ rules: [new Enum({ enum: ['ant', 'asp'] }), new Regex({ regex: /t$/ })] });
    expect(await rule.complete('a')).to.deep.equal(['ant']);
    expect(!!rule.match('ant')).to.equal(true);
    expect(!!rule.match('asp')).to.equal(false);
  });

  it('Always leaves everything over, and Empty takes nothing', () => {
    expect(found(new Always(), 'a  b')).to.deep.equal([[], 'a  b']);
    expect([found(new Empty(), ''), found(new Empty(), []), found(new Empty(), [''])]).to.deep.equal([
      [[], ''],
      [[], ''],
      undefined,
    ]);
  });

  it('Chain matches only before another match', () => {
    const subject = dispatcher([under('a', [new Chain(), eq('b')]), new Always()]);
    const kinds = (path) => subject.dispatch(path).matches.map(({ rule }) => rule.constructor);
    expect([kinds('a b'), kinds('a c')]).to.deep.equal([[Chain, Eq, Always], [Always]]);
  });

  it("Dispatch gives another dispatcher's matches", () => {
    const inner = eq('a');
    expect(new Dispatch({ dispatcher: dispatcher([inner]) }).match('a').rule).to.equal(inner);
  });

  it('runs a block, and throws without one', () => {
    expect(
      eq('a', { block: (match, n) => match.path + n })
        .match('a')
        .run(1),
    ).to.equal('a1');
    expect(() => eq('a').run()).to.throw('rule "a" has no block to run');
  });
});

describe("a user's own rule", () => {
  class Ticket extends Rule {
    kind = 'arg';
    test(path) {
      return /^T\d+$/.test(path) && [path.slice(1)];
    }
    async complete(path) {
      return ['T1', 'T22'].filter((id) => id.startsWith(path));
    }
  }

  it('matches and completes by itself', async () => {
    const subject = dispatcher([under('show', [new Ticket({ block: (match) => match.pos(1) })])]);
    expect(await subject.run('show T7')).to.equal('7');
    expect(await subject.complete('show T2')).to.deep.equal(['show T22']);
  });

  it('serves as a token and as a prefix', async () => {
    const subject = dispatcher([
      on(['link', new Ticket(), 'to', arg('url')], () => 1),
      under(new Ticket(), [on('close', () => 2)]),
    ]);
    expect(await subject.complete('link ')).to.deep.equal(['link T1', 'link T22']);
    expect(await subject.complete('link T5 ')).to.deep.equal(['link T5 to']);
    expect([await subject.run('link T5 to x'), await subject.run('T5 close')]).to.deep.equal([1, 2]);
  });

  it('can extend a built-in one and call it', async () => {
    class Shouting extends Tokens {
      match(path) {
        return path.metadata?.loud ? super.match(path) : undefined;
      }
      async complete(path) {
        return [...(await super.complete(path)), 'hush'];
      }
    }
    const subject = dispatcher([new Shouting({ tokens: ['hey'] })]);
    const matches = (metadata) => subject.dispatch({ path: 'hey', metadata }).hasMatches;
    expect(matches({ loud: true })).to.equal(true);
    expect(matches({ loud: false })).to.equal(false);
    expect(await subject.complete('h')).to.deep.equal(['hey', 'hush']);
  });
});
