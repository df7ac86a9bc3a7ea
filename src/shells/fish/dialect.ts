import { cEscape, characterAt, type Dialect } from '../../line/dialect.js';

export const fishDialect: Dialect = {
  escape(text, at, quote) {
    const next = characterAt(text, at + 1);
    if (quote === "'") return "'\\".includes(next) ? [2, next] : [1, '\\'];
    if (next === '\n') return [2, ''];
    if (quote === '"') return '"$\\'.includes(next) ? [2, next] : [1, '\\'];
    return cEscape(text, at) ?? [1 + next.length, next];
  },
  openingQuote: /['"]/y,
  substitution: { bare: /\$?\(/y, quoted: /\$\(/y },
  variable: /\$(\w+)|\{\$(\w+)\}/y,
  wildcards: '*?{',
  redirection: /&>>?\??|\d{0,4}(?:>>?[?&]?|<[?&]?)/y,
  // Since fish 3.5, an ampersand inside a word is an ordinary character.
  separator: /[;|)\n]|&(?=[\s;|&<>]|$)|(?<![^\s&;|])&/y,
  comment: /#[^\n]*/y,
  preamble: /[A-Za-z_]\w*\+?=|(?:!|not|and|or|if|else|while|begin|time|command|builtin|exec)$/y,
};
