import type { Option } from '../../grammar/option.js';
import type { Awaitable, Candidate, Source } from '../../grammar/source.js';
import { files } from '../../values/files.js';

/** What follows a command's name, in the terms that the frameworks and Fig share. */
export interface Body {
  readonly options: readonly BodyOption[];
  readonly positionals: readonly Positional[];
  readonly commands: readonly Subcommand[];
  /** The command that runs when none is named. */
  readonly defaultCommand?: Subcommand | undefined;
  /** A word that stands where the commands do, and names one that is known only at TAB. */
  readonly lateCommand?: Positional | undefined;
  /** From the first positional on, a word with a dash is no option. */
  readonly passesThrough?: boolean | undefined;
  /** The words after `--` name no command and fill no positional. */
  readonly setsRestAside?: boolean | undefined;
}

export interface BodyOption extends Option {
  /** Spellings that are taken but not listed. */
  readonly otherNames?: readonly string[] | undefined;
  /** The program does not declare it, so it gives way to an option of the same name that is declared. */
  readonly isImplied?: boolean | undefined;
}

export interface Positional {
  readonly name: string;
  readonly description?: string | undefined;
  readonly source: Source;
  readonly variadic?: boolean | undefined;
  /** What follows this word, in place of the other positionals. */
  readonly leadsTo?: ((word: string) => LazyBody) | undefined;
}

export interface Subcommand {
  /** Its name, then its aliases. */
  readonly names: readonly string[];
  readonly description?: string | undefined;
  readonly hidden?: boolean | undefined;
  readonly body: Body | LazyBody;
}

/** A body that costs something to make, and so is made only when a line reaches it. */
export interface LazyBody {
  /** With `readsLine`, it gets the words that are left of the line, the typed one included. */
  readonly load: (words?: readonly string[]) => Awaitable<Body>;
  /** Keeps it out of the table. */
  readonly volatile?: boolean;
  /** So does this. */
  readonly readsLine?: boolean;
  /** Stands for it in the fingerprint. */
  readonly digest?: string;
  /** It is known to have no positional and no command. */
  readonly takesNoWords?: boolean;
}

export const NOTHING: Body = { options: [], positionals: [], commands: [] };

/** Changes a body, at once or when it is loaded. */
export function mapBody(body: Body | LazyBody, change: (body: Body) => Body): Body | LazyBody {
  return 'load' in body ? { ...body, load: async (words) => change(await body.load(words)) } : change(body);
}

/** Its commands, with a default one that has no name. */
export function subcommandsOf({ commands, defaultCommand }: Body): readonly Subcommand[] {
  return defaultCommand && !commands.some(({ body }) => body === defaultCommand.body)
    ? [...commands, defaultCommand]
    : commands;
}

/** Every spelling of these options. */
export function namesOf(options: readonly BodyOption[]): string[] {
  return options.flatMap(({ names, otherNames = [] }) => [...names, ...otherNames]);
}

/** Its options, and those of the commands below it that are not lazy. */
export function optionsBelow(body: Body): BodyOption[] {
  const below = subcommandsOf(body).flatMap((it) => ('load' in it.body ? [] : optionsBelow(it.body)));
  return [...body.options, ...below];
}

/** The name, in `values` and for `get`, of the words that a program reads without declaring them. */
export const UNDECLARED = '_';

/** Adds the words that a program which is not strict takes after those that it declares. */
export function withUndeclared(positionals: readonly Positional[]): readonly Positional[] {
  if (positionals.at(-1)?.variadic) return positionals;
  return [...positionals, { name: UNDECLARED, source: files(), variadic: true }];
}

/** The names of the commands, as the argument of a `help` command offers them. */
export function topicsOf(commands: readonly Omit<Subcommand, 'body'>[]): Candidate[] {
  return commands.flatMap(({ names, description, hidden }) =>
    hidden ? [] : names.map((value) => ({ value, description })),
  );
}
