import { Outcome } from './outcome.js';
import { AT_TAB } from '../system/started-by-script.js';
import type { Dispatcher } from './dispatcher.js';
import { checkKeys, DefinitionError } from '../grammar/errors.js';
import { Alternation } from './kinds/alternation.js';
import { Chain } from './kinds/chain.js';
import { CodeRef, type Matcher } from './kinds/code-ref.js';
import { Dispatch } from './kinds/dispatch.js';
import { Eq } from './kinds/eq.js';
import { Intersection } from './kinds/intersection.js';
import { Metadata } from './kinds/metadata.js';
import { Regex } from './kinds/regex.js';
import { Tokens } from './kinds/tokens.js';
import { Under } from './kinds/under.js';
import type { MatchOf } from './match.js';
import type { Path } from '../engine/cursor.js';
import type { Handler, Rule, RuleAttributes } from './rule.js';
import { isRule, type RuleSettings, SHAPE } from '../grammar/shape.js';
import { Shaped } from './shaped.js';
import { synopsisOf } from '../grammar/synopsis.js';
import { isAlternatives, isArg, isGroup, optional, type Token } from '../grammar/token.js';

/** A token or an array of them, a RegExp over the whole path, a predicate, a rule, or fields of the metadata. */
export type Pattern = Token | Matcher | MetadataPattern;

/** What each field must be. An array holds alternatives. */
type MetadataPattern = Readonly<Record<string, FieldPattern>>;
type FieldPattern = string | number | boolean | RegExp | Rule | Matcher | readonly FieldPattern[];

type MatchFor<P> = MatchOf<P extends readonly (infer Each)[] ? Each : P>;

const SETTINGS = new Set(['options', 'description', 'aliases', 'hidden', 'group']);

function isMetadataPattern(pattern: Pattern): pattern is MetadataPattern {
  return (
    pattern instanceof Object &&
    pattern.constructor === Object &&
    !('kind' in pattern && (isArg(pattern) || isGroup(pattern) || 'names' in pattern))
  );
}

function fieldRule(pattern: FieldPattern): Rule {
  if (Array.isArray(pattern)) return new Alternation({ rules: pattern.map(fieldRule) });
  if (pattern instanceof RegExp || typeof pattern === 'function') return patternRule(pattern, undefined, {});
  return ['string', 'number', 'boolean'].includes(typeof pattern)
    ? new Eq({ string: (pattern as string).toString() })
    : (pattern as Rule);
}

function metadataRule(pattern: MetadataPattern, prefix: boolean | undefined): Rule {
  const rules = Object.entries(pattern).map(([field, each]) => new Metadata({ field, matcher: fieldRule(each) }));
  if (!rules.length) throw new DefinitionError("a pattern for metadata needs a field, as in { method: 'GET' }");
  return new Intersection({ rules, prefix });
}

function patternRule(pattern: Pattern, settings: RuleSettings | undefined, attributes: RuleAttributes): Rule {
  let rule: Rule;
  if (pattern instanceof RegExp || typeof pattern === 'function') {
    const own = settings ? { prefix: attributes.prefix } : attributes;
    rule =
      pattern instanceof RegExp ? new Regex({ regex: pattern, ...own }) : new CodeRef({ matcher: pattern, ...own });
    if (!settings) return rule;
  } else if (isMetadataPattern(pattern)) {
    rule = metadataRule(pattern, attributes.prefix);
  } else if (pattern === '' && !attributes.prefix) {
    // The empty path is no word, or in argv also one empty word.
    return new Tokens({ tokens: [optional('')], ...attributes }, settings);
  } else if (isRule(pattern) && !(attributes.prefix && !pattern.prefix && pattern[SHAPE]().kind === 'opaque')) {
    rule = pattern;
  } else {
    // A user's rule that cannot match a prefix comes here too when it is given to under(): it takes one word.
    return new Tokens({ tokens: isAlternatives(pattern) ? pattern : [pattern], ...attributes }, settings);
  }
  const prefix = attributes.prefix ?? rule.prefix;
  return new Shaped({ kind: 'choice', rules: [rule], keepsCaptures: true, settings }, { ...attributes, prefix });
}

function declare(pattern: Pattern, settings: RuleSettings | undefined, attributes: RuleAttributes): Rule {
  const rule = patternRule(pattern, settings, attributes);
  if (AT_TAB) return rule;
  try {
    if (settings) checkKeys(settings, SETTINGS, 'settings');
    const aliases: unknown = settings?.aliases ?? [];
    if (!Array.isArray(aliases) || aliases.some((alias) => typeof alias !== 'string')) {
      throw new DefinitionError('aliases must be an array of strings');
    }
    if (!attributes.prefix && !attributes.block) throw new DefinitionError('on() needs a handler as its last argument');
  } catch (error) {
    throw new DefinitionError(`rule "${synopsisOf(rule)}": ${(error as Error).message}`, { cause: error });
  }
  return rule;
}

/** Runs the handler for paths that match the pattern. */
export function on<const P extends Pattern>(pattern: P, handler: Handler<MatchFor<P>>): Rule;
export function on<const P extends Pattern>(pattern: P, settings: RuleSettings, handler: Handler<MatchFor<P>>): Rule;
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
export function rewrite<const P extends Pattern>(pattern: P, to: Path | ((match: MatchFor<P>) => Path)): Rule {
  return on(pattern, (match, ...args: unknown[]) =>
    Outcome.rewrite(match, typeof to === 'function' ? to(match) : to, args),
  );
}

/** Hands the path to another dispatcher, for matching and completing. */
export function delegate(other: Dispatcher): Rule {
  return new Dispatch({ dispatcher: other });
}
