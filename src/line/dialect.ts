import type { Mark, Quote } from './word.js';

/** A step of a word: as typed, as meant, how it was written, and the quote that is open after it if that changes. */
export type Piece = readonly [raw: string, value: string, step: Mark['step'], quote?: Quote];

export const NEVER = /(?!)/y;

/** How one family of shells spells a line. The patterns are sticky. */
export interface Dialect {
  /** Reads what this family spells in a way of its own. It is tried before all else. */
  piece?(text: string, at: number, quote: Quote): Piece | undefined;
  /** Reads the escape at a backslash that is not the last character, and gives its length and meaning. */
  escape(text: string, at: number, quote: Quote): readonly [length: number, value: string];
  readonly openingQuote: RegExp;
  /** Opens a command inside a word, outside of quotes and inside double quotes. */
  readonly substitution: { readonly bare: RegExp; readonly quoted: RegExp };
  /** The first group that took part is the name. With none, the text is kept as it stands. */
  readonly variable: RegExp;
  /** Characters that make a pattern or a list of a word, outside of quotes. */
  readonly wildcards: string;
  readonly redirection: RegExp;
  readonly separator: RegExp;
  readonly comment: RegExp;
  /** A word in front of a command that is not its name: an assignment or a keyword. */
  readonly preamble: RegExp;
}

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function characterAt(text: string, at: number): string {
  return String.fromCodePoint(text.codePointAt(at) ?? 0);
}

const LETTERS = 'abefnrtv';
const CONTROLS = '\x07\b\x1b\f\n\r\t\v';
const NUMERIC = /([0-7]{1,3})|x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|U([\da-fA-F]{1,8})|c([a-zA-Z])/y;
const BYTES = /(?:\\x[89a-fA-F][\da-fA-F]|\\[23][0-7]{2})+/y;

/** The escapes of C, which `$'...'` and fish's bare words share. */
export function cEscape(text: string, at: number): readonly [number, string] | undefined {
  const letter = LETTERS.indexOf(text.charAt(at + 1));
  if (letter >= 0) return [2, CONTROLS.charAt(letter)];

  const bytes = matchAt(BYTES, text, at)?.[0];
  if (bytes) {
    const codes = bytes.split('\\').slice(1);
    return [bytes.length, Buffer.from(codes.map((it) => Number(it.startsWith('x') ? `0${it}` : `0o${it}`))).toString()];
  }
  const found = matchAt(NUMERIC, text, at + 1);
  if (!found) return undefined;
  const [whole, octal, byte, short, long, control] = found;
  const code = control ? control.charCodeAt(0) % 32 : parseInt(octal ?? byte ?? short ?? long ?? '', octal ? 8 : 16);
  return [whole.length + 1, code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd'];
}
