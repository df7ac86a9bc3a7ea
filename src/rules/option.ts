import { checkKeys, DefinitionError } from './errors.js';
import { type Source, type SourceLike, toSource, type ValueOf } from './source.js';

/** A word that follows an option. */
export interface OptionValue {
  readonly source: Source;
  readonly name?: string | undefined;
  /** Taken only if the next word is not an option. */
  readonly optional?: boolean | undefined;
  /** Takes words up to the next option. */
  readonly variadic?: boolean | undefined;
}

declare const valueType: unique symbol;

export interface Option<Value = unknown> {
  readonly kind: 'option';
  /** Its spellings, with their dashes. The first is the main one. */
  readonly names: readonly [string, ...string[]];
  readonly [valueType]?: Value;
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
  /** @internal The value can only be joined to the name by `=`. */
  readonly joinedOnly?: boolean | undefined;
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

type OptionResult<S> = S extends { readonly value: infer From }
  ? S extends { readonly repeatable: true }
    ? ValueOf<From>[]
    : S extends { readonly default: infer Default }
      ? ValueOf<From> | (Default extends readonly (infer Item)[] ? Item[] : Default)
      : ValueOf<From> | (S extends { readonly required: true } ? never : undefined)
  : S extends { readonly repeatable: true }
    ? number
    : boolean;

const SETTINGS = new Set(['short', 'description', 'value', 'repeatable', 'conflicts', 'required', 'default', 'hidden']);
const NAME = /^--?[\w?\u00a1-\uffff][\w.:+\u00a1-\uffff-]*$/;
const SHORT_NAME = /^-[A-Za-z\d?]$/;
const NO_VALUES: readonly OptionValue[] = [];

/** An option, for the `options` setting of a dispatcher or a rule. */
export function option(name: string): Option<boolean>;
export function option<const S extends OptionSettings>(name: string, settings: S): Option<OptionResult<S>>;
export function option(name: string, settings: OptionSettings = {}): Option {
  if (!NAME.test(name)) {
    throw new DefinitionError(`option ${JSON.stringify(name)}: a name is "--" and then letters, digits or _ . : + -`);
  }
  checkKeys(settings, SETTINGS, name);
  const { short, value, conflicts } = settings;
  if (short !== undefined && !SHORT_NAME.test(short)) {
    throw new DefinitionError(`${name}: short name ${JSON.stringify(short)} must be "-" and one letter or digit`);
  }
  if (conflicts !== undefined && !Array.isArray(conflicts)) {
    throw new DefinitionError(`${name}: conflicts must be an array of option names`);
  }
  return {
    kind: 'option',
    names: short === undefined ? [name] : [name, short],
    values: value === undefined ? NO_VALUES : [{ source: valueSource(name, value, settings.default) }],
    description: settings.description,
    repeatable: settings.repeatable,
    conflicts,
    required: settings.required,
    default: settings.default,
    hidden: settings.hidden,
  };
}

function valueSource(name: string, value: SourceLike, fallback: unknown): Source {
  const source = toSource(value, name);
  if (source === value && source.outline.kind === 'command') {
    throw new DefinitionError(`${name}: commandLine() takes the rest of the line, so it belongs in an arg()`);
  }
  if (typeof fallback === 'string' && source.read(fallback, { caseSensitive: true, metadata: {} }) === undefined) {
    throw new DefinitionError(`${name}: the default "${fallback}" is not one of its values`);
  }
  return source;
}

export function inConflict(one: Option, other: Option): boolean {
  const names = (a: Option, b: Option): boolean => a.conflicts?.some((name) => b.names.includes(name)) ?? false;
  return one !== other && (names(one, other) || names(other, one));
}

/** The option already on the line that rules this one out: a conflicting one, or itself. */
export function obstacleTo(wanted: Option, used: readonly Option[]): Option | undefined {
  return used.find((other) => (other === wanted ? !wanted.repeatable : inConflict(wanted, other)));
}
