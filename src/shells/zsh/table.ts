import { offersBlock } from '../offers-block.js';
import { addRecords } from './reply.js';

/** The records of a reply, with a tab in place of the start of the word that stays. */
export const zshOffers = offersBlock((entries) => addRecords(entries, () => ({ kept: '\t', length: 0 })));
