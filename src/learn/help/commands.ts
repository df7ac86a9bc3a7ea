// Finds the subcommands on a help screen. Each may be given to the program, so a doubtful one is left out.
import { limits } from '../limits.js';
import { type Line, unwrapped } from './lines.js';
import { afterPath, type Usage } from './usage.js';

export interface HelpCommand {
  /** Its name, then its aliases. */
  readonly names: readonly string[];
  readonly description: string;
  /** What the screen shows after its name, once for each row or usage. */
  readonly forms: readonly string[];
  /** It stands in a list of commands, so its own help may be asked for. */
  readonly isListed: boolean;
  /** The subcommands that have rows in the same list, as in `remote add   Add one`. */
  readonly below?: readonly HelpCommand[];
}

/** A line that has the shape of a command's row, and the lines that go on with its description. */
interface Row {
  readonly line: Line;
  readonly names: readonly string[];
  readonly form: string;
  readonly description: string[];
  /** Where the description starts. Infinite in a list of bare names. */
  readonly column: number;
  /** It starts with all the words that lead to the screen. */
  readonly hasPath: boolean;
}

const NAME = String.raw`[a-z][\w:-]*(?<![:-])`;
const SEVERAL = String.raw`${NAME}(?:(?:, ?| ?[|/] ?)${NAME})*`;
/** Such as `install, i` or `install (i)`. A star marks the default command, or a plugin. */
const NAMES = new RegExp(String.raw`^(${SEVERAL})\*?(?: \((${SEVERAL})\))?(?= |:?$)`);
const BEFORE_DESCRIPTION = /:? {2,}(?:[-#] )?| [-–—#] |: /;
const BULLET = /^[-*•] +/;
/** Names and nothing else, parted by commas or set in columns. */
const BARE_NAMES = new RegExp(String.raw`^${NAME}(?:(?:, | {2,})${NAME})*,?$`);
const MAN_PAGE = /^[\w.-]+\(\d\w*\) {2}/;
const ALIASES = /[[(]alias(?:es)?: ([\w, -]+)[\])]/;

/** Headings of lists whose rows look like those of commands. */
const OF_VALUES =
  /^(\w+ )?(formats?|types|values|levels|modes|styles|colou?rs|codes|fields|keys|columns|topics|languages|shells|presets|templates|aliases|units|files|notes|parameters|operands|settings|algorithms|protocols)\b[^a-z]*$/i;
/** A heading that leads up to the values of something. */
const LEADS_TO_VALUES = /\b(is|are|be|of|following|includes?):$|^[Ww]here\b/;

/** Whether a text is only placeholders and options, as in `<file> [--force]`. */
function isArguments(text: string): boolean {
  const outside = text.replace(/[[<({].*[\]>)}]/, '');
  return !/\w\.$/.test(text) && outside.split(' ').every((word) => /^(-\S*|[^a-z]*)$/.test(word));
}

/** A row may start with the words that lead to the screen, or with the last of them. */
function withoutPath(text: string, path: readonly string[]): { rest: string; hasPath: boolean } {
  for (let from = 0; from < path.length; from++) {
    const rest = afterPath(text, path.slice(from));
    if (rest && !rest.startsWith(' ')) return { rest, hasPath: from === 0 };
  }
  return { rest: text, hasPath: false };
}

function rowAt(line: Line, path: readonly string[]): Row | undefined {
  const { rest, hasPath } = withoutPath(line.text.replace(BULLET, ''), path);
  const gap = BEFORE_DESCRIPTION.exec(rest);
  const [term, description] = gap ? [rest.slice(0, gap.index), rest.slice(gap.index + gap[0].length)] : [rest, ''];
  const [whole, names = '', aliases = ''] = NAMES.exec(term) ?? [];
  if (whole === undefined) return undefined;
  const form = term.slice(whole.length).replace(/^[: ]/, '');
  // As in `remote add <url>   Add one`. With no gap before a description, that could be prose.
  const afterWord = gap?.[0].includes('  ') ? form.replace(new RegExp(`^${NAME}( |$)`), '') : form;
  if (!isArguments(afterWord) || (names === path[0] && !hasPath)) return undefined;
  const column = description ? line.indent + line.text.length - description.length : line.indent + 2;
  const all = `${names},${aliases}`.split(/[,|/ ]+/).filter(Boolean);
  return { line, names: all, form, description: description ? [description] : [], column, hasPath };
}

const startsInCapital = (text: string): boolean => /^\p{Lu}/u.test(text);

/** A name that fills its column has only one space after it. `model` is a row of the same list, which shows the column. */
function crowdedRowAt(line: Line, model: Row, path: readonly string[]): Row | undefined {
  const end = line.text.indexOf(' ', model.column - line.indent - 1);
  const [term, description] = [line.text.slice(0, end), line.text.slice(end + 1)];
  const isCapital = startsInCapital(description);
  // Prose could stand here too, so the description must start as the model's does.
  const isAlike = isCapital === startsInCapital(model.description.join()) && (isCapital || line.section === 'commands');
  const row = end > 0 && isAlike ? rowAt({ ...line, text: `${term}  ${description}` }, path) : undefined;
  return row && isArguments(row.form) ? { ...row, line, column: model.column } : undefined;
}

/** The row on each line that has the shape of one. */
function rowsOn(lines: readonly Line[], path: readonly string[]): (Row | undefined)[] {
  const rows = lines.map((line) => rowAt(line, path));
  const blocks: number[] = [];
  for (const { text, isHeading } of lines) blocks.push((blocks.at(-1) ?? 0) + Number(text === '' || isHeading));
  // The rows of one list have the same indent, and no blank line or heading between them.
  const listAt = (at: number): string => [blocks[at], lines[at]?.indent].join();
  const models = new Map(
    rows.flatMap((row, at) => (row?.description.length && row.line.text.includes('  ') ? [[listAt(at), row]] : [])),
  );
  return lines.map((line, at) => {
    const model = line.indent > 0 ? models.get(listAt(at)) : undefined;
    return rows[at] ?? (model && crowdedRowAt(line, model, path));
  });
}

/** Rows that are only names, where a line has several or goes on from one that ended in a comma. */
function bareRowsAt(line: Line, before: Line | undefined): Row[] | undefined {
  if (line.section !== 'commands' || !BARE_NAMES.test(line.text)) return undefined;
  const names = line.text.split(/[, ]+/).filter(Boolean);
  const isList = ({ text }: Line): boolean =>
    BARE_NAMES.test(text) && (text.endsWith(',') || text.split(/ {2,}|, /).length > (text.includes(',') ? 3 : 2));
  if (!isList(line) && !(before && isList(before))) return undefined;
  return names.map((name) => ({ line, names: [name], form: '', description: [], column: Infinity, hasPath: false }));
}

/** The rows of the screen, in runs that no heading, blank line or prose interrupts. */
function runsOn(lines: readonly Line[], path: readonly string[]): Row[][] {
  const runs: Row[][] = [[]];
  const shaped = rowsOn(lines, path);
  lines.forEach((line, at) => {
    const run = runs.at(-1) ?? [];
    const last = run.at(-1);
    const isText = line.text !== '' && !line.isHeading && line.section !== 'aside';
    if (isText && last && line.indent >= last.column) {
      if (last.description.length < limits.linesOfDescription) last.description.push(line.text);
      return;
    }
    const rows = isText ? (bareRowsAt(line, lines[at - 1]) ?? shaped[at]) : undefined;
    if (rows) run.push(...[rows].flat());
    else if (last) runs.push([]);
  });
  return runs.filter((run) => run.length);
}

/**
 * A line that shows a use of the program, and only seems to have a description: what follows `$ tool list here` is its
 * output, and the colon in `tool copy remote: here` ends an argument.
 */
function isExample({ line: { text, indent, section }, description }: Row): boolean {
  if (text.startsWith('$')) return !description.length || (section !== 'commands' && !BEFORE_DESCRIPTION.test(text));
  return section !== 'commands' && (indent === 0 || /: -/.test(text)) && BEFORE_DESCRIPTION.exec(text)?.[0] === ': ';
}

/** Whether the rows are indented, and most have descriptions that line up. */
function isTable(run: readonly Row[]): boolean {
  const described = run.filter(({ description, line }) => description.length > 0 && line.indent > 0);
  const columns = new Set(described.map(({ column }) => column));
  const isDashed = described.every(({ line }) => /^\S+ [-–—] /.test(line.text));
  const hasGap = run.some(({ line }) => line.text.includes('  '));
  return (
    described.length > run.length / 2 && (hasGap ? columns.size <= 2 || columns.size < described.length / 2 : isDashed)
  );
}

/** Whether rows that stand under no heading for commands are a list of them all the same. */
function hasShapeOfCommands(run: readonly Row[], usage: Usage, expects: 'surely' | 'perhaps' | 'not'): boolean {
  const { heading = '', section } = run[0]?.line ?? {};
  if (expects === 'not' || !isTable(run) || section === 'arguments' || LEADS_TO_VALUES.test(heading)) return false;
  const describesArguments = run.some(({ names: [name = ''] }) => usage.placeholders.has(name));
  return !describesArguments && (expects === 'surely' || (run.length > 1 && heading !== '' && section !== 'usage'));
}

function expectsCommands(lines: readonly Line[], path: readonly string[], usage: Usage): 'surely' | 'perhaps' | 'not' {
  if (usage.showsCommand || lines.some(({ section }) => section === 'commands')) return 'surely';
  // The usage may be missing, or name its command in words that are unknown here.
  const hasRoom = usage.showsFile || !usage.forms.length;
  const takesPath = [...usage.placeholders].some((word) => /file|path|dir/.test(word));
  return path.length === 1 && hasRoom && !takesPath ? 'perhaps' : 'not';
}

function commandOf({ names: given, form, description: lines }: Row): HelpCommand {
  const description = unwrapped(lines);
  // pnpm puts the short alias first.
  const [first = '', second = ''] = given;
  const names = first.length <= 3 && second.length > first.length ? [second, first, ...given.slice(2)] : given;
  const summary = description.split(/[[(]alias|\[default/, 1)[0]?.trim() ?? '';
  const [, word, rest = ''] = new RegExp(`^(${NAME})(?: (.*))?$`).exec(form) ?? [];
  return {
    names: [...names, ...(ALIASES.exec(description)?.[1]?.split(/, ?/) ?? [])],
    description: /^[a-z]/.test(form) ? '' : summary,
    forms: [form],
    isListed: true,
    below: word && summary ? [{ names: [word], description: summary, forms: [rest], isListed: true }] : [],
  };
}

/** argparse shows its commands as `{add,remove} ...`. The choices of an option or of a list stand in brackets. */
function bracedIn(lines: readonly Line[]): string[] {
  const usage = lines.flatMap(({ text, section }) => (section === 'usage' ? text : [])).join(' ');
  const [, braced = ''] = /(?<!-\w+ |\[)\{([\w,-]+)\} \.\.\.(?!\])/.exec(usage) ?? [];
  return braced.split(',').filter((name) => /^[a-z]/.test(name));
}

/** The commands that have a form each in a usage. One alone could be a placeholder. */
export function commandsInForms(forms: readonly string[]): HelpCommand[] {
  const commands = forms.flatMap((form) => {
    const [whole, name] = new RegExp(String.raw`^(?:\[(?:options|flags)\] )?(${NAME})(?: |$)`).exec(form) ?? [];
    return whole && name ? { names: [name], description: '', forms: [form.slice(whole.length)], isListed: false } : [];
  });
  const all = mergedCommands(commands);
  return all.length > 1 ? all : [];
}

/** The subcommands that a list shows beside a command. One alone could be a placeholder. */
export function listedBelow({ below = [] }: HelpCommand): HelpCommand[] {
  const all = mergedCommands(below);
  return all.length > 1 ? all : [];
}

/** Makes one command of those that have the same name. */
export function mergedCommands(commands: readonly HelpCommand[]): HelpCommand[] {
  const merged: (HelpCommand & { forms: string[]; below: HelpCommand[] })[] = [];
  const owners = new Map<string, (typeof merged)[number]>();
  for (const command of commands) {
    const owner = owners.get(command.names[0] ?? '');
    owner?.forms.push(...command.forms);
    owner?.below.push(...(command.below ?? []));
    if (owner) continue;
    const own = {
      ...command,
      names: [...new Set(command.names)].filter((it) => !owners.has(it)),
      forms: [...command.forms],
      below: [...(command.below ?? [])],
    };
    merged.push(own);
    for (const name of own.names) owners.set(name, own);
  }
  return merged;
}

/** `lines` are those outside the rows of options. `path` holds the program's name, and the subcommands that led here. */
export function commandsOn(lines: readonly Line[], path: readonly string[], usage: Usage): HelpCommand[] {
  // The lists in a man page may be of anything.
  if (MAN_PAGE.test(lines.find(({ text }) => text !== '')?.text ?? '')) return commandsInForms(usage.forms);
  const expects = expectsCommands(lines, path, usage);
  const braced = new Set(bracedIn(lines));
  const isCommand = (row: Row): boolean => {
    const {
      line: { section, text, indent, isTerm },
      names: [name = ''],
      description,
      hasPath,
      column,
    } = row;
    if (hasPath) return section !== 'usage' && !isExample(row) && (description.length > 0 || section === 'commands');
    if (isTerm) return true;
    return section === 'commands' ? indent > 0 || text.includes('  ') || column === Infinity : braced.has(name);
  };
  const rows = runsOn(lines, path).flatMap((run) => {
    if (OF_VALUES.test(run[0]?.line.heading ?? '') && !/^topics/i.test(run[0]?.line.heading ?? '')) return [];
    const known = run.filter(isCommand);
    return known.length ? known : hasShapeOfCommands(run, usage, expects) ? run : [];
  });
  const listed = [
    ...rows.map(commandOf),
    ...Array.from(braced, (name) => ({ names: [name], description: '', forms: [], isListed: true })),
  ];
  return mergedCommands(listed.length ? listed : commandsInForms(usage.forms));
}
