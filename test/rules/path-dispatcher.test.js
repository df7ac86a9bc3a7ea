// What a port from Perl's Path::Dispatcher relies on, and what docs/path-dispatcher.md says stays different.
import { expect } from 'chai';
import { dispatcher, on, under } from 'tabrule';
import { Eq, Intersection, Regex, Tokens, Under } from 'tabrule/rules';
import { rejection } from '../support/rejection.js';

describe('as in Path::Dispatcher', () => {
  it('a match carries the payload of its rule, and runs it if it is a function', async () => {
    const block = () => 'ran';
    const subject = dispatcher([
      new Eq({ string: 'a', payload: 0 }),
      new Eq({ string: 'b', payload: block }),
      on('c', block),
    ]);
    expect(['a', 'b', 'c'].map((path) => subject.dispatch(path).firstMatch.payload)).to.deep.equal([0, block, block]);
    expect(await subject.run('b')).to.equal('ran');
    expect(await rejection(subject.run('a'))).to.include('its payload is not a function');
  });

  it('a subclass keeps a payload of its own', () => {
    class Own extends Eq {
      get payload() {
        return 'own';
      }
    }
    expect(new Own({ string: 'a' }).match('a').payload).to.equal('own');
  });

  it('rules can be added below a prefix, and nowhere else by that', async () => {
    const shared = [on('show', () => 'shared')];
    const [ticket, user] = [under('ticket', shared), under('user', shared)];
    const bare = new Under({ predicate: new Tokens({ tokens: ['tag'], prefix: true }) });
    const subject = dispatcher([ticket, user, bare]);
    ticket.addRule(on('close', () => 'added'));
    ticket.unshiftRule(on('show', () => 'first'));
    bare.addRule(on('list', () => 'listed'));
    const results = await Promise.all(
      ['ticket close', 'ticket show', 'user show', 'tag list'].map((it) => subject.run(it)),
    );
    expect(results).to.deep.equal(['added', 'first', 'shared', 'listed']);
    expect(await subject.complete('user ')).to.deep.equal(['user show']);
    expect(() => ticket.addRule('close')).to.throw('is not a rule');
  });

  it('pos counts from the end when it is negative', () => {
    const match = new Tokens({ tokens: ['a', 'b', 'c'] }).match('a b c');
    expect([-1, -3, -4, 0, 1].map((at) => match.pos(at))).to.deep.equal(['c', 'a', undefined, undefined, 'a']);
  });

  it('an object is a pattern for metadata', async () => {
    const subject = dispatcher([
      under({ method: 'DELETE' }, [on('user', () => 'deleted')]),
      on({ method: ['PUT', /^POST$/], version: 2 }, () => 'written'),
      on({ method: 'GET' }, (match) => `read ${match.path}`),
    ]);
    const run = (metadata) => subject.run({ path: 'user', metadata }).catch(() => 'refused');
    const requests = [{ method: 'GET' }, { method: 'DELETE' }, { method: 'POST', version: 2 }, { method: 'PUT' }, {}];
    expect(await Promise.all(requests.map(run))).to.deep.equal([
      'read user',
      'deleted',
      'written',
      'refused',
      'refused',
    ]);
    expect(await subject.complete({ path: 'us', metadata: { method: 'DELETE' } })).to.deep.equal(['user']);
    expect(() => on({}, () => {})).to.throw('needs a field');
  });

  it('an empty Intersection matches nothing', () => {
    expect(['', 'a'].map((path) => new Intersection({ rules: [] }).match(path))).to.deep.equal([undefined, undefined]);
  });

  it("on('') matches the empty path", () => {
    const subject = dispatcher([on('', () => {})]);
    expect(['', [], [''], 'a'].map((path) => subject.dispatch(path).hasMatches)).to.deep.equal([
      true,
      true,
      true,
      false,
    ]);
  });
});

describe('unlike Path::Dispatcher', () => {
  it('a whole last word completes to itself', async () => {
    expect(await dispatcher([on(['go', 'home'], () => {})]).complete('go')).to.deep.equal(['go']);
  });

  it('a rule that is no prefix leaves the empty string, and every named group is a key', () => {
    const match = new Regex({ regex: /^(?<a>a)(?<b>b)?/ }).match('a c');
    expect([match.leftover, match.namedCaptures]).to.deep.equal(['', { a: 'a', b: undefined }]);
  });
});
