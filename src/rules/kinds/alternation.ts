import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { check } from '../check/index.js';
import { Rule, type RuleAttributes } from '../rule.js';

/** Matches if any of its rules does. */
export class Alternation extends Rule {
  readonly rules: readonly Rule[];

  constructor(attributes: RuleAttributes & { readonly rules: readonly Rule[] }) {
    super(attributes);
    check?.rules(attributes.rules, 'Alternation');
    this.rules = attributes.rules;
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return { kind: 'choice', rules: this.rules };
  }
}
