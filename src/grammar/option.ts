import { AT_TAB } from '../system/started-by-script.js';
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

type OptionResult<S> = S extends { readonly value: infer From }
  ? S extends { readonly repeatable: true }
    ? ValueOf<From>[]
    : S extends { readonly default: infer Default }
      ? ValueOf<From> | (Default extends readonly (infer Item)[] ? Item[] : Default)
      : ValueOf<From> | (S extends { readonly required: true } ? never : undefined)
  : S extends { readonly repeatable: true }
    ? number
    : boolean;

/** An inferred type lets any key through, so the mistakes that would throw are spelt out for the compiler. */
type Checked<S> = Record<Exclude<keyof S, keyof OptionSettings>, never> &
  ('value' extends keyof S ? unknown : S extends { readonly default: FlagMisfit<S> } ? { default: never } : unknown);

type FlagMisfit<S> = string | object | (S extends { readonly repeatable: true } ? never : number);

const SETTINGS = new Set(['short', 'description', 'value', 'repeatable', 'conflicts', 'required', 'default', 'hidden']);
const NAME = /^--?[\w?\u00a1-\uffff][\w.:+\u00a1-\uffff-]*$/;
const SHORT_NAME = /^-[A-Za-z\d?]$/;
const NO_VALUES: readonly OptionValue[] = [];

/** An option, for the `options` setting of a dispatcher or a rule. */
export function option(name: string): Option<boolean>;
export function option<const S extends OptionSettings>(name: string, settings: S & Checked<S>): Option<OptionResult<S>>;
export function option(name: string, settings: OptionSettings = {}): Option {
  const declared = new DeclaredOption(name, settings);
  if (!AT_TAB) check(declared, settings);
  return declared;
}

/** Holds only what it was given. A program may declare thousands of options, and a line meets few of them. */
class DeclaredOption implements Option {
  private made: readonly OptionValue[] | undefined;

  constructor(
    private readonly name: string,
    private readonly settings: OptionSettings,
  ) {}

  get kind(): 'option' {
    return 'option';
  }
  get names(): Option['names'] {
    return this.settings.short === undefined ? [this.name] : [this.name, this.settings.short];
  }
  get values(): readonly OptionValue[] {
    const { value } = this.settings;
    return value === undefined ? NO_VALUES : (this.made ??= [{ source: toSource(value, this.name) }]);
  }
  get description(): string | undefined {
    return this.settings.description;
  }
  get repeatable(): boolean | undefined {
    return this.settings.repeatable;
  }
  get conflicts(): readonly string[] | undefined {
    return this.settings.conflicts;
  }
  get required(): boolean | undefined {
    return this.settings.required;
  }
  get default(): unknown {
    return this.settings.default;
  }
  get hidden(): boolean | undefined {
    return this.settings.hidden;
  }
}

function check({ names: [name], values }: Option, settings: OptionSettings): void {
  const fail = (problem: string): never => {
    throw new DefinitionError(`${name}: ${problem}`);
  };
  if (!NAME.test(name)) {
    throw new DefinitionError(`option ${JSON.stringify(name)}: a name is "--" and then letters, digits or _ . : + -`);
  }
  checkKeys(settings, SETTINGS, name);
  const { short, conflicts, default: fallback } = settings;
  if (short !== undefined && !SHORT_NAME.test(short))
    fail(`short name ${JSON.stringify(short)} must be "-" and one letter or digit`);
  if (conflicts !== undefined && !Array.isArray(conflicts)) fail('conflicts must be an array of option names');
  const source = values[0]?.source;
  const suitsFlag = typeof fallback === 'boolean' || (typeof fallback === 'number' && settings.repeatable);
  if (!source && fallback !== undefined && fallback !== null && !suitsFlag) {
    fail(
      'without a value it is a flag, whose default is true or false. To take a word, add a source: value: suggest([])',
    );
  }
  if (source?.outline.kind === 'command') fail('commandLine() takes the rest of the line, so it belongs in an arg()');
  if (
    source &&
    typeof fallback === 'string' &&
    source.read(fallback, { caseSensitive: true, metadata: {} }) === undefined
  ) {
    fail(`the default "${fallback}" is not one of its values`);
  }
}

function inConflict(one: Option, other: Option): boolean {
  const names = (a: Option, b: Option): boolean => a.conflicts?.some((name) => b.names.includes(name)) ?? false;
  return one !== other && (names(one, other) || names(other, one));
}

/** The option already on the line that rules this one out: a conflicting one, or itself. */
export function obstacleTo(wanted: Option, used: readonly Option[]): Option | undefined {
  return used.find((other) => (other === wanted ? !wanted.repeatable : inConflict(wanted, other)));
}
