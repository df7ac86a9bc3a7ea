/* eslint-disable no-control-regex -- this file is what keeps control characters off the screen */
import { fold } from '../grammar/source.js';
import type { Entry } from './answer.js';

/** Characters that a terminal would act on, or that reorder or break a line. */
export const CONTROL = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;
const CONTROLS = new RegExp(CONTROL, 'g');
const SEQUENCES = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;
const LONGEST_DESCRIPTION = 200;
const WIDEST_COLUMN = 32;

/** Replaces each control character, which is given as its UTF-8 bytes in the form `\x1b`. */
export function replaceControls(text: string, replace: (escapes: string) => string = (escapes) => escapes): string {
  if (!CONTROL.test(text)) return text;
  return text.replace(CONTROLS, (control) => replace(Buffer.from(control).toString('hex').replace(/../g, '\\x$&')));
}

/** A description or hint as one line of plain text. */
export function oneLine(text: string): string {
  const plain = text
    .slice(0, 8 * LONGEST_DESCRIPTION)
    .replace(SEQUENCES, '')
    .replace(CONTROLS, ' ')
    .replace(/ {2,}/g, ' ');
  return truncate(plain.trim(), LONGEST_DESCRIPTION);
}

export function truncate(text: string, length: number): string {
  const cut =
    text.length > length ? `${text.slice(0, Math.max(0, length - 3)).replace(/[\ud800-\udbff]$/, '')}...` : text;
  return cut.toWellFormed();
}

export function commonStart(texts: readonly string[], caseSensitive: boolean): string {
  const shared = texts.reduce((start, text) => {
    if (text.startsWith(start)) return start;
    let at = 0;
    while (at < start.length && fold(text.charAt(at), caseSensitive) === fold(start.charAt(at), caseSensitive)) at++;
    return start.slice(0, at);
  }, texts[0] ?? '');
  return shared.replace(/[\ud800-\udbff]$/, '');
}

function widthOf(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

function labelOf({ word, kept }: Pick<Entry, 'word' | 'kept'>): string {
  return replaceControls(word.slice(kept));
}

/** A row for each entry, with the descriptions in one column. */
export function listingRows(entries: readonly Pick<Entry, 'word' | 'kept' | 'description'>[]): string[] {
  const labels = entries.map(labelOf);
  const widest = labels.reduce(
    (most, label, at) => (entries[at]?.description ? Math.max(most, widthOf(label)) : most),
    0,
  );
  return labels.map((label, at) => {
    const description = entries[at]?.description;
    if (!description) return label;
    return `${label}${' '.repeat(Math.max(0, Math.min(widest, WIDEST_COLUMN) - widthOf(label)))}  -- ${oneLine(description)}`;
  });
}
