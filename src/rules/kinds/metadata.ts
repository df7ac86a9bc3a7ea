import type { PathDetails } from '../../grammar/path.js';
import { check } from '../check/index.js';
import { Rule, type RuleAttributes, type Verdict } from '../rule.js';

/** Matches a field of the path's metadata against a rule. As a prefix, it leaves the whole path over. */
export class Metadata extends Rule {
  readonly field: string;
  readonly matcher: Rule;

  constructor(attributes: RuleAttributes & { readonly field: string; readonly matcher: Rule }) {
    super(attributes);
    check?.attributes('Metadata', attributes);
    this.field = attributes.field;
    this.matcher = attributes.matcher;
  }

  protected override test(path: string, { metadata }: PathDetails): Verdict {
    const value = metadata[this.field];
    if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') return false;
    return this.matcher.match({ path: String(value), metadata }) && { leftover: this.prefix ? path : '' };
  }
}
