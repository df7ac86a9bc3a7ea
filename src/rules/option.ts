import type { Option, OptionSettings, OptionValue } from '../grammar/option.js';
import { toSource } from '../grammar/plain-sources.js';
import type { ValueOf } from '../grammar/source.js';
import { check } from './check/index.js';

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

const NO_VALUES: readonly OptionValue[] = [];

/** An option, for the `options` setting of a dispatcher or a rule. */
export function option(name: string): Option<boolean>;
export function option<const S extends OptionSettings>(name: string, settings: S & Checked<S>): Option<OptionResult<S>>;
export function option(name: string, settings: OptionSettings = {}): Option {
  const declared = new DeclaredOption(name, settings);
  check?.option(declared, settings);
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
