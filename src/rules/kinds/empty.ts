import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { Rule, type RuleAttributes } from '../rule.js';

/** Matches a path with no words. */
export class Empty extends Rule {
  constructor(attributes: RuleAttributes = {}) {
    super({ ...attributes, prefix: false });
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return { kind: 'tokens', tokens: [] };
  }
}
