import type { Arg } from '../grammar/arg.js';
import { DefinitionError } from '../grammar/errors.js';
import { limits } from '../grammar/limits.js';
import {
  opaqueShapeOf,
  isFallback,
  type Opaque,
  OWN_SHAPE,
  type RuleLike,
  type RuleSettings,
  SHAPE,
  type Shape,
} from '../grammar/shape.js';
import { fold } from '../grammar/letter-case.js';
import { type DeferredNode, Fork, type Node, type Place, type Site } from './graph.js';
import { linkFallback } from './link-fallback.js';
import { linkTokens } from './link-tokens.js';
import { Scope } from './scope.js';
import { PREFILTER_THRESHOLD, looseMatcher } from './prefilter.js';

interface LinkContext {
  readonly argv: boolean;
  readonly scope: Scope;
  readonly delimiter: string;
  readonly caseSensitive: boolean;
  readonly parent: Site | undefined;
  /** Prefixes above this place. */
  readonly depth: number;
  /** Dispatchers entered since the last prefix. */
  readonly hops: number;
  /** The words that a fallback at the top level leaves alone. */
  readonly reserved: readonly string[];
  readonly hasFallbacks: boolean;
}

interface PatternJob {
  readonly argv: boolean;
  readonly isPrefix: boolean;
  readonly settings: RuleSettings | undefined;
  /** Makes what follows the pattern. `open` says that it may have left words over. */
  readonly finish: (place: Place, open: boolean) => Node;
}

/** Turns a rule into a graph, for argv or for strings. Only the parts that a path reaches are ever built. */
export function link(rule: RuleLike, argv: boolean, { hasFallbacks = true } = {}): Node {
  const scope = new Scope([], 'none');
  const top = { parent: undefined, depth: 0, hops: 0, reserved: [] };
  const around = { argv, scope, delimiter: ' ', caseSensitive: true, hasFallbacks, ...top };
  // A subclass that overrides match() or complete() comes here through `super`, and must not be called back.
  return linkRule(rule, around, rule[OWN_SHAPE]());
}

/** False if the rule is sure to start with a word that does not fit. */
function mayStartWith(rule: RuleLike, fits: (word: string) => boolean, caseSensitive: boolean): boolean {
  const shape = rule[SHAPE]();
  if (shape.kind === 'under') return mayStartWith(shape.predicate, fits, caseSensitive);
  if (shape.kind !== 'tokens' || !(shape.caseSensitive ?? caseSensitive)) return true;
  const first = shape.tokens[0];
  return typeof first !== 'string' || fits(first) || shape.settings?.aliases?.some(fits) === true;
}

function linkAll(all: readonly RuleLike[], around: LinkContext): Node {
  // Only a prefix can be a fallback, which spares a long list of rules their shapes.
  const fallback = all.find((rule) => rule.prefix && isFallback(rule[SHAPE]()));
  const shape = fallback?.[SHAPE]();
  if (!fallback || shape?.kind !== 'tokens' || !shape.leftover) return linkSiblings(all, around);
  const { tokens, leftover } = shape;
  const others = linkSiblings(
    all.filter((rule) => rule !== fallback),
    around,
  );
  if (!around.hasFallbacks) return others;
  const place = placeOf(fallback, shape, false, around);
  const reserved = around.parent ? [] : around.reserved;
  return new Fork(() => [others, linkFallback(tokens[0] as Arg, leftover, place, [others], reserved)]);
}

function linkSiblings(rules: readonly RuleLike[], around: LinkContext): Node {
  const made = new Map<number, Node>();
  const branches = (wanted: (rule: RuleLike) => boolean): Node[] => {
    if (around.depth > limits.nesting || around.hops > 2 * limits.nesting) {
      throw new DefinitionError(`rules are nested more than ${limits.nesting} deep, or delegate in a circle`);
    }
    const nodes: Node[] = [];
    rules.forEach((rule, at) => {
      if (!wanted(rule)) return;
      const node = made.get(at) ?? linkRule(rule, around);
      made.set(at, node);
      nodes.push(node);
    });
    return nodes;
  };
  return new Fork(
    () => branches(() => true),
    (word, isTyped) => {
      if (isTyped && rules.length <= PREFILTER_THRESHOLD) return undefined;
      const fits = isTyped ? looseMatcher(word) : (first: string): boolean => first === word;
      return branches((rule) => mayStartWith(rule, fits, around.caseSensitive));
    },
  );
}

function placeOf(rule: RuleLike, shape: Shape, isPrefix: boolean, around: LinkContext): Place {
  const { scope, delimiter, caseSensitive, parent } = around;
  return { site: { rule, shape, parent, isPrefix }, scope, delimiter, caseSensitive, captures: true };
}

