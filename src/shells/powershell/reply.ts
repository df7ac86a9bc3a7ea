import type { Answer } from '../../callback/answer.js';
import { CONTROL } from '../../callback/display.js';
import type { Word } from '../../line/word.js';
import { type Parts, readyReply } from '../ready-reply.js';
import { backticked, inDoubleQuotes, inSingleQuotes } from './quote.js';

/** The characters that cannot stand bare. */
const SPECIAL = /[^\p{L}\p{M}\p{N}_%+./:=@\\-]|^@/gu;
/** What starts like a parameter is cut in two at a dot or a colon, and a backtick there stays in the word. */
const PARAMETER = /^-[^-]/;
/** A pattern is expanded unless all of the word is in quotes, and so is a tilde. Backticks protect neither. */
const PATTERN = /[*?[]|^~/;

function isPlain(word: string): boolean {
  return word.search(SPECIAL) < 0 && !(PARAMETER.test(word) && /[.:]/.test(word));
}

/** How much of the typed word PowerShell leaves in place: up to a bare comma, or the colon after a parameter. */
function staying({ raw, marks }: Word): { raw: number; value: number } {
  const ends = (at: number): boolean => raw[at - 1] === ',' || /^-[^-:][^:]*:$/.test(raw.slice(0, at));
  return marks.findLast((mark) => mark.step === 'bare' && ends(mark.raw)) ?? { raw: 0, value: 0 };
}

/** Text after a closing quote is another argument, so a word that is to be typed on gets none if that can be helped. */
function whole(word: string, noSpace: boolean, typed: Word): string {
  const quote = typed.quote === '"' || CONTROL.test(word) ? '"' : "'";
  const open = quote + (quote === '"' ? inDoubleQuotes(word) : inSingleQuotes(word));
  if (typed.quote) return noSpace ? open : open + quote;
  if (isPlain(word)) return word;
  return noSpace && !PATTERN.test(word) && !PARAMETER.test(word) ? word.replace(SPECIAL, backticked) : open + quote;
}

function afterExpansion({ head, quote, rest, noSpace }: Parts): string[] {
  if (quote === '"') return [head + inDoubleQuotes(rest) + (noSpace ? '' : '"')];
  // Only the user's own home is expanded, and only in a plain word.
  if (/^~[^/\\]/.test(head)) return [];
  if (rest.search(SPECIAL) < 0) return [head + rest];
  const start = head.replace(/^~/, '$$HOME');
  if (!/[*?[]/.test(rest)) return [start + rest.replace(SPECIAL, backticked)];
  return /['"]/.test(start) ? [] : [`"${start}${inDoubleQuotes(rest)}"`];
}

export function powershellReply(answer: Answer): string[] {
  const stays = staying(answer.line.typed);
  const start = answer.line.typed.value.slice(0, stays.value);
  return readyReply(answer, (parts, typed) => {
    const { head, rest, noSpace } = parts;
    // It is dropped from the arguments even in quotes.
    if (rest === '--%' && head === '') return [];
    if (stays.raw === 0) return head === '' ? [whole(rest, noSpace, typed)] : afterExpansion(parts);
    // An item of an array reaches a program as it is written, with any quotes.
    const item = rest.slice(start.length);
    return head === '' && rest.startsWith(start) && item !== '' && isPlain(item) ? [item] : [];
  });
}
