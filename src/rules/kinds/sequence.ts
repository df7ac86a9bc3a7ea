import { Rule, type RuleAttributes } from '../rule.js';
import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { checkDelimiter, checkRules } from '../check/options.js';

/** Splits the path and gives one word to each rule in turn. */
export class Sequence extends Rule {
  readonly rules: readonly Rule[];
  readonly delimiter: string | undefined;

  constructor(attributes: RuleAttributes & { readonly rules: readonly Rule[]; readonly delimiter?: string }) {
    super(attributes);
    this.rules = checkRules(attributes.rules, 'Sequence');
    this.delimiter = checkDelimiter(attributes.delimiter, 'Sequence');
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return { kind: 'tokens', tokens: this.rules, delimiter: this.delimiter };
  }
}
