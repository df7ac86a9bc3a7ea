import { type RawGetter, type Typed, valueType } from './getter.js';
import type { Metadata } from './path.js';
import type { PathsOutline } from './paths-outline.js';

export type Awaitable<T> = T | Promise<T>;

export interface DescribedCandidate<Value extends string = string> {
  readonly value: Value;
  readonly description?: string | undefined;
  readonly group?: string | undefined;
  /** Leave the cursor at the end of the value, as after a folder's name. */
  readonly noSpace?: boolean | undefined;
}

export type Candidate<Value extends string = string> = Value | DescribedCandidate<Value>;

export interface Origin {
  readonly variable: string | undefined;
  /** On this line, `defaultFrom` gives the value. */
  readonly isComputed: boolean;
}

export interface ProviderContext {
  /** What has been typed of the value. The shell filters the candidates, so a provider need not. */
  readonly word: string;
  /** Reads an argument or an option: from the line, else its variable, else its default. No `parse` has run. */
  readonly get: RawGetter;
  /** @internal The same as text, with an item for each value. */
  readonly textsOf?: (reference: Reference) => readonly string[];
  /** @internal Where the value of an option or argument may come from, if not from the line. */
  readonly originOf?: (reference: Reference) => Origin;
  /** @internal A provider calls this if what it gives may be offered, but must not be kept. */
  readonly onFailure?: () => void;
  /** Aborts at the deadline. */
  readonly signal: AbortSignal;
  readonly cwd: string;
}

export type Provider = (context: ProviderContext) => Awaitable<Iterable<Candidate> | null | undefined>;

/** Candidates for the part of a word that follows `prefix`, such as `src/` or `--env=`. */
export interface Offer {
  readonly prefix: string;
  readonly candidates: readonly DescribedCandidate[];
  readonly keepOrder?: boolean | undefined;
}

export interface Reading {
  readonly caseSensitive: boolean;
  readonly metadata: Metadata;
  /** While completing: the words after the program's name, the typed one included. */
  readonly line?: readonly string[];
}

/** What can be known of a source without running it. */
export type Outline =
  | {
      readonly kind: 'words';
      readonly candidates: readonly DescribedCandidate[];
      readonly closed: boolean;
      readonly keepOrder: boolean;
    }
  | {
      readonly kind: 'pattern';
      readonly regex: RegExp;
      /** The word is read as a number, and must also lie in this. */
      readonly range?: NumberRange | undefined;
    }
  | PathsOutline
  | JoinedOutline
  | { readonly kind: 'union'; readonly parts: readonly Source[] }
  | {
      readonly kind: 'provider';
      /** It learns the typed word from its context alone, where reading it is noticed. */
      readonly watched?: boolean;
      /** It knows options too, so it is asked even for a word like one. */
      readonly hasOptions?: true;
      /** All that it does is to offer the lines of this command, which a shell can run for itself. */
      readonly command?: readonly CommandPart[] | undefined;
      /** It is what `cached` gives, and this tells it from any other. A shell can reuse its answers. */
      readonly cacheId?: string | undefined;
      /** Scripts of format 4 have that of more sources in their fingerprint. */
      readonly cacheIdOfFormat4?: string | undefined;
    }
  | { readonly kind: 'rule' }
  | {
      readonly kind: 'command';
      /** The words are this program's arguments, and not a whole command. */
      readonly program?: string | undefined;
    };

/** The second form keeps a function with an optional parameter of its own compiling. */
export type DefaultFrom =
  ((context: Pick<ProviderContext, 'get' | 'cwd'>) => string | undefined) | (() => string | undefined);

/** An option or an argument, by its name. An option that is not in scope brings its own defaults. */
export interface Reference {
  readonly name: string;
  readonly env?: string | undefined;
  readonly defaultFrom?: DefaultFrom | undefined;
  readonly default?: unknown;
}

/** A word of a command, or a group of words that stands once for each value, and so not at all without one. */
export type CommandPart = string | Reference | readonly (string | Reference)[];

/** A pair, with a source for each key, or a list, with one for all its items. */
export interface JoinedOutline {
  readonly kind: 'joined';
  readonly syntax: string;
  readonly separator: string;
  readonly keys?: readonly string[] | undefined;
  /** The source for any other key. It is also the last of the parts. */
  readonly others?: Source | undefined;
  readonly parts: readonly Source[];
}

export interface NumberRange {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly integer?: boolean | undefined;
}

/** Where the values of an argument or option come from. */
export abstract class Source<Value = unknown> implements Typed<Value> {
  declare readonly [valueType]: readonly [Value];

  /** @internal */
  abstract readonly outline: Outline;

  /** @internal The value that a word stands for, or undefined if the word is refused. */
  abstract read(word: string, reading: Reading): Value | undefined;

  /** @internal One that is made of others has none, since the engine asks its parts. */
  offer?(word: string, context: ProviderContext, reading: Reading): Awaitable<Offer>;
}

export type SourceLike = readonly Candidate[] | RegExp | Provider | Source;

export type ValueOf<S> =
  S extends Source<infer Value> ? Value : S extends readonly (infer Item)[] ? WordOf<Item> : string;

type WordOf<Item> = Item extends string ? Item : Item extends { readonly value: infer Value } ? Value : never;

/** How a word is read that is not on a line, such as a default. */
export const AS_WRITTEN: Reading = { caseSensitive: true, metadata: {} };

export const NO_OFFER: Offer = { prefix: '', candidates: [] };
