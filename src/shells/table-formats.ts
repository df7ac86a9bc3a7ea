import type { Entry } from '../callback/answer.js';
import { oneLine } from '../callback/display.js';
import { tabSeparated } from '../callback/plain-reply.js';
import { PLAIN } from '../line/quote.js';
import type { Offers } from '../table/table.js';
import { FISH_NO_SPACE } from './fish/reply.js';
import { addRecords } from './zsh/reply.js';

/** A block of offers starts with its kind. Files are the same for every shell, and words are not. */
function offersBlock(
  lines: (entries: readonly Entry[], keepOrder: boolean) => string[] | undefined,
): (offers: Offers) => string | undefined {
  return (offers) => {
    if (offers.kind === 'folders') return 'folders';
    if (offers.kind === 'files') return `files ${offers.extensions.join('|')}`;
    const body = offers.entries.length ? lines(offers.entries, offers.keepOrder) : undefined;
    return body && [offers.keepOrder ? 'kept' : 'sorted', ...body].join('\n');
  };
}

/** Sorted so that the walker can cut out those that match. A word that needs care is cut short, and marked with `!`. */
export const bashOffers = offersBlock((entries, keepOrder) => {
  const lines = entries.map(({ word, noSpace, description }) => {
    if (PLAIN.test(word) && !noSpace) return `${word}\t${oneLine(description ?? '')}`;
    return `${word.replace(/[^\w%+,./:=@-].*/s, '')}!\t`;
  });
  return keepOrder ? lines : lines.sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
});

/** The records of a reply, with a tab in place of the start of the word that stays. */
export const zshOffers = offersBlock((entries) => addRecords(entries, () => ({ kept: '\t', length: 0 })));

export const fishOffers = offersBlock((entries) =>
  entries.some(({ word, noSpace }) => noSpace && !FISH_NO_SPACE.test(word)) ? undefined : entries.map(tabSeparated),
);
