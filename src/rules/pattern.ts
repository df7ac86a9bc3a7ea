import { isRule, type RuleLike, type RuleSettings, SHAPE, type Token } from '../grammar/shape.js';
import { isAlternatives, isArg, isGroup, optional } from '../grammar/token.js';
import { check } from './check/index.js';
import { Alternation } from './kinds/alternation.js';
import { CodeRef, type Matcher } from './kinds/code-ref.js';
import { Eq } from './kinds/eq.js';
import { Intersection } from './kinds/intersection.js';
import { Metadata } from './kinds/metadata.js';
import { Regex } from './kinds/regex.js';
import { Tokens } from './kinds/tokens.js';
import type { Rule, RuleAttributes } from './rule.js';
import { Shaped } from './shaped.js';

/** A token or an array of them, a RegExp over the whole path, a predicate, a rule, or fields of the metadata. */
export type Pattern = Token | Matcher | MetadataPattern;

/** What each field must be. An array holds alternatives. */
type MetadataPattern = Readonly<Record<string, FieldPattern>>;
type FieldPattern = string | number | boolean | RegExp | Rule | Matcher | readonly FieldPattern[];

function isMetadataPattern(pattern: Pattern): pattern is MetadataPattern {
  return pattern instanceof Object && pattern.constructor === Object && !isArg(pattern) && !isGroup(pattern);
}

function fieldRule(pattern: FieldPattern): Rule {
  if (Array.isArray(pattern)) return new Alternation({ rules: pattern.map(fieldRule) });
  if (pattern instanceof RegExp || typeof pattern === 'function') return patternRule(pattern, undefined, {});
  return typeof pattern === 'object' ? (pattern as Rule) : new Eq({ string: String(pattern) });
}

function metadataRule(pattern: MetadataPattern, prefix: boolean | undefined): Rule {
  const rules = Object.entries(pattern).map(([field, each]) => new Metadata({ field, matcher: fieldRule(each) }));
  check?.fields(pattern);
  return new Intersection({ rules, prefix });
}

/** The rule that `on` or `under` makes of a pattern. */
export function patternRule(pattern: Pattern, settings: RuleSettings | undefined, attributes: RuleAttributes): Rule {
  let rule: RuleLike;
  if (pattern instanceof RegExp || typeof pattern === 'function') {
    const own = settings ? { prefix: attributes.prefix } : attributes;
    const whole =
      pattern instanceof RegExp ? new Regex({ regex: pattern, ...own }) : new CodeRef({ matcher: pattern, ...own });
    if (!settings) return whole;
    rule = whole;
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
