// Only what can stand at the cursor is offered, and words are bound as they were meant.
import { expect } from 'chai';
import { arg, dispatcher, files, many, on, option, optional, suggest, under } from 'tabrule';
import { candidatesFor } from 'tabrule/testing';

const nothing = () => {};
const offered = async (subject, line) => (await candidatesFor(subject, line)).map(({ value }) => value);

describe("tabrule's own words", () => {
  const options = [option('--user', { value: suggest([]) }), option('--quiet', { short: '-q' })];
  const tool = dispatcher({ options }, [
    on(['say', arg('text')], nothing),
    on(['open', arg('path', files())], nothing),
  ]);

  for (const [line, words] of Object.entries({
    'tool comp': ['completion'],
    'tool completion zs': ['zsh'],
    'tool completion install --he': ['--help'],
    'tool say --he': ['--help'],
    'tool --user ann --he': ['--help'],
    'tool --user ': [],
    'tool --user comp': [],
    'tool --user --he': [],
    'tool --user=--he': [],
    'tool -q comp': [],
    'tool -q completion zs': [],
    'tool say comp': [],
    'tool say -- --he': [],
    'tool completion install --shell --he': [],
  })) {
    it(`for "${line}" are ${words.join() || 'none'}`, async () =>
      expect(await offered(tool, line)).to.deep.equal(words));
  }

  it('leave a hidden --help of the program hidden', async () => {
    const own = dispatcher({ options: [option('--help', { hidden: true })] }, [on('go', nothing)]);
    expect(await offered(own, 'tool --he')).to.deep.equal([]);
  });
});

describe('a -- token', () => {
  const args = (match) => match.args;
  const tasks = many(arg('tasks', suggest(['build'])));
  const rest = many(arg('rest', suggest(['extra'])));
  const options = [option('--quiet')];

  for (const [where, tool] of Object.entries({
    'in an optional part': dispatcher({ options }, [on([tasks, optional('--', rest)], args)]),
    'in a later rule': dispatcher({ options }, [on([tasks], args), on([tasks, '--', rest], args)]),
    'below a prefix': dispatcher({ options }, [under([tasks], [on([], args), on(['--', rest], args)])]),
    'where there are no options': dispatcher([on([tasks, optional('--', rest)], args)]),
  })) {
    it(`takes the dashes ${where}`, async () => {
      expect(await tool.run(['build', '--', '--watch'])).to.deep.equal({ tasks: ['build'], rest: ['--watch'] });
      expect(await tool.run(['a', 'b', '--', 'c', '--', 'd'])).to.deep.equal({
        tasks: ['a', 'b'],
        rest: ['c', '--', 'd'],
      });
      expect(await offered(tool, 'tool build -- ')).to.deep.equal(['extra']);
    });
  }

  it('leaves dashes that it cannot take to end the options', async () => {
    const tool = dispatcher({ options }, [on([tasks, optional('--', arg('one', ['x']))], args)]);
    for (const [line, taken] of [
      ['build --', ['build']],
      ['-- --odd', ['--odd']],
      ['build -- --odd', ['build', '--odd']],
    ]) {
      expect(await tool.run(line.split(' '))).to.deep.equal({ tasks: taken });
    }
  });
});

describe('an earlier word that the shell has yet to expand', () => {
  const env = option('--env', { value: ['dev', 'prod'] });
  const animal = arg('animal', ['cow', 'cat']);
  const tool = dispatcher({ options: [env] }, [
    on(['feed', animal, arg('food', ({ get }) => [`for-${get(animal)}-${get(env)}`])], nothing),
    on(['plot', /^\d+$/, 'buy'], nothing),
  ]);
  before(() => Object.assign(process.env, { TEST_ANIMAL: 'cat', TEST_COMMAND: 'plot' }));

  for (const [line, words] of Object.entries({
    'tool --env $(pick) pl': ['plot'],
    'tool --env=`pick` pl': ['plot'],
    'tool --env mistyped pl': ['plot'],
    'tool --env "$ONE" plot ${TWO} ': ['buy'],
    'tool plot $1 ': ['buy'],
    'tool plot {1,2} ': ['buy'],
    'tool feed c* ': ['for-undefined-undefined'],
    'tool feed $TEST_ANIMAL ': ['for-cat-undefined'],
    'tool $TEST_COMMAND 1 ': ['buy'],
    'tool $(command) 1 ': [],
    'tool plot $ONE $TWO ': [],
    "tool plot '$ONE' ": ['buy'],
    "tool '$TEST_COMMAND' 1 ": [],
  })) {
    it(`in "${line}" leads to ${words.join() || 'nothing'}`, async () =>
      expect(await offered(tool, line)).to.deep.equal(words));
  }
});
