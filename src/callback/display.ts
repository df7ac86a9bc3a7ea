/* eslint-disable no-control-regex -- this file is what keeps control characters off the screen */
import { withoutSequences } from '../grammar/escapes.js';
import { fold } from '../grammar/letter-case.js';

/** Characters that a terminal would act on, or that reorder or break a line. */
export const CONTROL = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;
const CONTROLS = new RegExp(CONTROL, 'g');
const LONGEST_DESCRIPTION = 200;

/** Replaces each control character, which is given as its UTF-8 bytes in the form `\x1b`. */
export function replaceControls(text: string, replace: (escapes: string) => string = (escapes) => escapes): string {
  if (!CONTROL.test(text)) return text;
  return text.replace(CONTROLS, (control) => replace(Buffer.from(control).toString('hex').replace(/../g, '\\x$&')));
}

/** A description or hint as one line of plain text. */
export function oneLine(text: string, length = LONGEST_DESCRIPTION): string {
  const plain = withoutSequences(text.slice(0, 8 * length))
    .replace(CONTROLS, ' ')
    .replace(/ {2,}/g, ' ');
  return truncate(plain.trim(), length);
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
