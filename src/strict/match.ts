// Which keys a match has: those of its rule, on top of those that come down from the rules around it.
import type { Arg } from '../grammar/arg.js';
import type { Getter, OwnArgs } from '../grammar/getter.js';
import type { Option } from '../grammar/option.js';
import type { TokenGroup } from '../grammar/shape.js';
import type { Pattern } from '../rules/pattern.js';
import type { Match as OpenMatch } from '../rules/rule.js';
import type { EntriesOf } from './option.js';

export type Values = Record<string, unknown>;

/** Spelt so, it leaves no alias in a result, which an author's declarations could not name. */
// eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- it is meant to have no keys
export type None = Merged<unknown, unknown>;

/** What a rule made of a path. Without type arguments, it is a match of any rule, of which no key is known. */
export interface Match<Args extends Values = None, Options extends Values = None> extends OpenMatch {
  readonly args: Args;
  readonly options: Options;
  readonly get: (<Name extends keyof Args>(arg: { readonly kind: 'arg'; readonly name: Name }) => Args[Name]) & Getter;
}

/** Gets the match, then the context. */
export type Handler<M extends Match = Match, Context = unknown> = (match: M, context: Context) => unknown;

/** What a dispatcher or an `under` gives the rules in it. `Local` holds the options that end at a command's name. */
export interface Scope<Args extends Values, Options extends Values, Local> extends Match<Args, Options> {
  readonly local: Local;
}

/**
 * One flat type, which reads well in an error. No key is optional, though its value may be undefined: a handler that
 * asks for an optional key would fit a rule that has lost it.
 */
export type Merged<Outer, Inner> = [Outer, Inner] extends [infer Far, infer Near]
  ? {
      [Key in (keyof Far | keyof Near) & string]: Key extends keyof Near ? Near[Key] : Far[Key & keyof Far];
    }
  : never;

/** While the compiler checks the rules in a call, a type parameter that it has nothing to infer from is `never`. */
type Part<Around, Key extends string> = [Around] extends [never]
  ? unknown
  : Around extends Readonly<Record<Key, infer Found>>
    ? Found
    : unknown;

type TokensOf<P> = P extends readonly (infer Each)[] ? Each : P;

/** The local options that reach a pattern. They end at one that starts with a command's name. */
type LocalAt<P, Around, Local = Part<Around, 'local'>> = [keyof Local] extends [never]
  ? unknown
  : [P] extends [never]
    ? unknown
    : [P] extends [readonly [] | Arg | TokenGroup | readonly [Arg | TokenGroup, ...unknown[]]]
      ? Local
      : unknown;

type ArgsAt<P, Around> = Merged<Part<Around, 'args'>, [P] extends [never] ? unknown : OwnArgs<TokensOf<P>>>;

// The conditions below always hold. They drop the alias, so that an error shows keys and not all that led to them.

/**
 * The match of a rule with this pattern and these options: `MatchOf<typeof pattern, typeof options>`. `Around` is the
 * `MatchOf` of what the rule stands under.
 */
export type MatchOf<P extends Pattern, Options extends readonly Option[] = [], Around = unknown> = [P] extends [unknown]
  ? Match<ArgsAt<P, Around>, Merged<Merged<Part<Around, 'options'>, LocalAt<P, Around>>, EntriesOf<Options>>>
  : never;

/** The match of `before` and `chain`. They run for the commands below too, which need not give a local option. */
export type MatchInFront<Around> = [Around] extends [unknown]
  ? Match<ArgsAt<[], Around>, Merged<Part<Around, 'options'>, Partial<Part<Around, 'local'>>>>
  : never;

export type ScopeBelow<P, Options extends readonly Option[], Around> = [P] extends [unknown]
  ? Scope<
      ArgsAt<P, Around>,
      Merged<Part<Around, 'options'>, EntriesOf<Options, false>>,
      Merged<Omit<LocalAt<P, Around>, keyof EntriesOf<Options>>, EntriesOf<Options, true>>
    >
  : never;
