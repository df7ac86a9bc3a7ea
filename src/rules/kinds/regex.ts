import { OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { check } from '../check/index.js';
import { Rule, type RuleAttributes, type Verdict } from '../rule.js';

/** Matches the path as text. Its groups become the captures. */
export class Regex extends Rule {
  readonly regex: RegExp;

  constructor(attributes: RuleAttributes & { readonly regex: RegExp }) {
    super(attributes);
    check?.attributes('Regex', attributes);
    this.regex = attributes.regex;
  }

  protected override test(path: string): Verdict {
    // A copy starts at the beginning, wherever a global or sticky regex last stopped.
    const found = new RegExp(this.regex).exec(path);
    if (!found) return false;
    const leftover = this.prefix ? path.slice(found.index + found[0].length) : '';
    return { positionalCaptures: found.slice(1), namedCaptures: found.groups, leftover };
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    return this.asOpaque(String(this.regex));
  }
}
