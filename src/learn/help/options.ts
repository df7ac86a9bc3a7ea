// Finds the options on a help screen.
import { limits } from '../limits.js';
import { descriptionIn } from './descriptions.js';
import { furtherDown } from './further-down.js';
import { type Line, unwrapped } from './lines.js';
import { readTerm, type Term } from './terms.js';
import { optionsInForm } from './usage.js';

export interface HelpOption extends Term {
  readonly description: string;
  /** All that the screen says of it. */
  readonly notes: string;
  /** The heading that it stands under. */
  readonly heading: string;
  /** What the screen says of its value elsewhere. */
  readonly laterNotes?: string;
  /** Its value cannot follow its letter directly. */
  readonly standsApart?: boolean;
}

/** As typer and some others write it: the value in a column of its own. */
const VALUE_COLUMN = /^ +(?:[A-Z]{3,}(?: RANGE)?|<[^<>]+>|\[[\w.-]+(?:\|[\w.-]+)+\])(?= {2}|$)/;
/** As find writes them: `-depth -maxdepth LEVELS -mount`. */
const SEVERAL_IN_A_LINE = /^(?:-[a-z][\w-]+(?: [^-\sa-z]\S*)* ){2}-[a-z]\w/;
/** typer marks an option that is required, fzf has letters after a plus, and a man page may have bullets. */
const BEFORE_TERM = /^([*•] +|o {2,}|\+\w, )/;
/** Thor puts names in brackets, and a hash in front of the description: `-q, [--quiet]  # Say less`. */
const BRACKETED_NAME = /\[(--[^[\]]+)\](?=(?:, \S+)* +# )/g;
/** What follows the term in a row: nothing, a gap, a sign, or the start of a sentence. */
const AFTER_TERM = /^[:,]?$|^,\/|^ ?[:=] |^:? {2}|^:? (- )?[A-Z([]/;
/** What stands between a term and its description. cmake has names for Windows there, such as `,/?`. */
const BEFORE_DESCRIPTION = /^(,\/.*?( {2}|$)|[:,])?\s*((--|[:=#-]|\.{2,3}) +)?/;
/** Choices whose bracket is still open at the end of their column. */
const OPEN_CHOICES = /^(-(?:\S+ +){1,6}?[[{<][\w.-]+[|,][\w.|,-]*)( {2}.*)?$/;

/** A piece of such choices on a later line, and the last piece, which has the closing bracket. */
const MORE_CHOICES = /^[\w.|,-]+$/;
const LAST_CHOICES = /^[\w.|,-]*[\]}>]$/;
const MOST_LINES_OF_CHOICES = 19;
/** The space in front of each name in a line that has several. */
const BEFORE_NAME = / (?=-[a-z])/;

const firstWord = ({ text }: Line): string => text.split(' ', 1).join();

/** The row of an option, and the lines below it that go on with its text. */
class Row {
  private readonly description: string[];
  private readonly notes: string[];
  /** Where its description starts. From there on, a line belongs to it even if that starts with an option. */
  private column: number;
  /** A blank line has ended the first paragraph. */
  isPastGap = false;

  constructor(
    private readonly term: Term,
    readonly line: Line,
    description: string,
  ) {
    this.description = description ? [description] : [];
    this.notes = [description];
    this.column = description ? line.indent + line.text.length - description.length : Infinity;
  }

  claims({ indent }: Line): boolean {
    return indent >= this.column;
  }

  /** Takes a line that starts no row, if it goes on with this one. tsc puts a description below, at the margin. */
  take({ text, indent, isHeading }: Line): boolean {
    const isDeeper = indent > this.line.indent;
    const isAtMargin = indent === 0 && this.line.indent === 0 && !this.isPastGap;
    if (!(isDeeper || isAtMargin) || (isHeading && this.isPastGap)) return false;
    if (isDeeper) this.column = Math.min(this.column, Math.max(indent, this.line.indent + 4));
    if (this.notes.length > limits.linesOfDescription) return true;
    if (!this.isPastGap && (isDeeper || !this.description.length)) this.description.push(text);
    this.notes.push(text);
    return true;
  }

  get option(): HelpOption {
    const { term, description, notes, line } = this;
    return { ...term, description: descriptionIn(description), notes: unwrapped(notes, '\n'), heading: line.heading };
  }
}

function rowAt(line: Line, above: Row | undefined): Row | undefined {
  const text = line.text.replace(BEFORE_TERM, '').replace(BRACKETED_NAME, '$1');
  const [term, after = ''] = (!above?.claims(line) && readTerm(text)) || [];
  if (!term) return undefined;
  // A line of prose can start with an option too. A row has a gap after its term, or is in line with the rows above.
  const isInLine = line.section !== 'usage' && line.indent > 0 && line.indent <= (above?.line.indent ?? 4) + 4;
  if (!AFTER_TERM.test(after) && !(after.startsWith(' ') && isInLine && !above?.isPastGap)) return undefined;
  const inColumn = term.placeholder === undefined ? VALUE_COLUMN.exec(after)?.[0] : undefined;
  const description = after.slice(inColumn?.length).replace(BEFORE_DESCRIPTION, '');
  return new Row({ ...term, placeholder: term.placeholder ?? inColumn?.trim() }, line, description);
}

/** Moves choices that wrap inside their brackets back to the option's own line. */
function withWholeChoices(given: readonly Line[]): Line[] {
  const lines = [...given];
  lines.forEach((line, at) => {
    const [, start, description = ''] = OPEN_CHOICES.exec(line.text.replace(BEFORE_TERM, '')) ?? [];
    if (start === undefined) return;
    const below = lines.slice(at + 1, at + 1 + MOST_LINES_OF_CHOICES);
    const pieces = below.map(firstWord);
    const count = pieces.findIndex((piece) => !MORE_CHOICES.test(piece)) + 1;
    if (!LAST_CHOICES.test(pieces[count - 1] ?? '')) return;
    lines[at] = { ...line, text: start + pieces.slice(0, count).join('') + description };
    below.slice(0, count).forEach((next, offset) => {
      const text = next.text.slice(firstWord(next).length).trimStart();
      lines[at + 1 + offset] = { ...next, text, indent: next.indent + next.text.length - text.length };
    });
  });
  return lines;
}

export const undescribed = (term: Term): HelpOption => ({ ...term, description: '', notes: '', heading: '' });

/** Reads the lines of a screen from the top, and gathers the rows of options. */
class RowReader {
  readonly rows: Row[] = [];
  /** The row that the next line may go on with. */
  private current: Row | undefined;

  /** A blank line does not end a row, but only its first paragraph. */
  skipBlankLine(): void {
    if (this.current) this.current.isPastGap = true;
  }

  /** Says whether the line is the start or a later part of one option's row. */
  read(line: Line): boolean {
    const { text, indent, section } = line;
    const mayHaveOptions = section !== 'aside';
    if (mayHaveOptions && indent > 0 && SEVERAL_IN_A_LINE.test(text)) {
      const terms = text.split(BEFORE_NAME).flatMap((part) => readTerm(part)?.[0] ?? []);
      this.rows.push(...terms.map((term) => new Row(term, line, '')));
      this.current = undefined;
      return false;
    }
    const started = mayHaveOptions ? rowAt(line, this.current) : undefined;
    if (started) {
      this.rows.push(started);
      this.current = started;
      return true;
    }
    if (this.current?.take(line)) return true;
    this.current = undefined;
    return false;
  }
}

/** The options that have a row of their own, and the numbers of the lines that those rows take up. */
function listedOptions(given: readonly Line[]): [HelpOption[], Set<number>] {
  const reader = new RowReader();
  const taken = new Set<number>();
  withWholeChoices(given).forEach((line, at) => {
    // A line that has only lost its choices to the one above is not blank.
    if (given[at]?.text === '') reader.skipBlankLine();
    else if (line.text !== '' && reader.read(line)) taken.add(at);
  });
  return [reader.rows.map(({ option }) => option), taken];
}

/** Where options are words with one dash, as ffmpeg's are, `-hide` is no cluster of `-h` and `-i` with a value. */
function areWords(options: readonly Term[]): boolean {
  const count = (pattern: RegExp): number => options.filter(({ names }) => names.some((it) => pattern.test(it))).length;
  return count(/^-[a-z][a-z_.-]{2}/) > count(/^--/);
}

/** Each name belongs to the first option that has it. */
export function distinct<T extends { readonly names: readonly string[] }>(options: readonly T[]): T[] {
  const seen = new Set<string>();
  return options.flatMap((option) => {
    const names = option.names.filter((name) => !seen.has(name) && seen.add(name));
    return names.length ? { ...option, names } : [];
  });
}

/** Gives the options, and the lines that are no part of their rows. */
export function optionsOn(lines: readonly Line[]): { options: HelpOption[]; otherLines: Line[] } {
  const [listed, taken] = listedOptions(lines);
  const inUsage = lines
    .filter(({ text, section }) => section === 'usage' || (section !== 'aside' && text.startsWith('[-')))
    .flatMap(({ text }) => optionsInForm(text));
  const valued = new Map(inUsage.toReversed().flatMap((term) => term.names.map((name) => [name, term])));
  const otherLines = lines.filter((_, at) => !taken.has(at));
  const laterNotesOn = furtherDown(otherLines);
  const hasNoClusters = areWords(listed);
  const options = distinct([...listed, ...inUsage.map(undescribed)]).map((option) => {
    // Only the usage may show its value.
    const shown = option.placeholder === undefined ? option.names.map((it) => valued.get(it)).find(Boolean) : undefined;
    const { placeholder, isAttached } = shown ?? option;
    const laterNotes = laterNotesOn({ ...option, placeholder });
    return { ...option, placeholder, isAttached, laterNotes, standsApart: hasNoClusters && !option.isJoined };
  });
  return { options, otherLines };
}
