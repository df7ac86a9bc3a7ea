import { posixString } from '../../line/quote.js';

/**
 * Has zsh read code under its default options. It parses all of an `eval` or an autoloaded file before it runs any, so
 * an `emulate` in the first line would come too late for options such as sh_glob and ignore_braces.
 */
export function isolated(code: string): string {
  return `() { \\emulate -L zsh -o no_aliases; \\eval "$1"; } ${posixString(code)}`;
}
