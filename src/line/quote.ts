import { replaceControls } from '../callback/display.js';
import type { Quote } from './word.js';

/** Text that no shell reads specially in any place of an argument but the first. */
export const PLAIN = /^[\w%+,./:=@-]+$/;

/** Writes text for an interactive bash so that it stands for itself, where `quote` is open and stays open. */
export function quoteWithin(quote: Quote, text: string): string {
  if (PLAIN.test(text)) return text;
  switch (quote) {
    case '':
      return replaceControls(text.replace(/[ -$&-*;<>?[-^`{-~]/g, '\\$&'), (escapes) => `$'${escapes}'`);
    case "'":
      return replaceControls(text.replaceAll("'", "'\\''"), (escapes) => `'$'${escapes}''`);
    case '"': {
      // A backslash before `!` stops history expansion here, but is not removed.
      const escaped = text.replace(/["$\\`]/g, '\\$&').replaceAll('!', '"\\!"');
      return replaceControls(escaped, (escapes) => `"$'${escapes}'"`);
    }
    case "$'":
      return replaceControls(text.replaceAll('\\', '\\\\').replaceAll("'", '\\x27'));
  }
}

/** A string literal of bash, zsh and sh. */
export function posixString(text: string): string {
  // Each apostrophe gets a double-quoted piece, since zsh's RC_QUOTES changes what '' means.
  return `'${text.replace(/'+/g, `'"$&"'`)}'`;
}

export function fishString(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}
