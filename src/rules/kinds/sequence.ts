import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { check } from '../check/index.js';
import { Rule, type RuleAttributes } from '../rule.js';

/** Splits the path and gives one word to each rule in turn. */
export class Sequence extends Rule {
  readonly rules: readonly Rule[];
  readonly delimiter: string | undefined;

  constructor(attributes: RuleAttributes & { readonly rules: readonly Rule[]; readonly delimiter?: string }) {
    super(attributes);
    check?.rules(attributes.rules, 'Sequence');
    check?.delimiter(attributes.delimiter, 'Sequence');
    this.rules = attributes.rules;
    this.delimiter = attributes.delimiter;
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return { kind: 'tokens', tokens: this.rules, delimiter: this.delimiter };
  }
}
