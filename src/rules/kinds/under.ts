import { DefinitionError } from '../../grammar/errors.js';
import { Rule, type RuleAttributes } from '../rule.js';
import { isRule, OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { synopsisOf } from '../../grammar/synopsis.js';
import { checkRules } from '../check/options.js';

/** Gives the leftover of a prefix to the rules below it. Their matches have the prefix's match as parent. */
export class Under extends Rule {
  readonly predicate: Rule;
  readonly rules: readonly Rule[];

  constructor(attributes: RuleAttributes & { readonly predicate: Rule; readonly rules?: readonly Rule[] }) {
    super(attributes);
    const { predicate, rules = [] } = attributes;
    if (!isRule(predicate)) throw new DefinitionError('Under: the predicate must be a rule');
    const owner = `rule "${synopsisOf(predicate)}"`;
    if (!predicate.prefix) throw new DefinitionError(`${owner}: the predicate of Under needs prefix: true`);
    this.predicate = predicate;
    this.rules = checkRules(rules, owner);
  }

  addRule(...rules: Rule[]): void {
    this.#replaceRules([...this.rules, ...rules]);
  }

  unshiftRule(...rules: Rule[]): void {
    this.#replaceRules([...rules, ...this.rules]);
  }

  /** The array that it was given is its author's, and may stand under other prefixes too. */
  #replaceRules(rules: readonly Rule[]): void {
    Object.assign(this, { rules: checkRules(rules, `rule "${synopsisOf(this.predicate)}"`) });
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return { kind: 'under', predicate: this.predicate, rules: this.rules };
  }
}
