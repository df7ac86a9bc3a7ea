// Parts of a definition that can have no effect. No run depends on them, so they are looked for only when asked.
import type { Option } from '../../grammar/option.js';
import { OWN_SHAPE, type RuleLike, type Token } from '../../grammar/shape.js';
import { fixedCandidates, needsCodeToJudge, takesAnyWord } from '../../grammar/source-facts.js';
import type { Source } from '../../grammar/source.js';
import { synopsisOf } from '../../grammar/synopsis.js';
import { isAlternatives, isArg, isGroup } from '../../grammar/token.js';
import { optionsOf } from './options.js';

/** What only its own code could compare is equal to itself alone. */
type Identify = (thing: object) => number;

function handlerOf(rule: RuleLike): (() => unknown) | undefined {
  return (rule as { block?: () => unknown }).block;
}

function wordsTakenBy(source: Source, identify: Identify): unknown {
  if (source.outline.kind === 'command') return 'rest';
  if (source.outline.kind === 'pattern') return { regex: String(source.outline.regex), range: source.outline.range };
  if (takesAnyWord(source) && !needsCodeToJudge(source)) return 'any';
  return source.outline.kind === 'words' ? fixedCandidates(source).map(({ value }) => value) : identify(source);
}

function wordsOf(token: Token, identify: Identify): unknown {
  if (typeof token === 'string') return token;
  if (token instanceof RegExp) return { regex: String(token) };
  if (isArg(token)) return { arg: wordsTakenBy(token.source, identify) };
  if (isAlternatives(token)) return token.map((it) => wordsOf(it, identify));
  return isGroup(token) ? { [token.kind]: wordsOf(token.tokens, identify) } : identify(token);
}

/** The same for two rules that match the same paths, whatever their arguments are called. */
function patternOf(rule: RuleLike, identify: Identify): string | undefined {
  const shape = rule[OWN_SHAPE]();
  // An adapter's rules have no handler, and are no author's work.
  if (shape.kind !== 'tokens' || rule.prefix || !handlerOf(rule)) return undefined;
  const { tokens, delimiter, caseSensitive } = shape;
  return JSON.stringify([wordsOf(tokens, identify), delimiter, caseSensitive]);
}

/** Whether the first of two rules with one pattern leaves no line to the second. */
function hides(first: RuleLike, second: RuleLike, identify: Identify): boolean {
  const keyOf = ({ names, values, required, repeatable, conflicts, negation }: Option): string =>
    JSON.stringify([
      names,
      values.map(({ source }) => wordsTakenBy(source, identify)),
      required,
      repeatable,
      conflicts,
      negation?.names,
    ]);
  const [earlier = [], later = []] = [first, second].map((rule) => {
    const shape = rule[OWN_SHAPE]();
    return [...optionsOf(shape).map(keyOf), ...((shape.kind === 'tokens' && shape.settings?.aliases) || [])];
  });
  const demanded = optionsOf(first[OWN_SHAPE]()).filter(({ required }) => required);
  if (String(handlerOf(first)).includes('nextRule')) return false;
  return later.every((it) => earlier.includes(it)) && demanded.every((it) => later.includes(keyOf(it)));
}

function unusedDefaults(options: readonly Option[]): string[] {
  return options
    .filter((it) => it.required && it.default !== undefined)
    .map(({ names: [name] }) => `${name}: it is required, so its default is never used. Take away one of the two`);
}

function warningsBelow(rules: readonly RuleLike[], way: readonly RuleLike[], seen: Set<unknown>): string[] {
  // A dispatcher may delegate to itself.
  if (seen.has(rules)) return [];
  seen.add(rules);
  const numbers = new Map<object, number>();
  const identify: Identify = (thing) => numbers.get(thing) ?? numbers.set(thing, numbers.size).size - 1;
  const byPattern = new Map<string | undefined, RuleLike[]>();
  const warnings: string[] = [];
  for (const rule of rules) {
    const shape = rule[OWN_SHAPE]();
    const pattern = patternOf(rule, identify);
    const alike = byPattern.get(pattern) ?? [];
    if (alike.some((earlier) => hides(earlier, rule, identify))) {
      const name = [...way, rule].map((it) => synopsisOf(it)).join(' ');
      warnings.push(`rule "${name}": it repeats an earlier rule, so it can never run unless that calls nextRule()`);
    }
    if (pattern !== undefined) byPattern.set(pattern, [...alike, rule]);
    warnings.push(...unusedDefaults(shape.kind === 'rules' ? (shape.options ?? []) : optionsOf(shape)));
    if (shape.kind === 'rules') warnings.push(...warningsBelow(shape.rules, way, seen));
    if (shape.kind === 'under') warnings.push(...warningsBelow(shape.rules, [...way, rule], seen));
  }
  return warnings;
}

export function lint(root: RuleLike): string[] {
  return warningsBelow([root], [], new Set());
}
