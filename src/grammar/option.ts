import type { Typed } from './getter.js';
import type { Source, SourceLike } from './source.js';

/** A word that follows an option. */
export interface OptionValue {
  readonly source: Source;
  readonly name?: string | undefined;
  /** Taken only if the next word is not an option. */
  readonly optional?: boolean | undefined;
  /** Takes words up to the next option. */
  readonly variadic?: boolean | undefined;
}

export interface Option<Value = unknown> extends Typed<Value> {
  readonly kind: 'option';
  /** Its spellings, with their dashes. The first is the main one. */
  readonly names: readonly [string, ...string[]];
  /** @internal None for a flag. */
  readonly values: readonly OptionValue[];
  /** @internal */
  readonly description?: string | undefined;
  /** @internal */
  readonly repeatable?: boolean | undefined;
  /** @internal */
  readonly conflicts?: readonly string[] | undefined;
  /** @internal */
  readonly required?: boolean | undefined;
  /** @internal */
  readonly default?: unknown;
  /** @internal */
  readonly hidden?: boolean | undefined;
  /** @internal Not inherited by the commands below. */
  readonly local?: boolean | undefined;
  /** @internal The value must be joined to the name, by this. */
  readonly separator?: string | undefined;
  /** @internal Though hidden, it is offered when no other option fits. */
  readonly lastResort?: boolean | undefined;
  /** @internal It only holds the names of commands that are spelt like options, so that they are left to the rules. */
  readonly isCommand?: boolean | undefined;
}

export interface OptionSettings {
  readonly short?: string | undefined;
  readonly description?: string | undefined;
  /** Without one, the option is a flag. */
  readonly value?: SourceLike | undefined;
  readonly repeatable?: boolean | undefined;
  /** Names of options that cannot be given with this one. */
  readonly conflicts?: readonly string[] | undefined;
  readonly required?: boolean | undefined;
  readonly default?: unknown;
  readonly hidden?: boolean | undefined;
}

/**
 * How words that start with a dash are read. `none`: as ordinary words. `strict`: as options, and an unknown one is
 * an error. `lenient`: an unknown or repeated one is passed over, for descriptions of programs that parse for
 * themselves.
 */
export type OptionSyntax = 'none' | 'strict' | 'lenient';

function inConflict(one: Option, other: Option): boolean {
  const names = (a: Option, b: Option): boolean => a.conflicts?.some((name) => b.names.includes(name)) ?? false;
  return one !== other && (names(one, other) || names(other, one));
}

/** The option already on the line that rules this one out: a conflicting one, or itself. */
export function obstacleTo(wanted: Option, used: readonly Option[]): Option | undefined {
  return used.find((other) => (other === wanted ? !wanted.repeatable : inConflict(wanted, other)));
}
