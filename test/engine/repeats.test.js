import { expect } from 'chai';
import { anyOf, arg, dispatcher, files, many, on, option } from 'tabrule';
import { folderWith } from '../support/folders.js';
import { offered } from '../support/offered.js';

describe('values that are already on the line', () => {
  const cwd = folderWith({ 'src/a.ts': '', 'src/b.ts': '' });
  const birds = ['stork', 'swift'];
  const provided = anyOf(() => birds);
  const read = (match) => match.args;
  const options = [
    option('--with', { value: birds, variadic: true, repeatable: true }),
    option('--also', { value: birds, repeatable: true }),
  ];
  const tool = dispatcher({ options, caseSensitive: false }, [
    on(['ring', many(arg('bird', birds))], read),
    on(['call', many(arg('bird', provided))], read),
    on(['pass', many(arg('from', provided)), arg('to', provided)], read),
    on(['open', many(arg('path', files()))], read),
  ]);

  for (const [line, words] of Object.entries({
    'ring stork ': ['swift'],
    'ring STORK ': ['swift'],
    'ring stork swift ': [],
    'call swift ': ['stork'],
    'pass swift ': ['stork', 'swift'],
    'open src/a.ts src/': ['src/b.ts'],
    'open src/ s': ['src/'],
    'ring stork --with ': birds,
    'ring --with stork ': ['swift'],
    'ring --with stork --with=': ['--with=swift'],
    'ring --also stork --also ': birds,
  })) {
    it(`leave ${JSON.stringify(words)} for "${line}"`, async () =>
      expect(await offered(tool, line, { cwd })).to.have.members(words));
  }

  it('are still accepted', async () => {
    expect(await tool.run('ring stork stork')).to.deep.equal({ bird: ['stork', 'stork'] });
  });
});
