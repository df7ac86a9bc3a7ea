// The keys around a rule come down to it as `Around`, which the compiler infers from where the call stands. The
// context goes the other way, from the handlers up to the dispatcher.
import type { Arg } from '../grammar/arg.js';
import type { Option } from '../grammar/option.js';
import type { Path } from '../grammar/path.js';
import type { RuleSettings } from '../grammar/shape.js';
import type { Pattern } from '../rules/pattern.js';
import type { Rule as OpenRule } from '../rules/rule.js';
import type { MatchInFront, MatchOf, ScopeBelow } from './match.js';

declare const around: unique symbol;
declare const context: unique symbol;

/** A rule that can stand where `Around` is given. It leaves the context out, so that none is inferred from above. */
export interface RuleIn<Around> extends OpenRule {
  /** Only for the compiler. */
  readonly [around]?: (given: Around) => void;
}

export interface NeedsContext<Context> {
  /** Only for the compiler. */
  readonly [context]?: (given: Context) => void;
}

/** A rule whose handlers need `Context`, and read what the `MatchOf` that is given as `Around` has. */
export interface Rule<Context = unknown, Around = unknown> extends RuleIn<Around>, NeedsContext<Context> {}

/** A context of type `any` counts as `unknown`, or it would switch off the check of all the others. */
type EachContext<Each> =
  Each extends NeedsContext<infer Context> ? (given: unknown extends Context ? unknown : Context) => void : never;

/** What satisfies all of the rules. */
export type ContextOf<Rules extends readonly unknown[]> =
  EachContext<Rules[number]> extends (all: infer All) => void ? All : unknown;

interface SettingsWith<Options extends readonly Option[]> extends RuleSettings {
  readonly options?: Options | undefined;
}

/** Runs the handler for paths that match the pattern. */
export declare function on<const P extends Pattern, Context = unknown, Around = unknown>(
  pattern: P,
  handler: (match: MatchOf<P, [], Around>, context: Context) => unknown,
): Rule<Context, Around>;
export declare function on<
  const P extends Pattern,
  const Options extends readonly Option[] = [],
  Context = unknown,
  Around = unknown,
>(
  pattern: P,
  settings: SettingsWith<Options>,
  handler: (match: MatchOf<P, Options, Around>, context: Context) => unknown,
): Rule<Context, Around>;

/** Gives what follows the pattern to the rules below it. */
export declare function under<
  const P extends Pattern,
  const Rules extends readonly RuleIn<ScopeBelow<P, [], Around>>[],
  Around = unknown,
>(pattern: P, rules: Rules): Rule<ContextOf<Rules>, Around>;
export declare function under<
  const P extends Pattern,
  const Options extends readonly Option[] = [],
  Around = unknown,
  const Rules extends readonly RuleIn<ScopeBelow<P, Options, Around>>[] = [],
>(pattern: P, settings: SettingsWith<Options>, rules: Rules): Rule<ContextOf<Rules>, Around>;

/** Always matches, runs, and goes on to the next match. */
export declare function before<Context = unknown, Around = unknown>(
  handler: (match: MatchInFront<Around>, context: Context) => unknown,
): Rule<Context, Around>;

/** Like `before`, but only if a later rule under the same prefix matches. */
export declare const chain: typeof before;

/** Runs another path, from the outermost dispatcher. Options and metadata carry over. */
export declare function rewrite<const P extends Pattern, Around = unknown>(
  pattern: P,
  to: Path | ((match: MatchOf<P, [], Around>) => Path),
): Rule<unknown, Around>;
export declare function rewrite<
  const P extends Pattern,
  const Options extends readonly Option[] = [],
  Around = unknown,
>(
  pattern: P,
  settings: SettingsWith<Options>,
  to: Path | ((match: MatchOf<P, Options, Around>) => Path),
): Rule<unknown, Around>;

/**
 * Takes a word that starts none of the rules beside it, such as the name of a plugin. All that follows the word, options
 * too, is left unread in `match.leftoverWords`.
 */
export declare function fallback<A extends Arg, Context = unknown, Around = unknown>(
  name: A,
  handler: (match: MatchOf<A, [], Around>, context: Context) => unknown,
): Rule<Context, Around>;
