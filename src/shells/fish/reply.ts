import { type Answer, type Entry, fits } from '../../callback/answer.js';
import { CONTROL } from '../../callback/display.js';
import { asTyped, tabSeparated } from '../../callback/plain-reply.js';
import type { Word } from '../../line/word.js';
import { expandTilde } from '../../system/home.js';

/** fish adds no space after these, and a space after anything else. */
export const FISH_NO_SPACE = /[@=/:.,-]$/;

/** fish takes a typed star for a wildcard even in quotes. Where that can match nothing, it inserts the wrong rest. */
const WILD = /\*([*?]|$)/;

/** fish reads candidates as lines, and does not quote a leading tilde. */
function arrivesWhole({ word, kept }: Entry, typed: Word): boolean {
  const becomesHome = word.startsWith('~') && kept === 0 && !/^[\\'"]/.test(typed.raw) && expandTilde(word) !== word;
  return !becomesHome && !CONTROL.test(word);
}

/** The first line says which list the rest goes into, or that it is another command's line. */
export function fishReply({ line, entries: all, command }: Answer): string[] {
  const { typed } = line;
  const usable = WILD.test(typed.value) ? [] : all.filter((entry) => arrivesWhole(entry, typed));
  const fitting = usable.filter((entry) => fits(entry, typed.value, true));
  if (command?.[0] && !fitting.length) return ['command', line.text.slice(command[0].start).replaceAll('\n', ' ')];

  // fish looks inside the words only when none starts with what was typed.
  const entries = asTyped(fitting.length ? fitting : usable, typed);
  const lines = entries.map(tabSeparated);
  const exact = entries.filter(({ word }) => word.startsWith(typed.literal));
  const [only, ...others] = exact.length ? exact : entries;
  // With a second, longer candidate, fish inserts what the two share and no space.
  if (only?.noSpace && !others.length && !FISH_NO_SPACE.test(only.word)) lines.push(`${only.word}.`);
  return [entries.some(({ keepOrder }) => keepOrder) ? 'kept' : 'sorted'].concat(lines);
}
