import type { Entry } from './answer.js';
import { oneLine, replaceControls } from './display.js';

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60]|[\u{1f200}-\u{1f2ff}\u{20000}-\u{3ffff}]/gu;
const MAY_BE_EMOJI = /\ufe0f|[\u231a-\u2b55\u{1f000}-\u{1faff}]/u;
const ZERO_WIDTH = /[\p{Mn}\u200b-\u200f]/gu;
const WIDEST_COLUMN = 32;

// These are strings, so that a TAB with plain text does not pay for looking up the Unicode properties.
const PICTURE = String.raw`(?:\p{EPres}|\p{Emoji}(?=\ufe0f|\p{EMod}))[\p{EMod}\ufe0f\u20e3\u{e0020}-\u{e007f}]*`;
/** A flag, or pictures that are joined into one. Each takes two columns. */
const EMOJI = String.raw`\p{RI}{2}|${PICTURE}(?:\u200d(?:${PICTURE}|\p{ExtPict}))*`;
let emojis: RegExp | undefined;
let characters: RegExp | undefined;

/** In the columns of a terminal. */
export function widthOf(text: string): number {
  if (Buffer.byteLength(text) === text.length) return text.length;
  const rest = MAY_BE_EMOJI.test(text) ? text.replace((emojis ??= new RegExp(EMOJI, 'gu')), '  ') : text;
  return Array.from(rest.replace(ZERO_WIDTH, '')).length + (rest.match(WIDE)?.length ?? 0);
}

/** As much of a description as fits in so many columns. */
export function fitted(text: string, columns: number): string {
  if (widthOf(text) <= columns) return text;
  const all = MAY_BE_EMOJI.test(text) ? text.match((characters ??= new RegExp(`${EMOJI}|.`, 'gsu'))) : Array.from(text);
  const kept = (all ?? []).slice(0, Math.max(0, columns - 3));
  while (kept.length && widthOf(kept.join('')) > columns - 3) kept.pop();
  return kept.length ? `${kept.join('')}...` : '';
}

/** A row for each entry, with the descriptions in one column. To fit in `columns`, only a description is cut. */
export function listingRows(
  entries: readonly Pick<Entry, 'word' | 'prefixLength' | 'description'>[],
  columns = Infinity,
): string[] {
  const labels = entries.map(({ word, prefixLength }) => replaceControls(word.slice(prefixLength)));
  const widest = labels.reduce(
    (most, label, at) => (entries[at]?.description ? Math.max(most, widthOf(label)) : most),
    0,
  );
  const column = Math.min(widest, WIDEST_COLUMN, Math.floor(columns / 2));
  return labels.map((label, at) => {
    const description = entries[at]?.description;
    if (!description) return label;
    const start = `${label}${' '.repeat(Math.max(0, column - widthOf(label)))}  -- `;
    const text = fitted(oneLine(description), columns - widthOf(start));
    return text ? start + text : label;
  });
}
