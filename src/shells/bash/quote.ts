import { replaceControls } from '../../callback/display.js';
import { PLAIN } from '../../line/quote.js';
import type { Quote } from '../../line/word.js';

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
