import { cEscape, characterAt, type Dialect } from './dialect.js';

/** The spelling of bash and zsh. */
export const posix: Dialect = {
  escape(text, at, quote) {
    const next = characterAt(text, at + 1);
    if (quote === "'") return [1, '\\'];
    if (quote === "$'")
      return next === 'E' ? [2, '\x1b'] : (cEscape(text, at) ?? ('\\\'"?'.includes(next) ? [2, next] : [1, '\\']));
    if (next === '\n') return [2, ''];
    return quote === '' || '$`"\\'.includes(next) ? [1 + next.length, next] : [1, '\\'];
  },
  openingQuote: /\$?'|"/y,
  substitution: { bare: /[$<>]\(|`/y, quoted: /\$\(|`/y },
  variable: /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\}|\{[^{}]*\}|[\d@*#?$!-])/y,
  wildcards: '*?[{',
  redirection: /&>>?|\d{0,4}(?:<<[<-]?|>>|[<>]&|>\||<>|[<>])/y,
  separator: /[;&|()\n]/y,
  comment: /#[^\n]*/y,
  preamble: /[A-Za-z_]\w*\+?=|(?:!|\{|if|then|elif|else|while|until|do|time|command|builtin|exec|noglob|nocorrect)$/y,
};
