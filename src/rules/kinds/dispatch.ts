import { Dispatcher } from '../dispatcher.js';
import { DefinitionError } from '../../grammar/errors.js';
import { Rule, type RuleAttributes } from '../rule.js';
import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';

/** Gives the matches of another dispatcher. */
export class Dispatch extends Rule {
  readonly dispatcher: Dispatcher;

  constructor(attributes: RuleAttributes & { readonly dispatcher: Dispatcher }) {
    super(attributes);
    if (!(attributes.dispatcher instanceof Dispatcher)) {
      throw new DefinitionError('Dispatch: expected a dispatcher, as made by dispatcher()');
    }
    this.dispatcher = attributes.dispatcher;
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return this.dispatcher.root[OWN_SHAPE]();
  }
}
