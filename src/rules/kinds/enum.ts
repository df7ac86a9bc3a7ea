import { DefinitionError } from '../../grammar/errors.js';
import { Rule, type RuleAttributes } from '../rule.js';
import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';

/** Matches one of several strings. As a prefix, it prefers the longest. */
export class Enum extends Rule {
  readonly enum: readonly string[];
  readonly caseSensitive: boolean | undefined;

  constructor(attributes: RuleAttributes & { readonly enum: readonly string[]; readonly caseSensitive?: boolean }) {
    super(attributes);
    if (!Array.isArray(attributes.enum) || attributes.enum.some((each) => typeof each !== 'string')) {
      throw new DefinitionError('Enum: enum must be an array of strings');
    }
    this.enum = attributes.enum;
    this.caseSensitive = attributes.caseSensitive;
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return { kind: 'strings', strings: this.enum, caseSensitive: this.caseSensitive };
  }
}
