// The type of an option's value, as its settings imply it.
import type { Option, OptionSettings } from './option.js';
import type { Parser } from './parser.js';
import type { ValueOf } from './source.js';

export type TupleOf<Sources> = { -readonly [At in keyof Sources]: ValueOf<Sources[At]> };

/** What the option's words stand for, each time that it has a value. */
type ItemOf<S> = S extends { readonly values: infer Sources }
  ? TupleOf<Sources>
  : S extends { readonly value: infer From }
    ? ValueOf<From>
    : never;

/** What a default or a preset adds to the type. Words are read like those of a line, and so add nothing. */
type FinalDefault<S, Given> = Given extends string | (ItemOf<S> & number)
  ? never
  : Given extends readonly (infer Item)[]
    ? S extends { readonly values: unknown }
      ? never
      : Item[]
    : Given;

type Preset<S> = S extends { readonly preset: infer Given } ? FinalDefault<S, Given> : never;

type WhenAbsent<S> = S extends { readonly default: infer Given }
  ? FinalDefault<S, Given>
  : S extends { readonly required: true }
    ? never
    : undefined;

export type OptionResult<S, Item = 'parse' extends keyof S ? unknown : ItemOf<S>> = S extends
  { readonly value: unknown } | { readonly values: unknown }
  ? S extends { readonly repeatable: true } | { readonly variadic: true }
    ? (Item | Preset<S>)[]
    : Item | Preset<S> | WhenAbsent<S>
  : S extends { readonly repeatable: true }
    ? number
    : boolean;

/** Each setting that bears on the type is inferred by itself. Inferred as a whole, they would leave `parse` untyped. */
export interface ParsingSettings<
  Input,
  Output,
  Default,
  Collects extends boolean,
  Required extends boolean,
> extends Omit<OptionSettings, 'value' | 'values' | 'preset' | 'variadic' | 'negatable' | 'repeatable' | 'parse'> {
  /** Runs on each value before the handler, and never at TAB. */
  readonly parse: Parser<Input, Output>;
  readonly default?: Default;
  readonly repeatable?: Collects | 'last';
  readonly required?: Required;
}

type ParsedResult<S, Output, Default, Given, Collects, Required> = OptionResult<
  S & { preset: Given; repeatable: Collects; required: Required } & ([Default] extends [never]
      ? unknown
      : { default: Default }),
  Output
>;

/** Refuses settings that are like `Wrong`, at the key `Key`. */
type Refuse<S, Wrong, Key extends string> = S extends Wrong ? Record<Key, never> : unknown;

type CheckedFlag<S> = Refuse<S, { preset: string | number | boolean | object }, 'preset'> &
  Refuse<S, { variadic: true }, 'variadic'> &
  Refuse<S, { negatable: true; repeatable: true }, 'negatable'>;

/** An inferred type lets any key through, so the mistakes that would throw are spelt out for the compiler. */
export type Checked<S> = Record<Exclude<keyof S, keyof OptionSettings>, never> &
  Refuse<S, { parse: object }, 'parse'> &
  Refuse<S, { negatable: true } & ({ value: object } | { values: object }), 'negatable'> &
  Refuse<S, { values: object } & ({ value: object } | { preset: string } | { variadic: true }), 'values'> &
  Refuse<S, { preset: string; variadic: true }, 'preset'> &
  ('value' extends keyof S ? unknown : 'values' extends keyof S ? unknown : CheckedFlag<S>);

/**
 * The settings if they are sound. Of a type parameter the compiler cannot tell that, and asks only that it fit both
 * branches. Any subtype of OptionSettings fits the second, but a mistaken literal has too many keys for it.
 */
export type ValidSettings<S> = { it: S } extends { it: Checked<S> } ? S : Pick<OptionSettings, 'hidden'>;

type CamelCase<Name> = Name extends `-${infer Rest}`
  ? CamelCase<Rest>
  : Name extends `${infer Start}-${infer Rest}`
    ? `${Start}${Capitalize<CamelCase<Rest> & string>}`
    : Name;

/** What an option adds to `match.options`. Its key is there only if the option was given or has a default. */
export type EntryOf<Name extends string, Value, IsAlwaysSet> = string extends Name
  ? unknown
  : IsAlwaysSet extends true
    ? Record<CamelCase<Name> & string, Value>
    : Partial<Record<CamelCase<Name> & string, Value>>;

/** The condition always holds. It drops this alias from the result, which an author's declarations could not name. */
type Named<Name extends string, Value, Raw, IsAlwaysSet> = [Name] extends [string]
  ? Option<Value, Raw, EntryOf<Name, Value, IsAlwaysSet>>
  : never;

export type PlainOption<Name extends string, S> = Named<
  Name,
  OptionResult<S>,
  unknown,
  S extends { readonly default: unknown } | { readonly required: true } ? true : false
>;

export type ParsedOption<Name extends string, S, Output, Default, Given, Collects, Required> = Named<
  Name,
  ParsedResult<S, Output, Default, Given, Collects, Required>,
  ParsedResult<S, ItemOf<S>, Default, Given, Collects, Required>,
  [Default] extends [never] ? Required : true
>;

/** The type of `match.options`, for the union of a rule's own options. */
export type OptionsOf<Options> = ((
  Options extends Option<unknown, unknown, infer Entry> ? (entry: Entry) => void : never
) extends (all: infer All) => void
  ? All
  : unknown) &
  Record<string, unknown>;
