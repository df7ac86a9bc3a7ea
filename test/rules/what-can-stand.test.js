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
