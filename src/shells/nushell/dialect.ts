import { cEscape, characterAt, type Dialect, matchAt, NEVER } from '../../line/dialect.js';

/** A raw string or one in backticks, closed or not. */
const LITERAL = /(?<!\S)r(#+)'([^]*?)(?:'\1|$)|`([^`]*)`?/y;
const CODE_POINT = /\\u\{([\da-fA-F]{1,5}|10[\da-fA-F]{4})\}/y;

/** The script sends the words of one command, so there is no separator, redirection or comment to find. */
export const nushellDialect: Dialect = {
  piece(text, at, quote) {
    const character = characterAt(text, at);
    const isEscape = character === '\\' && quote === '"';
    if (quote !== '') return character === quote || isEscape ? undefined : [character, character, 'quoted'];
    if (character === '\\') return [character, character, 'bare'];
    const found = matchAt(LITERAL, text, at);
    return found ? [found[0], found[2] ?? found[3] ?? '', 'quoted'] : undefined;
  },
  escape(text, at) {
    const found = matchAt(CODE_POINT, text, at);
    if (found) return [found[0].length, String.fromCodePoint(parseInt(found[1] ?? '', 16))];
    const next = characterAt(text, at + 1);
    return cEscape(text, at) ?? [1 + next.length, next];
  },
  openingQuote: /['"]/y,
  substitution: { bare: /\(/y, quoted: NEVER },
  // Only a whole word is a variable, so none is ever the start of a path.
  variable: /(?<!\S)\$(?:env\.(\w+)(?!\S)|"(?:[^"\\]|\\[^])*"|'[^']*'|[\w.]+)/y,
  wildcards: '*?[',
  redirection: NEVER,
  separator: NEVER,
  comment: NEVER,
  preamble: NEVER,
};
