import type { PathDetails } from '../../grammar/path.js';
import { check } from '../check/index.js';
import { Rule, type RuleAttributes, type Verdict } from '../rule.js';

export type Matcher = (path: string, details: PathDetails) => Verdict;

/** Matches whatever a function says. As a prefix, a plain `true` leaves the whole path over. */
export class CodeRef extends Rule {
  readonly matcher: Matcher;

  constructor(attributes: RuleAttributes & { readonly matcher: Matcher }) {
    super(attributes);
    check?.attributes('CodeRef', attributes);
    this.matcher = attributes.matcher;
  }

  protected override test(path: string, details: PathDetails): Verdict {
    const verdict = this.matcher(path, details);
    return verdict === true && this.prefix ? { leftover: path } : verdict;
  }
}
