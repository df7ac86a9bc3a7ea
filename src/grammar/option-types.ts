// The type of an option's value, as its settings imply it.
import type { OptionSettings } from './option.js';
import type { ValueOf } from './source.js';

export type TupleOf<Sources> = { -readonly [At in keyof Sources]: ValueOf<Sources[At]> };

/** What the option's words stand for, each time that it has a value. */
type ItemOf<S> = S extends { readonly values: infer Sources }
  ? TupleOf<Sources>
  : S extends { readonly value: infer From }
    ? ValueOf<From>
    : never;

/** What a default or a preset adds to the type. Words are read like those of a line, and so add nothing. */
type ReadyMade<S, Given> = Given extends string | (ItemOf<S> & number)
  ? never
  : Given extends readonly (infer Item)[]
    ? S extends { readonly values: unknown }
      ? never
      : Item[]
    : Given;

type Preset<S> = S extends { readonly preset: infer Given } ? ReadyMade<S, Given> : never;

type Fallback<S> = S extends { readonly default: infer Given }
  ? ReadyMade<S, Given>
  : S extends { readonly required: true }
    ? never
    : undefined;

export type OptionResult<S, Item = ItemOf<S>> = S extends { readonly value: unknown } | { readonly values: unknown }
  ? S extends { readonly repeatable: true } | { readonly variadic: true }
    ? (Item | Preset<S>)[]
    : Item | Preset<S> | Fallback<S>
  : S extends { readonly repeatable: true }
    ? number
    : boolean;

type FlagMisfit<S> = string | object | (S extends { readonly repeatable: true } ? never : number);

/** The settings that cannot stand beside the others. */
type Misfits<S> = 'values' extends keyof S
  ? S extends { readonly values: object }
    ? 'value' | 'preset' | 'variadic' | 'negatable'
    : never
  : 'value' extends keyof S
    ? | (S extends { readonly value: object } ? 'negatable' : never)
      | (S extends { readonly variadic: true } ? 'preset' : never)
    : | 'preset'
      | 'variadic'
      | (S extends { readonly default: FlagMisfit<S> } ? 'default' : never)
      | (S extends { readonly repeatable: true } ? 'negatable' : never);

/** An inferred type lets any key through, so the mistakes that would throw are spelt out for the compiler. */
export type Checked<S> = Record<Exclude<keyof S, keyof OptionSettings>, never> & {
  readonly [Key in Misfits<S> & keyof S]: Key extends 'variadic' | 'negatable' ? false | undefined : undefined;
};
