import { type Answer, type Entry, fits } from '../../callback/answer.js';
import { commonStart, oneLine } from '../../callback/display.js';
import { fitted, listingRows } from '../../callback/listing.js';
import { anchorsOf } from '../../callback/plain-reply.js';
import { AFTER_CURSOR } from '../../callback/request.js';
import type { Mark, Word } from '../../line/word.js';
import { quoteWithin } from './quote.js';

/** Values of COMP_TYPE. Any other one, or none as in bash 3.2, may both insert and list. */
const INSERTING = '9';
const LISTING = '63';
const CYCLING = ['37', '42'];

/** An entry that shares no start with the others, so that readline finds nothing to insert. */
const BLANK = ' ';

/** Where the text that readline replaces begins: after the open quote, or else after the last word break. */
function replacedFrom({ marks, quote, raw }: Word, breaks: string): Mark | undefined {
  if (quote) return marks[marks.findLastIndex((mark) => mark.quote === '') + 1];
  const index = marks.findLastIndex((mark) => mark.step === 'bare' && breaks.includes(raw.charAt(mark.raw - 1)));
  if (index < 0) return marks[0];
  return marks['@$'.includes(raw.charAt((marks[index]?.raw ?? 0) - 1)) ? index - 1 : index];
}

/** Writes entries as the text that readline puts in place of the end of the typed word. */
class Inserter {
  private readonly start: Mark;
  private readonly anchorOf: (entry: Pick<Entry, 'prefixLength'>) => Mark;

  constructor(
    private readonly typed: Word,
    breaks: string,
    /** The text after the cursor closes the open quote. */
    private readonly isClosedAfterCursor: boolean,
  ) {
    this.start = replacedFrom(typed, breaks) ?? typed.anchor(0);
    this.anchorOf = anchorsOf(typed);
  }

  private cut(entry: Pick<Entry, 'prefixLength'>): Mark {
    const anchor = this.anchorOf(entry);
    return anchor.raw > this.start.raw ? anchor : this.start;
  }

  /** Whether the entry agrees, to the letter, with the part of the word that stays. */
  reaches(entry: Entry): boolean {
    return entry.word.startsWith(this.typed.value.slice(0, this.cut(entry).value));
  }

  open(entry: Pick<Entry, 'word' | 'prefixLength'>): string {
    const { raw, quote } = this.typed;
    const cut = this.cut(entry);
    const prefix = raw.slice(this.start.raw, cut.raw) + (quote ? '' : cut.quote.slice(-1));
    return this.guarded(prefix + quoteWithin(quote, entry.word.slice(cut.value)));
  }

  closed(entry: Entry): string {
    const open = this.open(entry);
    const closer = this.isClosedAfterCursor ? '' : this.typed.quote.slice(-1);
    return open === '' ? this.guarded(closer) : open + closer;
  }

  /** Readline takes a replacement that starts with the open quote to include that quote. */
  private guarded(text: string): string {
    const quote = this.typed.quote.slice(-1);
    return quote && text.startsWith(quote) ? quote + text : text;
  }
}

function listing(entries: readonly Entry[], hints: readonly string[], columns: number): string[] {
  const rows = [
    ...listingRows(entries, columns - 2),
    ...hints.map((hint) => fitted(oneLine(hint), columns - 2)),
  ].filter(Boolean);
  if (!hints.length && !entries.some(({ description }) => description)) return rows;
  // One row as wide as the screen makes readline give each row a line of its own.
  return rows.map((row, at) => row.padEnd(at === 0 ? columns / 2 + 1 : 0));
}

/** The first line holds options for `compopt`, and the rest is COMPREPLY. */
function replyFor(answer: Answer, flags: ReadonlyMap<string, string>, ignoreCase: boolean): string[] {
  const { line, hints, command } = answer;
  const { typed } = line;
  const type = flags.get('type') ?? '';
  const inserter = new Inserter(
    typed,
    flags.get('breaks') ?? '',
    flags.get(AFTER_CURSOR)?.includes(typed.quote.slice(-1)) ?? false,
  );
  const entries = answer.entries.filter((entry) => fits(entry, typed.value, ignoreCase) && inserter.reaches(entry));
  const [first] = entries;

  if (command?.[0] && !first) {
    const text = line.text.slice(command[0].start).replaceAll('\n', ' ');
    return [['command', command.length, answer.wrapped ?? []].flat().join(' '), `=${text}`];
  }
  if (first && entries.length === 1) {
    const insertion = inserter.closed(first);
    // An empty entry cannot travel, so a word that is whole at a word break is given its space instead.
    if (insertion === '') return first.noSpace ? ['words'] : ['words nospace', ' '];
    return [first.noSpace ? 'words nospace' : 'words', insertion];
  }

  const header = entries.some(({ keepOrder }) => keepOrder) ? 'words nosort' : 'words';
  if (CYCLING.includes(type)) {
    if (!entries.some(({ noSpace }) => noSpace)) return [header, ...entries.map((entry) => inserter.closed(entry))];
    return [`${header} nospace`, ...entries.map((it) => inserter.closed(it) + (it.noSpace || typed.quote ? '' : ' '))];
  }

  const shared = commonStart(
    entries.map(({ word }) => word),
    !ignoreCase,
  );
  if (!first || type === LISTING || (type !== INSERTING && shared.length <= typed.value.length)) {
    const rows = listing(entries, hints, Number(flags.get('columns')) || 80);
    const isSafe = rows.length > 1 && (type === LISTING || commonStart(rows, false) === '');
    return [header, ...rows, ...(isSafe || !rows.length ? [] : [BLANK])];
  }

  // Readline inserts what the entries share, which could end in half an escape or be less than was typed.
  const insertions = entries.map((entry) => inserter.open(entry));
  const wanted =
    shared.length < typed.value.length ? '' : inserter.open({ word: shared, prefixLength: first.prefixLength });
  const isExact = commonStart(insertions, !ignoreCase) === wanted && !insertions.includes('');
  return [header, ...insertions, ...(isExact ? [] : [wanted || BLANK])];
}

/** Reading `completion-ignore-case` costs the script a process, so it gets both replies, and only if they differ. */
export function finalReply(answer: Answer, flags: ReadonlyMap<string, string>): string[] {
  const exact = replyFor(answer, flags, false);
  const typed = answer.line.typed.value;
  const fitting = answer.entries.filter((entry) => fits(entry, typed, true));
  const words = fitting.map(({ word }) => word);
  const caseMatters =
    commonStart(words, true) !== commonStart(words, false) || fitting.some((entry) => !fits(entry, typed));
  return caseMatters ? exact.concat('\x1eignoring case', replyFor(answer, flags, true)) : exact;
}
