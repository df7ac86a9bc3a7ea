import type { Answer, Entry } from '../../callback/answer.js';
import { CONTROL } from '../../callback/display.js';
import type { Word } from '../../line/word.js';
import { type Parts, readyReply } from '../ready-reply.js';
import { backticked, inDoubleQuotes, inSingleQuotes } from './quote.js';

/** The characters that cannot stand bare. */
const SPECIAL = /[^\p{L}\p{M}\p{N}_%+./:=@\\-]|^@/gu;
/** What starts like a parameter is cut in two at a dot or a colon, and a backtick there stays in the word. */
const PARAMETER = /^-[^-]/;
/** A tilde is expanded unless all of the word is in quotes, and outside Windows so is a pattern. Backticks protect neither. */
const EXPANDED = process.platform === 'win32' ? /^~/ : /[*?[]|^~/;
/** PSReadLine leaves the cursor inside the closing quote of a folder, if that ends in the system's own separator. */
const FOLDER_END = process.platform === 'win32' ? '\\' : '/';

/** A script that stands for the program, such as npm's shim, is not given a bare `--`. */
function isPlain(word: string): boolean {
  return word.search(SPECIAL) < 0 && !(PARAMETER.test(word) && /[.:]/.test(word)) && word !== '--';
}

/** A form without quotes, for a word that nothing expands. A backtick in front makes a parameter an ordinary word. */
function withBackticks(word: string): string {
  return (PARAMETER.test(word) || word === '--' ? '`' : '') + word.replace(SPECIAL, backticked);
}

/** Text after a closing quote is another argument, so the quote of a word that is to be typed on stays open. */
function closed(open: string, quote: string, noSpace: boolean): string {
  return noSpace && !open.endsWith(FOLDER_END) ? open : open + quote;
}

/** How much of the typed word PowerShell leaves in place: up to a bare comma, or the colon after a parameter. */
function unreplacedStart({ raw, marks }: Word): { raw: number; value: number } {
  const ends = (at: number): boolean => raw[at - 1] === ',' || /^-[^-:][^:]*:$/.test(raw.slice(0, at));
  return marks.findLast((mark) => mark.step === 'bare' && ends(mark.raw)) ?? { raw: 0, value: 0 };
}

/** Gives a word as it is inserted alone, and in a form that starts as those of all other words do. */
function whole(word: string, noSpace: boolean, typed: Word): string[] {
  const quote = typed.quote === '"' || CONTROL.test(word) ? '"' : "'";
  const open = quote + (quote === '"' ? inDoubleQuotes(word) : inSingleQuotes(word));
  const quoted = noSpace ? open : open + quote;
  if (typed.quote) return [quoted];
  if (isPlain(word)) return [word, quoted];
  return [noSpace && !EXPANDED.test(word) ? withBackticks(word) : closed(open, quote, noSpace), quoted];
}

function afterExpansion({ head, quote, rest, noSpace }: Parts): string[] {
  if (quote === '"') return [head + inDoubleQuotes(rest) + (noSpace ? '' : '"')];
  // Only the user's own home is expanded, and only in a plain word.
  if (/^~[^/\\]/.test(head)) return [];
  const start = head.replace(/^~/, '$$HOME');
  const open = /['"]/.test(start) ? [] : [`"${start}${inDoubleQuotes(rest)}`];
  const quoted = open.map((text) => (noSpace ? text : `${text}"`));
  if (rest.search(SPECIAL) < 0) return [head + rest, ...quoted];
  if (!EXPANDED.test(`/${rest}`)) return [start + rest.replace(SPECIAL, backticked), ...quoted];
  return [...open.map((text) => closed(text, '"', noSpace)), ...quoted];
}

/** As for any command, a path may be typed as the start of a pattern. */
function patternTest({ value, marks, raw }: Word): ((entry: Entry) => boolean) | undefined {
  if (!marks.some((mark) => mark.step === 'bare' && '*?'.includes(raw.charAt(mark.raw - 1)))) return undefined;
  const source = value.replace(/[^\w\x80-\uffff]/g, (it) => ({ '*': '[^/]*', '?': '[^/]' })[it] ?? `\\${it}`);
  const pattern = new RegExp(`^${source}`, 'is');
  return ({ word, isPath }) => isPath === true && pattern.test(word);
}

/** A script of format 2 takes only one text for a word. */
export function powershellReply(given: Answer, takesQuoted: boolean): string[] {
  const fits = patternTest(given.line.typed);
  // PowerShell matches paths in any case, as Windows does.
  const entries = given.entries.map((entry) => (entry.isPath ? { ...entry, caseSensitive: false } : entry));
  const answer = { ...given, entries, stops: fits ? undefined : given.stops };
  const stays = unreplacedStart(answer.line.typed);
  const start = answer.line.typed.value.slice(0, stays.value);
  // A bare comma makes an array, which a script that stands for the program passes on with spaces in place of commas.
  const isArray = start.endsWith(',') && !EXPANDED.test(start) && !answer.line.typed.expands;
  const blocks = readyReply(
    answer,
    (parts, typed) => {
      const { head, rest, noSpace } = parts;
      // It is dropped from the arguments even in quotes.
      if (rest === '--%' && head === '') return [];
      if (stays.raw === 0)
        return (head === '' ? whole(rest, noSpace, typed) : afterExpansion(parts)).slice(0, takesQuoted ? 2 : 1);
      // An item of an array reaches a program as it is written, with any quotes.
      const item = rest.slice(start.length);
      return head === '' && rest.startsWith(start) && item !== '' && isPlain(item) ? [item] : [];
    },
    fits,
  );
  return isArray ? [`start ${withBackticks(start)}`, ...blocks] : blocks;
}
