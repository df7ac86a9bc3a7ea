import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { check } from '../check/index.js';
import type { Dispatcher } from '../dispatcher.js';
import { Rule, type RuleAttributes } from '../rule.js';

/** Gives the matches of another dispatcher. */
export class Dispatch extends Rule {
  readonly dispatcher: Dispatcher;

  constructor(attributes: RuleAttributes & { readonly dispatcher: Dispatcher }) {
    super(attributes);
    check?.attributes('Dispatch', attributes);
    this.dispatcher = attributes.dispatcher;
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return this.dispatcher.root[OWN_SHAPE]();
  }
}
