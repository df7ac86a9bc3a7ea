import { CONTROL } from '../../callback/display.js';

const ESCAPED = new RegExp(`["\\\\]|${CONTROL.source}`, 'g');

/** Double quotes are the one form that holds any text and expands nothing. */
export function nushellString(text: string): string {
  const escape = (it: string): string => (CONTROL.test(it) ? `\\u{${it.charCodeAt(0).toString(16)}}` : `\\${it}`);
  return `"${text.replace(ESCAPED, escape)}"`;
}
