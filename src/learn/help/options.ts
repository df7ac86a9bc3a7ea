// Finds the options on a help screen.
import type { Line } from './lines.js';

export interface HelpOption {
  readonly names: string[];
  /** What stands for its value, such as `<file>` or `{a,b}`. */
  placeholder: string | undefined;
  /** Its value must be in the same word, as with `--color[=WHEN]` and `--format=...`. */
  isAttached: boolean;
  description: string;
  /** All that the screen says of it. */
  notes: string;
}

const NAME =
  /^(--(?:\[no-?\])?[A-Za-z\d](?:[\w.+-]|:(?=[a-z]{2}))*|-[A-Za-z][\w-]+|-[A-Za-z\d?#@])(?<![.:-])(?:\.\.\.)?/;
const BRACKETED = String.raw`(?:<(?:[^<>]|<[^<>]*>)*>|\[(?:[^[\]]|\[(?:[^[\]]|\[[^[\]]*\])*\])*\]|\{[^{}]*\}|\([^() |,]*[|,][^() ]*\))`;
const ATTACHED = new RegExp(
  String.raw`^(?:=?${BRACKETED}|=(?=,)|=[^\s,]+(?:,[^\s,-][^\s,]*)*)(?:${BRACKETED}|[^\s,|\]])*`,
);
/** After one space: brackets, capitals, or a single word at the end of the term. */
const APART = new RegExp(
  String.raw`^ (?:${BRACKETED}(?:${BRACKETED}|\|(?![ -])|[^\s,|\]])*|[A-Z](?:[A-Z\d_:=.|/-]|,(?=[A-Z.]))*(?:\[\S*\])?(?= {2}| [A-Z[<]|,? -|$|\])|[A-Za-z](?:[\w:.|=/-]|,(?=[\w.]))*(?= {2}|$|, -| : ))`,
);
/** As typer and some others write it: the value in a column of its own. */
const IN_COLUMN = new RegExp(String.raw`^ +(?:[A-Z]{3,}|<[^<>]+>|\[[\w-]+(?:\|[\w-]+)+\])(?= {2})`);
const BETWEEN = /^(?: ?[,|/] *| or | | +(?=--\S+(?: {2}|$| [<A-Z])))(?=-)/;
/** As find writes them: `-depth -maxdepth LEVELS -mount`. */
const RUN = /^(?:-[a-z][\w-]+(?: [^-\sa-z]\S*)* ){2}-[a-z]\w/;

function spellings(name: string): string[] {
  const [, no] = /^--\[(no-?)\]/.exec(name) ?? [];
  return no === undefined ? [name] : ['', no].map((start) => name.replace(/\[.*\]/, start));
}

/** Reads names and a placeholder from the start of a text, and gives what is left. */
function readTerm(text: string, between = BETWEEN): [HelpOption, string] | undefined {
  const option: HelpOption = { names: [], placeholder: undefined, isAttached: false, description: '', notes: '' };
  let rest = text;
  for (;;) {
    const [whole, name] = NAME.exec(rest) ?? [];
    if (!whole || !name) break;
    // `-NUM` stands for a number.
    if (!/^-[A-Z]{3,}$/.test(name)) option.names.push(...spellings(name));
    // In `--define:K=V`, all from the colon on is the user's to type.
    rest = rest.slice(whole.length).replace(/^:[A-Z.]\S*/, '');
    for (let found = ATTACHED.exec(rest) ?? APART.exec(rest); found; found = APART.exec(rest)) {
      if (/^ \[-/.test(found[0])) break;
      option.isAttached ||= found[0].startsWith('[') || found[0] === '=...';
      option.placeholder ??= found[0].replace(/^[ =]/, '');
      rest = rest.slice(found[0].length);
    }
    const gap = between.exec(rest)?.[0];
    if (gap === undefined || !NAME.test(rest.slice(gap.length))) break;
    rest = rest.slice(gap.length);
  }
  return option.names.length ? [option, rest] : undefined;
}

/** The options that have a row of their own, with the text beside and below it. */
function listedOptions(lines: readonly Line[]): HelpOption[] {
  const options: HelpOption[] = [];
  let open: { option: HelpOption; indent: number; column: number; hasGap: boolean } | undefined;
  for (const { text, indent, section, isHeading } of lines) {
    if (open && text === '') open.hasGap = true;
    if (text === '') continue;
    if (section !== 'examples' && indent > 0 && RUN.test(text)) {
      options.push(...text.split(/ (?=-[a-z])/).flatMap((term) => readTerm(term)?.[0] ?? []));
      open = undefined;
      continue;
    }
    const mayStart = section !== 'examples' && !(open && indent >= open.column);
    const [found, after = ''] = (mayStart && readTerm(text.replace(/^\* +/, ''))) || [];
    // A line of prose can start with an option too. A row has a gap after its term, or is in line with the rows above.
    const isInLine = after.startsWith(' ') && section !== 'usage' && indent > 0 && indent <= (open?.indent ?? 4) + 4;
    if (found && (/^[:,]?$|^,\/|^ ?[:=] |^:? {2}|^:? (- )?[A-Z([]/.test(after) || (isInLine && !open?.hasGap))) {
      const inColumn = found.placeholder === undefined ? IN_COLUMN.exec(after)?.[0] : undefined;
      const description = after.slice(inColumn?.length).replace(/^(,\/.*?( {2}|$)|[:,])?\s*([:=-] )?/, '');
      const option = { ...found, description, notes: description, placeholder: found.placeholder ?? inColumn?.trim() };
      options.push(option);
      open = {
        option,
        indent,
        column: description ? indent + text.length - description.length : Infinity,
        hasGap: false,
      };
    } else if (
      open &&
      (indent > open.indent || (indent === 0 && open.indent === 0 && !open.hasGap)) &&
      !(isHeading && open.hasGap)
    ) {
      const { option } = open;
      if (!open.hasGap && (indent > 0 || option.description === ''))
        option.description = `${option.description} ${text}`.trim();
      option.notes += `\n${text}`;
      if (indent > open.indent) open.column = Math.min(open.column, Math.max(indent, open.indent + 4));
    } else {
      open = undefined;
    }
  }
  return options;
}

/** The options in a synopsis such as `[-C <path>] [-p | --paginate]`. Only a letter and the name after it are one. */
function synopsisOptions(lines: readonly Line[]): HelpOption[] {
  const texts = lines.filter(
    ({ text, section }) => section === 'usage' || (section !== 'examples' && text.startsWith('[-')),
  );
  return texts.flatMap(({ text }) =>
    Array.from(text.matchAll(/(?<=[[(|]|\| |^| )(?<!-\w ?\| ?)-/g)).flatMap(({ index }) => {
      const isLetter = /^-\w ?\| ?-/.test(text.slice(index));
      const [option] = readTerm(text.slice(index), isLetter ? /^ ?\| ?(?=-)/ : /(?!)/) ?? [];
      if (!option || /^-\w{2,}$/.test(option.names.join())) return [];
      const [first = '', second, ...others] = option.names;
      const isPair = isLetter && second?.startsWith('--');
      const sets = isLetter
        ? [
            isPair ? [first, second ?? ''] : [first],
            ...(isPair ? others : [second ?? [], others].flat()).map((it) => [it]),
          ]
        : [option.names];
      return sets.map((names) => ({ ...option, names }));
    }),
  );
}

/** GNU tools may list an option's values further down, below `FORMAT is one of the following:`. */
function valuesBelow(lines: readonly Line[], placeholder: string | undefined): string {
  if (placeholder === undefined || !/^[A-Z]+$/.test(placeholder)) return '';
  const at = lines.findIndex(({ text }) => text.startsWith(`${placeholder} is one of`) && text.endsWith(':'));
  if (at < 0) return '';
  const rows = lines.slice(at + 1).filter(({ text }) => text !== '');
  const end = rows.findIndex(({ text, indent }) => indent !== rows[0]?.indent || !/^\w\S*( {2}|$)/.test(text));
  return `\none of:${rows
    .slice(0, end < 0 ? undefined : end)
    .map(({ text }) => `\n- ${text}`)
    .join('')}`;
}

/** Each name belongs to the first option that has it. */
export function optionsOn(lines: readonly Line[]): HelpOption[] {
  const seen = new Set<string>();
  const inSynopsis = synopsisOptions(lines);
  return [...listedOptions(lines), ...inSynopsis].flatMap((option) => {
    const names = option.names.filter((name) => !seen.has(name) && seen.add(name));
    // Only the synopsis may show its value.
    const valued =
      option.placeholder === undefined
        ? inSynopsis.find((it) => it.names.some((name) => names.includes(name)))
        : undefined;
    const { placeholder, isAttached } = valued ?? option;
    return names.length
      ? { ...option, names, placeholder, isAttached, notes: option.notes + valuesBelow(lines, placeholder) }
      : [];
  });
}
