import type { Option } from '../grammar/option.js';
import type { Path } from '../grammar/path.js';
import type { RuleSettings } from '../grammar/shape.js';
import { check } from './check/index.js';
import type { Dispatcher } from './dispatcher.js';
import { Chain } from './kinds/chain.js';
import { Dispatch } from './kinds/dispatch.js';
import { Under } from './kinds/under.js';
import { Outcome, rewrites } from './outcome.js';
import { type Pattern, patternRule } from './pattern.js';
import type { Handler, TypedMatch, Rule, RuleAttributes } from './rule.js';
import { Shaped } from './shaped.js';

type MatchFor<P, Options = never> = TypedMatch<P extends readonly (infer Each)[] ? Each : P, Options>;

/** The match of a rule with this pattern and these options: `MatchOf<typeof pattern, typeof options>`. */
export type MatchOf<P extends Pattern, Options extends readonly Option[] = []> = MatchFor<P, Options[number]>;

interface SettingsWith<Options extends readonly Option[]> extends RuleSettings {
  readonly options?: Options | undefined;
}

type Target = Path | ((match: never) => Path);

function declare(pattern: Pattern, settings: RuleSettings | undefined, attributes: RuleAttributes): Rule {
  const rule = patternRule(pattern, settings?.deprecated ? { ...settings, hidden: true } : settings, attributes);
  check?.declared(rule, settings, attributes.prefix === true);
  return rule;
}

/** Runs the handler for paths that match the pattern. */
export function on<const P extends Pattern>(pattern: P, handler: Handler<MatchFor<P>>): Rule;
export function on<const P extends Pattern, const Options extends readonly Option[] = readonly Option[]>(
  pattern: P,
  settings: SettingsWith<Options>,
  handler: Handler<MatchFor<P, Options[number]>>,
): Rule;
export function on(pattern: Pattern, second: RuleSettings | Handler<never>, third?: Handler<never>): Rule {
  const [settings, handler] = typeof second === 'function' ? [undefined, second] : [second, third];
  return declare(pattern, settings, { block: typeof handler === 'function' ? (handler as Handler) : undefined });
}

/** Gives what follows the pattern to the rules below it. */
export function under(pattern: Pattern, rules: readonly Rule[]): Rule;
export function under(pattern: Pattern, settings: RuleSettings, rules: readonly Rule[]): Rule;
export function under(pattern: Pattern, second: RuleSettings | readonly Rule[], third?: readonly Rule[]): Rule {
  const [settings, rules] = third === undefined ? [undefined, second] : [second as RuleSettings, third];
  const predicate = declare(pattern, settings, { prefix: true });
  return new Under({ predicate, rules: rules as readonly Rule[] });
}

/** Always matches, runs, and goes on to the next match. */
export function before(handler: Handler): Rule {
  return new Shaped({ kind: 'tokens', tokens: [], passesOn: 'always' }, { block: handler, prefix: true });
}

/** Like `before`, but only if a later rule under the same prefix matches. */
export function chain(handler: Handler): Rule {
  return new Chain({ block: handler });
}

/** Runs another path, from the outermost dispatcher. Options and metadata carry over. */
export function rewrite<const P extends Pattern>(pattern: P, to: Path | ((match: MatchFor<P>) => Path)): Rule;
export function rewrite<const P extends Pattern, const Options extends readonly Option[] = readonly Option[]>(
  pattern: P,
  settings: SettingsWith<Options>,
  to: Path | ((match: MatchFor<P, Options[number]>) => Path),
): Rule;
export function rewrite(pattern: Pattern, second: RuleSettings | Target, third?: Target): Rule {
  const [settings, to] = third === undefined ? [undefined, second as Target] : [second as RuleSettings, third];
  const block: Handler = (match, ...args: unknown[]) =>
    Outcome.rewrite(match, typeof to === 'function' ? to(match as never) : to, args);
  const rule = declare(pattern, settings, { block });
  rewrites.add(rule);
  return rule;
}

/** Hands the path to another dispatcher, for matching and completing. */
export function delegate(other: Dispatcher): Rule {
  return new Dispatch({ dispatcher: other });
}
