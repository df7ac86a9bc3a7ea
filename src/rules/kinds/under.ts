import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { check } from '../check/index.js';
import { Rule, type RuleAttributes } from '../rule.js';

/** Gives the leftover of a prefix to the rules below it. Their matches have the prefix's match as parent. */
export class Under extends Rule {
  readonly predicate: Rule;
  readonly rules: readonly Rule[];

  constructor(attributes: RuleAttributes & { readonly predicate: Rule; readonly rules?: readonly Rule[] }) {
    super(attributes);
    const { predicate, rules = [] } = attributes;
    check?.under(predicate, rules);
    this.predicate = predicate;
    this.rules = rules;
  }

  addRule(...rules: Rule[]): void {
    this.#replaceRules([...this.rules, ...rules]);
  }

  unshiftRule(...rules: Rule[]): void {
    this.#replaceRules([...rules, ...this.rules]);
  }

  /** The array that it was given is its author's, and may stand under other prefixes too. */
  #replaceRules(rules: readonly Rule[]): void {
    check?.under(this.predicate, rules);
    Object.assign(this, { rules });
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return { kind: 'under', predicate: this.predicate, rules: this.rules };
  }
}
