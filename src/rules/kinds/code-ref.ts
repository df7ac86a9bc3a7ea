import { DefinitionError } from '../../grammar/errors.js';
import { type PathDetails, Rule, type RuleAttributes, type Verdict } from '../rule.js';

export type Matcher = (path: string, details: PathDetails) => Verdict;

/** Matches whatever a function says. As a prefix, a plain `true` leaves the whole path over. */
export class CodeRef extends Rule {
  readonly matcher: Matcher;

  constructor(attributes: RuleAttributes & { readonly matcher: Matcher }) {
    super(attributes);
    if (typeof attributes.matcher !== 'function') throw new DefinitionError('CodeRef: matcher must be a function');
    this.matcher = attributes.matcher;
  }

  protected override test(path: string, details: PathDetails): Verdict {
    const verdict = this.matcher(path, details);
    return verdict === true && this.prefix ? { leftover: path } : verdict;
  }
}
