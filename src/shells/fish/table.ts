import { tabSeparated } from '../../callback/plain-reply.js';
import { offersBlock } from '../offers-block.js';
import { FISH_NO_SPACE } from './reply.js';

export const fishOffers = offersBlock((entries) =>
  entries.some(({ word, noSpace }) => noSpace && !FISH_NO_SPACE.test(word)) ? undefined : entries.map(tabSeparated),
);
