import { characterAt, type Dialect, matchAt, NEVER, type Piece } from '../../line/dialect.js';
import type { Quote } from '../../line/word.js';
import { DOUBLE_QUOTES, SINGLE_QUOTES } from './quote.js';

const LETTERS = '0abefnrtv';
const CONTROLS = '\0\x07\b\x1b\f\n\r\t\v';
const CODE_POINT = /`u\{([\da-fA-F]{1,5}|10[\da-fA-F]{4})\}/y;

function kindOf(character: string): Quote {
  return SINGLE_QUOTES.includes(character) ? "'" : DOUBLE_QUOTES.includes(character) ? '"' : '';
}

function escapeAt(text: string, at: number): Piece {
  // Half an escape means nothing yet.
  if (at + 1 === text.length) return ['`', '', 'quoted'];
  const found = matchAt(CODE_POINT, text, at);
  if (found) return [found[0], String.fromCodePoint(parseInt(found[1] ?? '', 16)), 'quoted'];
  const next = characterAt(text, at + 1);
  return [`\`${next}`, CONTROLS[LETTERS.indexOf(next)] ?? next, 'quoted'];
}

/** The script sends the words of one command, so there is no separator, redirection or comment to find. */
export const powershellDialect: Dialect = {
  piece(text, at, quote) {
    const character = characterAt(text, at);
    if (character === '\\') return [character, character, quote ? 'quoted' : 'bare'];
    if (character === '`' && quote !== "'") return escapeAt(text, at);
    const kind = kindOf(character);
    if (kind === '') return undefined;
    if (quote === '') return [character, '', 'quoted', kind];
    if (kind !== quote) return [character, character, 'quoted'];
    const next = characterAt(text, at + 1);
    return kindOf(next) === kind ? [character + next, next, 'quoted'] : [character, '', 'quoted', ''];
  },
  escape: () => [1, '\\'],
  openingQuote: NEVER,
  substitution: { bare: /\$\(/y, quoted: /\$\(/y },
  variable: /\$(?:env:)?(\w+)|\$\{(?:env:)?(\w+)\}|\$\{[^}]*\}/iy,
  wildcards: '*?[',
  redirection: NEVER,
  separator: NEVER,
  comment: NEVER,
  preamble: NEVER,
};
