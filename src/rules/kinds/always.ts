import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { Rule, type RuleAttributes } from '../rule.js';

/** Matches every path, and leaves all of it over. */
export class Always extends Rule {
  constructor(attributes: RuleAttributes = {}) {
    super({ ...attributes, prefix: true });
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return { kind: 'tokens', tokens: [] };
  }
}
