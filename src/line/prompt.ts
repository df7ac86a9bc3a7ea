import { type Dialect, NEVER } from './dialect.js';
import { posix } from './posix.js';

/** The spelling of a program's own prompt: quotes and backslashes, and nothing else of a shell. */
export const promptDialect: Dialect = {
  escape: (text, at, quote) => posix.escape(text, at, quote),
  openingQuote: /['"]/y,
  substitution: { bare: NEVER, quoted: NEVER },
  variable: NEVER,
  wildcards: '',
  redirection: NEVER,
  separator: NEVER,
  comment: NEVER,
  preamble: NEVER,
};
