import { expect } from 'chai';
import { loadInternals } from '../support/internals.js';

describe('the columns of a listing', () => {
  let listing;
  before(async () => {
    listing = await loadInternals("export { fitted, listingRows } from './callback/listing.ts';");
  });

  const rowsFor = (word) =>
    listing.listingRows([word, 'abcd'].map((it) => ({ word: it, prefixLength: 0, description: 'x' })));

  for (const [kind, word] of Object.entries({
    'an early emoji': '✅',
    'a late emoji': '🚀',
    'a symbol that is asked to be an emoji': '\u2764\ufe0f',
    'a key': '1\ufe0f\u20e3',
    'a flag': '🇳🇴',
    'a skin tone': '\u261d\u{1f3fd}',
    'a family': '👨\u200d👩\u200d👧',
    'a Chinese character': '日',
    'two symbols that are text': '\u2764©',
  })) {
    it(`are two for ${kind}`, () => expect(rowsFor(word)).to.deep.equal([`${word}    -- x`, 'abcd  -- x']));
  }

  it('never end in half of an emoji', () => {
    const family = '👨\u200d👩\u200d👧';
    expect(listing.fitted(family.repeat(5), 8)).to.equal(`${family}${family}...`);
  });
});
