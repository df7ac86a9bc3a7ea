// A dispatcher knows the context that its handlers need, and whatever runs it must give one.
import type { Option } from '../grammar/option.js';
import type { Path } from '../grammar/path.js';
import type { CliSettings as OpenCliSettings } from '../program/run-cli.js';
import type { Dispatcher as OpenDispatcher, DispatcherSettings } from '../rules/dispatcher.js';
import type { Runnable } from '../rules/match.js';
import type { Outcome as OpenOutcome } from '../rules/outcome.js';
import type { Rule as OpenRule } from '../rules/rule.js';
import type { Match, Merged, None, ScopeBelow, Values } from './match.js';
import type { EntriesOf } from './option.js';
import type { ContextOf, NeedsContext, Rule, RuleIn } from './words.js';

type ContextArgument<Context> = undefined extends Context ? [context?: Context] : [context: Context];

export interface Outcome<R extends Runnable = OpenRule, Context = unknown> extends OpenOutcome<R> {
  run(...context: ContextArgument<Context>): Promise<unknown>;
}

/** `Options` holds the options that every command inherits. */
export interface Dispatcher<Context = unknown, Options extends Values = None>
  extends OpenDispatcher, NeedsContext<Context> {
  readonly rules: readonly Rule<Context>[];
  addRule(rule: Rule<Context, Match<None, Options>>): void;
  unshiftRule(rule: Rule<Context, Match<None, Options>>): void;
  dispatch(path: Path): Outcome<OpenRule, Context>;
  /** The result of the first match. Rejects if there is none, with the word at fault. */
  run(path: Path, ...context: ContextArgument<Context>): Promise<unknown>;
}

interface SettingsWith<Options extends readonly Option[]> extends DispatcherSettings {
  readonly options?: Options | undefined;
}

export declare function dispatcher<const Rules extends readonly RuleIn<Match>[] = []>(
  rules?: Rules,
): Dispatcher<ContextOf<Rules>>;
export declare function dispatcher<
  const Options extends readonly Option[] = [],
  const Rules extends readonly RuleIn<ScopeBelow<[], Options, unknown>>[] = [],
>(
  settings: SettingsWith<Options>,
  rules: Rules,
): Dispatcher<ContextOf<Rules>, Merged<unknown, EntriesOf<Options, false>>>;

/** Hands the path to another dispatcher, for matching and completing. */
export declare function delegate<Context = unknown>(other: OpenDispatcher & NeedsContext<Context>): Rule<Context>;

interface SettingsWithContext<Context, Options extends Values> extends Omit<OpenCliSettings, 'context'> {
  /** Makes what the handlers get as their second argument. It runs once, and never for help or at TAB. */
  readonly context: (match: Match<None, Options>) => Context | PromiseLike<Context>;
}

export type CliSettings<Context = unknown, Options extends Values = None> = undefined extends Context
  ? Omit<OpenCliSettings, 'context'> & {
      readonly context?: SettingsWithContext<Context, Options>['context'] | undefined;
    }
  : SettingsWithContext<Context, Options>;

/**
 * Runs a dispatcher as the program, with `completion`, `complete`, `help` and `--help` added, and gives the handler's
 * result. If no rule matches, it says why and sets the exit status to 2.
 */
export declare function runCli<Context = unknown, Options extends Values = None>(
  dispatcher: Dispatcher<Context, Options>,
  ...settings: undefined extends Context
    ? [settings?: NoInfer<CliSettings<Context, Options>>]
    : [settings: NoInfer<CliSettings<Context, Options>>]
): Promise<unknown>;
