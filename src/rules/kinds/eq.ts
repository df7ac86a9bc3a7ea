import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { check } from '../check/index.js';
import { Rule, type RuleAttributes } from '../rule.js';

/** Matches one string. */
export class Eq extends Rule {
  readonly string: string;
  readonly caseSensitive: boolean | undefined;

  constructor(attributes: RuleAttributes & { readonly string: string; readonly caseSensitive?: boolean }) {
    super(attributes);
    check?.attributes('Eq', attributes);
    this.string = attributes.string;
    this.caseSensitive = attributes.caseSensitive;
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return { kind: 'strings', strings: [this.string], caseSensitive: this.caseSensitive };
  }
}
