import type { Answer } from '../../callback/answer.js';
import { type Parts, readyReply } from '../ready-reply.js';
import { nushellString } from './quote.js';

const PLAIN = /^[\p{L}\p{M}\p{N}_%+,./:=@-]*$/u;
/** Three dots become `../..`, and an operator such as `+=` makes an assignment of the line. */
const SPECIAL = /\.\.\.|^[+/-]*=$/;
/** Nushell expands a pattern even in the quoted piece of a word, if that has a bare piece too. */
const PATTERN = /[*?[]|\.\.\./;

/** Gives a word in its shortest form, and in quotes. */
function spell({ head, rest }: Parts): string[] {
  const quoted = rest === '' ? head : head + nushellString(rest);
  if (head !== '' && PATTERN.test(rest)) {
    const interpolated = `$"('${head.slice(0, -1)}' | path expand --no-symlink)/${nushellString(rest).slice(1).replaceAll('(', '\\(')}`;
    return [interpolated, interpolated];
  }
  return [PLAIN.test(rest) && !SPECIAL.test(rest) ? head + rest : quoted, quoted];
}

export function nushellReply(answer: Answer): string[] {
  return readyReply(answer, spell);
}
