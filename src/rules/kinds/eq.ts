import { DefinitionError } from '../../grammar/errors.js';
import { Rule, type RuleAttributes } from '../rule.js';
import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';

/** Matches one string. */
export class Eq extends Rule {
  readonly string: string;
  readonly caseSensitive: boolean | undefined;

  constructor(attributes: RuleAttributes & { readonly string: string; readonly caseSensitive?: boolean }) {
    super(attributes);
    if (typeof attributes.string !== 'string') throw new DefinitionError('Eq: string must be a string');
    this.string = attributes.string;
    this.caseSensitive = attributes.caseSensitive;
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return { kind: 'strings', strings: [this.string], caseSensitive: this.caseSensitive };
  }
}
