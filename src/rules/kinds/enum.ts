import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { check } from '../check/index.js';
import { Rule, type RuleAttributes } from '../rule.js';

/** Matches one of several strings. As a prefix, it prefers the longest. */
export class Enum extends Rule {
  readonly enum: readonly string[];
  readonly caseSensitive: boolean | undefined;

  constructor(attributes: RuleAttributes & { readonly enum: readonly string[]; readonly caseSensitive?: boolean }) {
    super(attributes);
    check?.attributes('Enum', attributes);
    this.enum = attributes.enum;
    this.caseSensitive = attributes.caseSensitive;
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return { kind: 'strings', strings: this.enum, caseSensitive: this.caseSensitive };
  }
}
