import type { Answer, Entry } from '../../callback/answer.js';
import { type BlockWriter, plainBlock, replyBlocks } from '../../callback/blocks.js';
import { CONTROL } from '../../callback/display.js';
import { asTyped } from '../../callback/plain-reply.js';
import type { Word } from '../../line/word.js';
import { expandTilde } from '../../system/home.js';
import { regexFor } from '../../values/files.js';

/** fish takes a typed star for a wildcard even in quotes. Where that can match nothing, it inserts the wrong rest. */
const WILD = /\*([*?]|$)/;

/** Whether a leading tilde would be expanded is for the program to say. */
export function isBeyondFish(word: string): boolean {
  return word.startsWith('~');
}

/** fish reads candidates as lines, and does not quote a leading tilde. */
function arrivesWhole({ word, prefixLength }: Entry, typed: Word): boolean {
  const becomesHome =
    word.startsWith('~') && prefixLength === 0 && !/^[\\'"]/.test(typed.raw) && expandTilde(word) !== word;
  return !becomesHome && !CONTROL.test(word);
}

export function usableEntries({ entries, line: { typed } }: Answer): Entry[] {
  return WILD.test(typed.value) ? [] : entries.filter((entry) => arrivesWhole(entry, typed));
}

export const fishBlock: BlockWriter = (block) => plainBlock(block, ({ patterns }) => regexFor(patterns));

export function fishReply(answer: Answer): string[] {
  const { typed } = answer.line;
  return replyBlocks({ ...answer, entries: asTyped(usableEntries(answer), typed) }, fishBlock, (text) => text);
}