function linkRule(rule: RuleLike, around: LinkContext, shape: Shape = rule[SHAPE]()): Node {
  switch (shape.kind) {
    case 'rules': {
      const scope = shape.optionSyntax ? new Scope(around.scope.options, shape.optionSyntax) : around.scope;
      return linkAll(shape.rules, {
        ...around,
        scope: scope.with(shape.options),
        delimiter: shape.delimiter ?? around.delimiter,
        caseSensitive: shape.caseSensitive ?? around.caseSensitive,
        hops: around.hops + 1,
        reserved: shape.reserved ?? around.reserved,
      });
    }
    case 'under':
      return linkUnder(shape, around);
    case 'deferred': {
      const load = async (): Promise<void> => {
        node.next = linkAll([await shape.load()], { ...around, hops: around.hops + 1 });
      };
      const node: DeferredNode = { kind: 'deferred', volatile: shape.volatile ?? false, load };
      return node;
    }
    default:
      return linkPattern(rule, shape, placeOf(rule, shape, false, around), {
        argv: around.argv,
        isPrefix: rule.prefix,
        settings: undefined,
        finish: (place, open) => ({ kind: 'end', place, open: open || rule.prefix }),
      });
  }
}

function linkUnder({ predicate, rules }: Extract<Shape, { kind: 'under' }>, around: LinkContext): Node {
  const shape = predicate[SHAPE]();
  // Alternatives of one prefix share the rules below, which would otherwise match once for each.
  let below: Map<Scope, Node> | undefined;
  const finish = (place: Place): Node => {
    const { scope, site } = place;
    const next =
      (below ??= new Map<Scope, Node>()).get(scope) ??
      linkAll(rules, { ...around, scope, parent: site, depth: around.depth + 1, hops: 0 });
    below.set(scope, next);
    return { kind: 'descend', place, next };
  };
  const job = { argv: around.argv, isPrefix: true, settings: undefined, finish };
  return linkPattern(predicate, shape, placeOf(predicate, shape, true, around), job);
}

function linkPattern(rule: RuleLike, shape: Shape, place: Place, job: PatternJob): Node {
  const finish = (after: Place): Node => job.finish(after, rule.prefix);
  switch (shape.kind) {
    case 'tokens': {
      const { delimiter = place.delimiter, caseSensitive = place.caseSensitive } = shape;
      const same = delimiter === place.delimiter && caseSensitive === place.caseSensitive;
      const here = same ? place : { ...place, delimiter, caseSensitive };
      return linkTokens(shape.tokens, shape.settings ?? job.settings, here, finish);
    }
    case 'strings': {
      const here = { ...place, caseSensitive: shape.caseSensitive ?? place.caseSensitive, captures: false };
      const branch = (text: string): Node[] =>
        job.argv
          ? linkStringAsWords(text, job.settings, here, finish)
          : [linkText(stringMatcher(text, here.caseSensitive), rule, here, job)];
      return new Fork(() => (job.isPrefix ? longestFirst(shape.strings) : shape.strings).flatMap(branch));
    }
    case 'choice': {
      const here = { ...place, captures: place.captures && shape.keepsCaptures === true };
      const inner = { ...job, settings: shape.settings ?? job.settings };
      const next = new Fork(() => shape.rules.map((each) => linkPattern(each, each[SHAPE](), here, inner)));
      const { guards } = shape;
      return guards ? { kind: 'guard', allows: ({ path }) => guards.every((it) => it.match(path)), next } : next;
    }
    case 'opaque':
      return linkText(shape, rule, place, job);
    default:
      return linkText(opaqueShapeOf(rule), rule, place, job);
  }
}

function linkText(matcher: Opaque, rule: RuleLike, outer: Place, job: PatternJob): Node {
  const place = { ...outer, scope: outer.scope.with(job.settings?.options) };
  const next = new Fork(() => [job.finish(place, rule.prefix)]);
  return { kind: 'text', place, matcher, isPrefix: job.isPrefix || rule.prefix, next };
}

function longestFirst(strings: readonly string[]): string[] {
  return strings.toSorted((a, b) => b.length - a.length);
}

/** In argv, `a b` is two words, or one that holds a space. */
function linkStringAsWords(
  text: string,
  settings: RuleSettings | undefined,
  place: Place,
  finish: (place: Place) => Node,
): Node[] {
  const words = text.split(' ').filter(Boolean);
  const apart = linkTokens(words, settings, place, finish);
  return words[0] === text ? [apart] : [apart, linkTokens([text], { ...settings, hidden: true }, place, finish)];
}

function stringMatcher(label: string, caseSensitive: boolean): Opaque {
  return {
    kind: 'opaque',
    label,
    test: ({ text }) =>
      fold(text.slice(0, label.length), caseSensitive) === fold(label, caseSensitive)
        ? { leftover: text.slice(label.length) }
        : undefined,
    complete: () => [label],
  };
}
