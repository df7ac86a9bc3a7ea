import { oneLine } from '../callback/display.js';
import type { Facts } from '../shells/shell.js';
import { shown } from '../system/home.js';

const NAMES_SHOWN = 4;

/** The other completion that a shell has reported for a command. Its other commands show what it was written for. */
export function rivalOf(name: string, { other = '', otherFile, otherNames = '' }: Facts): string {
  const names = otherNames
    .split(/\s+/)
    .filter((it) => it !== '' && it !== name)
    .sort();
  const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
  const file = otherFile === undefined ? '' : ` from ${oneLine(shown(otherFile), Infinity)}`;
  const also = names.length ? `, which also completes ${oneLine(names.slice(0, NAMES_SHOWN).join(', '))}${more}` : '';
  return oneLine(other) + file + also;
}
