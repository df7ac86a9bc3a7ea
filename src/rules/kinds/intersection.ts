import type { Remainder } from '../../grammar/path.js';
import { type Captures, OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { synopsisOf } from '../../grammar/synopsis.js';
import { check } from '../check/index.js';
import { Rule, type RuleAttributes } from '../rule.js';
import { Metadata } from './metadata.js';

/** Matches if it has rules, and all of them do. */
export class Intersection extends Rule {
  readonly rules: readonly Rule[];

  constructor(attributes: RuleAttributes & { readonly rules: readonly Rule[] }) {
    super(attributes);
    check?.rules(attributes.rules, 'Intersection');
    this.rules = attributes.rules;
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    const guards = this.rules.filter((rule) => rule instanceof Metadata);
    const readers = this.rules.filter((rule) => !(rule instanceof Metadata));
    // The usual case, a route and its method, keeps the route's arguments and options.
    if (readers.length === 1) return { kind: 'choice', rules: readers, guards };
    return {
      kind: 'opaque',
      label: readers.map((rule) => synopsisOf(rule)).join(' & ') || '<Metadata>',
      test: (rest) => this.#test(rest),
      complete: async (rest) => (guards.every((it) => it.match(rest.path)) ? agreedPaths(readers, rest) : []),
    };
  }

  #test({ path, text }: Remainder): Captures | undefined {
    if (!this.rules.length) return undefined;
    const namedCaptures = {};
    let leftover = this.prefix ? text : '';
    for (const rule of this.rules) {
      const match = rule.match(path);
      if (!match) return undefined;
      Object.assign(namedCaptures, match.namedCaptures);
      if (!(rule instanceof Metadata) && match.leftover.length < leftover.length) leftover = match.leftover;
    }
    return { namedCaptures, leftover };
  }
}

/** The completions that each rule either offers itself or matches. */
async function agreedPaths(rules: readonly Rule[], rest: Remainder): Promise<string[]> {
  const offers = await Promise.all(rules.map(async (rule) => new Set(await rule.complete(rest.path))));
  const { metadata } = rest.details;
  return offers
    .flatMap((offer) => [...offer])
    .filter((path) =>
      rules.every((rule, index) => offers[index]?.has(path) === true || rule.match({ path, metadata })),
    );
}
