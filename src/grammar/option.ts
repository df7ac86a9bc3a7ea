import type { Typed, Unparsed } from './getter.js';
import type { Parser } from './parser.js';
import type { DefaultFrom, Source, SourceLike } from './source.js';

/** A word that follows an option. */
export interface OptionValue {
  readonly source: Source;
  readonly name?: string | undefined;
  /** Taken only if the next word is not an option. */
  readonly optional?: boolean | undefined;
  /** Takes words up to the next option. */
  readonly variadic?: boolean | undefined;
  /** It goes on taking words even after one that was attached, as in `--files=a b`. */
  readonly isGreedy?: boolean | undefined;
  /** What is offered as a word of its own, if the program takes some values only when they are attached. */
  readonly detached?: Source | undefined;
}

/** `Entry` is what it adds to `match.options`. No member has that type, so options of any name fit in one array. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface Option<Value = unknown, Raw = unknown, Entry = unknown> extends Typed<Value>, Unparsed<Raw> {
  readonly kind: 'option';
  /** Its spellings, with their dashes. The first is the main one. */
  readonly names: readonly [string, ...string[]];
  /** @internal None for a flag. */
  readonly values: readonly OptionValue[];
  /** @internal */
  readonly description?: string | undefined;
  /** @internal */
  readonly repeatable?: boolean | undefined;
  /** @internal It may be given again, and the last one counts. */
  readonly isOverridable?: boolean | undefined;
  /** @internal */
  readonly deprecated?: boolean | string | undefined;
  /** @internal */
  readonly conflicts?: readonly string[] | undefined;
  /** @internal */
  readonly required?: boolean | undefined;
  /** @internal */
  readonly default?: unknown;
  /** @internal */
  readonly defaultFrom?: DefaultFrom | undefined;
  /** @internal */
  readonly hidden?: boolean | undefined;
  /** @internal Not inherited by the commands below. */
  readonly local?: boolean | undefined;
  /** @internal The value must be joined to the name, by this. */
  readonly separator?: string | undefined;
  /** @internal What follows its letter in one word is more letters, and not its value. */
  readonly standsApart?: boolean | undefined;
  /** @internal A flag that takes a following `true` or `false` as its value. */
  readonly takesBoolean?: boolean | undefined;
  /** @internal Its value when it is given bare. */
  readonly preset?: unknown;
  /** @internal Its words make one value together. */
  readonly isTuple?: boolean | undefined;
  /** @internal Its `--no-` form, which a scope holds as an option of its own. */
  readonly negation?: Option | undefined;
  /** @internal The flag that this is the `--no-` form of. */
  readonly negates?: Option | undefined;
  /** @internal The option that this holds more spellings of. */
  readonly twinOf?: Option | undefined;
  /** @internal */
  readonly env?: string | undefined;
  /** @internal */
  readonly requires?: readonly string[] | undefined;
  /** @internal */
  readonly parse?: Parser | undefined;
  /** @internal Though hidden, it is offered when no other option fits. */
  readonly lastResort?: boolean | undefined;
  /** @internal It only holds the names of commands that are spelt like options, so that they are left to the rules. */
  readonly isCommand?: boolean | undefined;
}

export interface OptionSettings {
  readonly short?: string | undefined;
  /** More names, with their dashes. */
  readonly aliases?: readonly string[] | undefined;
  readonly description?: string | undefined;
  /** What help calls its value, as in `--out <folder>`. For `values`, a name for each, with spaces between. */
  readonly placeholder?: string | undefined;
  /** Without one, the option is a flag. */
  readonly value?: SourceLike | undefined;
  /** In place of `value`: a source for each of several words, which are read as a tuple. */
  readonly values?: readonly SourceLike[] | undefined;
  /** Its value when it is given bare. Any other must then be attached, as in `--color=never`. */
  readonly preset?: unknown;
  /** It takes words up to the next option. */
  readonly variadic?: boolean | undefined;
  /** The flag `--x` also has `--no-x`. */
  readonly negatable?: boolean | undefined;
  /** The commands below do not inherit it. */
  readonly local?: boolean | undefined;
  /** It may be given again. With `true` its values are collected, and with `'last'` the last one counts. */
  readonly repeatable?: boolean | 'last' | undefined;
  /** Names of options that cannot be given with this one. */
  readonly conflicts?: readonly string[] | undefined;
  /** Names of options that must come with this one. */
  readonly requires?: readonly string[] | undefined;
  readonly required?: boolean | undefined;
  /** A variable to fall back on, before the default. An empty one counts as unset. */
  readonly env?: string | undefined;
  /** Runs on each value before the handler, and never at TAB. */
  readonly parse?: Parser | undefined;
  /** Gives the text to fall back on after `env` and before `default`, as from a config file. TAB calls it too. */
  readonly defaultFrom?: DefaultFrom | undefined;
  readonly default?: unknown;
  readonly hidden?: boolean | undefined;
  /** It is hidden, still works, and warns. A sentence says what to use instead. */
  readonly deprecated?: boolean | string | undefined;
}

/**
 * How words that start with a dash are read. `none`: as ordinary words. `strict`: as options, and an unknown one is
 * an error. `lenient`: an unknown or repeated one is passed over, for descriptions of programs that parse for
 * themselves.
 */
export type OptionSyntax = 'none' | 'strict' | 'lenient';

/** Whether its value is an array of all that it was given. */
export function collects(option: Option): boolean {
  return option.repeatable === true || option.values[0]?.variadic === true;
}

/** The options, each with its `--no-` form after it. */
export function withNegations(options: readonly Option[]): Option[] {
  return options.flatMap((option) => (option.negation ? [option, option.negation] : option));
}

function inConflict(one: Option, other: Option): boolean {
  const names = (a: Option, b: Option): boolean => a.conflicts?.some((name) => b.names.includes(name)) ?? false;
  return one !== other && (names(one, other) || names(other, one));
}

export function mayRepeat(option: Option): boolean {
  return Boolean(option.repeatable) || option.isOverridable === true;
}

/** The option already on the line that rules this one out: a conflicting one, or itself. */
export function obstacleTo(wanted: Option, used: readonly Option[]): Option | undefined {
  return used.find((other) => (other === wanted ? !mayRepeat(wanted) : inConflict(wanted, other)));
}
