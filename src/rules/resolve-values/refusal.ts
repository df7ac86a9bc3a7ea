// How an error names a value. One that the user has not typed may be a password, and errors end up in logs.
import type { Supplier } from '../../engine/line-values.js';
import type { Arg } from '../../grammar/arg.js';
import type { Option } from '../../grammar/option.js';
import type { Source } from '../../grammar/source.js';
import { quoted } from '../../grammar/wording.js';

/** A shorter piece of a value says little, and may well be a word of the reason. */
const SHORTEST_PIECE = 6;

function isWordsOrNumber({ outline }: Source): boolean {
  if ('parts' in outline) return outline.parts.every(isWordsOrNumber);
  return outline.kind === 'words' ? outline.closed : outline.kind === 'pattern' && outline.range !== undefined;
}

export function isPrivate(owner: Arg | Option, from: Supplier): boolean {
  const isSupplied = from === 'env' || from === 'defaultFrom';
  return isSupplied && owner.kind === 'option' && !owner.values.every(({ source }) => isWordsOrNumber(source));
}

/** The start of the error for a value. */
export function refusalOf(owner: Arg | Option, word: string, from: Supplier): string {
  if (owner.kind === 'arg') return `${quoted(word)} is not a value of <${owner.name}>`;
  const { names, env = '' } = owner;
  const shown =
    from === 'line' ? quoted(word) : from === 'env' ? `${quoted(word)} in ${env}` : `${quoted(word)}, the default,`;
  const unshown = from === 'env' ? `the text in ${env}` : 'the default';
  return `${isPrivate(owner, from) ? unshown : shown} is not a value of ${names[0]}`;
}

/** A parser's reason, without the pieces of the value that it quotes. */
export function masked(reason: string, value: string): string {
  const length = Math.min(SHORTEST_PIECE, value.length);
  const hidden = new Set<number>();
  // A value of a few letters is no secret, and would be found in any sentence.
  for (let at = 0; length > 3 && at + length <= reason.length; at++) {
    if (value.includes(reason.slice(at, at + length))) for (let each = 0; each < length; each++) hidden.add(at + each);
  }
  return reason.replace(/[^]/g, (it, at: number) => (!hidden.has(at) ? it : hidden.has(at - 1) ? '' : '***'));
}
