import { Rule, type RuleAttributes } from '../rule.js';
import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { checkRules } from '../check/options.js';

/** Matches if any of its rules does. */
export class Alternation extends Rule {
  readonly rules: readonly Rule[];

  constructor(attributes: RuleAttributes & { readonly rules: readonly Rule[] }) {
    super(attributes);
    this.rules = checkRules(attributes.rules, 'Alternation');
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return { kind: 'choice', rules: this.rules };
  }
}
