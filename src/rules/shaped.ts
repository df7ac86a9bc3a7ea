import { OWN_SHAPE, type Shape } from '../grammar/shape.js';
import { Rule, type RuleAttributes } from './rule.js';

/** A rule that is nothing but its shape, for the forms that no public class has. */
export class Shaped extends Rule {
  readonly #shape: Shape;

  constructor(shape: Shape, attributes?: RuleAttributes) {
    super(attributes);
    this.#shape = shape;
  }

  override [OWN_SHAPE](): Shape {
    return this.#shape;
  }
}
