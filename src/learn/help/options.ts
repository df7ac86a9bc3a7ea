// Finds the options on a help screen.
import { limits } from '../limits.js';
import { type Line, unwrapped } from './lines.js';
import { readTerm, type Term } from './terms.js';
import { optionsInForm } from './usage.js';

export interface HelpOption extends Term {
  readonly description: string;
  /** All that the screen says of it. */
  readonly notes: string;
  /** The heading that it stands under. */
  readonly heading: string;
}

/** As typer and some others write it: the value in a column of its own. */
const VALUE_COLUMN = /^ +(?:[A-Z]{3,}(?: RANGE)?|<[^<>]+>|\[[\w.-]+(?:\|[\w.-]+)+\])(?= {2}|$)/;
/** As find writes them: `-depth -maxdepth LEVELS -mount`. */
const SEVERAL_IN_A_LINE = /^(?:-[a-z][\w-]+(?: [^-\sa-z]\S*)* ){2}-[a-z]\w/;
/** typer marks an option that is required, and fzf has letters after a plus. */
const BEFORE_TERM = /^(\* +|\+\w, )/;
/** What follows the term in a row: nothing, a gap, a sign, or the start of a sentence. */
const AFTER_TERM = /^[:,]?$|^,\/|^ ?[:=] |^:? {2}|^:? (- )?[A-Z([]/;
/** What stands between a term and its description. cmake has names for Windows there, such as `,/?`. */
const BEFORE_DESCRIPTION = /^(,\/.*?( {2}|$)|[:,])?\s*([:=-] )?/;
/** Choices whose bracket is still open at the end of their column. */
const OPEN_CHOICES = /^(-(?:\S+ +){1,6}?[[{<][\w.-]+[|,][\w.|,-]*)( {2}.*)?$/;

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
    return { ...term, description: unwrapped(description), notes: unwrapped(notes, '\n'), heading: line.heading };
  }
}

function rowAt(line: Line, above: Row | undefined): Row | undefined {
  const [term, after = ''] = (!above?.claims(line) && readTerm(line.text.replace(BEFORE_TERM, ''))) || [];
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
    const below = lines.slice(at + 1, at + 20);
    const pieces = below.map(({ text }) => text.split(' ', 1).join());
    const count = pieces.findIndex((piece) => !/^[\w.|,-]+$/.test(piece)) + 1;
    if (!/^[\w.|,-]*[\]}>]$/.test(pieces[count - 1] ?? '')) return;
    lines[at] = { ...line, text: start + pieces.slice(0, count).join('') + description };
    below.slice(0, count).forEach((next, offset) => {
      const text = next.text.replace(/^\S+ */, '');
      lines[at + 1 + offset] = { ...next, text, indent: next.indent + next.text.length - text.length };
    });
  });
  return lines;
}

export const undescribed = (term: Term): HelpOption => ({ ...term, description: '', notes: '', heading: '' });

/** The options that have a row of their own, and the lines that those rows take up. */
function listedOptions(given: readonly Line[]): [HelpOption[], Set<number>] {
  const rows: Row[] = [];
  const taken = new Set<number>();
  let open: Row | undefined;
  withWholeChoices(given).forEach((line, at) => {
    const { text, indent, section } = line;
    if (text === '') {
      if (open && given[at]?.text === '') open.isPastGap = true;
    } else if (section !== 'aside' && indent > 0 && SEVERAL_IN_A_LINE.test(text)) {
      const terms = text.split(/ (?=-[a-z])/).flatMap((part) => readTerm(part)?.[0] ?? []);
      rows.push(...terms.map((term) => new Row(term, line, '')));
      open = undefined;
    } else {
      const row = section === 'aside' ? undefined : rowAt(line, open);
      if (row) rows.push(row);
      open = row ?? (open?.take(line) ? open : undefined);
      if (open) taken.add(at);
    }
  });
  return [rows.map(({ option }) => option), taken];
}

/** GNU tools may list an option's values further down, below `FORMAT is one of the following:`. */
function valuesByPlaceholder(lines: readonly Line[]): Map<string | undefined, string> {
  const lists = new Map<string | undefined, string>();
  lines.forEach(({ text }, at) => {
    const [, placeholder] = /^([A-Z]+) is one of.*:$/.exec(text) ?? [];
    if (placeholder === undefined) return;
    const rows = lines.slice(at + 1, at + limits.linesOfDescription).filter((row) => row.text !== '');
    const end = rows.findIndex((row) => row.indent !== rows[0]?.indent || !/^\w\S*( {2}|$)/.test(row.text));
    const items = rows.slice(0, end < 0 ? undefined : end).map((row) => `\n- ${row.text.split(' ', 1).join()}`);
    lists.set(placeholder, `\none of:${items.join('')}`);
  });
  return lists;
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
  const valuesBelow = valuesByPlaceholder(lines);
  const options = distinct([...listed, ...inUsage.map(undescribed)]).map((option) => {
    // Only the usage may show its value.
    const shown = option.placeholder === undefined ? option.names.map((it) => valued.get(it)).find(Boolean) : undefined;
    const { placeholder, isAttached } = shown ?? option;
    return { ...option, placeholder, isAttached, notes: option.notes + (valuesBelow.get(placeholder) ?? '') };
  });
  return { options, otherLines: lines.filter((_, at) => !taken.has(at)) };
}
