import { oneLine } from '../../callback/display.js';
import { PLAIN } from '../../line/quote.js';
import { offersBlock } from '../offers-block.js';

/** Sorted so that the walker can cut out those that match. A word that needs care is cut short, and marked with `!`. */
export const bashOffers = offersBlock((entries, keepOrder) => {
  const lines = entries.map(({ word, noSpace, description }) => {
    if (PLAIN.test(word) && !noSpace) return `${word}\t${oneLine(description ?? '')}`;
    return `${word.replace(/[^\w%+,./:=@-].*/s, '')}!\t`;
  });
  return keepOrder ? lines : lines.sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
});
