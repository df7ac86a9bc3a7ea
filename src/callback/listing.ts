import type { Entry } from './answer.js';
import { oneLine, replaceControls } from './display.js';

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60]|[\u{1f300}-\u{3ffff}]/gu;
const ZERO_WIDTH = /[\p{Mn}\u200b-\u200f]/gu;
const WIDEST_COLUMN = 32;

/** In the columns of a terminal. */
export function widthOf(text: string): number {
  if (Buffer.byteLength(text) === text.length) return text.length;
  return Array.from(text.replace(ZERO_WIDTH, '')).length + (text.match(WIDE)?.length ?? 0);
}

/** As much of a description as fits in so many columns. */
export function fitted(text: string, columns: number): string {
  if (widthOf(text) <= columns) return text;
  const characters = Array.from(text).slice(0, Math.max(0, columns - 3));
  while (characters.length && widthOf(characters.join('')) > columns - 3) characters.pop();
  return characters.length ? `${characters.join('')}...` : '';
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
