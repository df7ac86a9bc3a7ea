import { DefinitionError } from '../../grammar/errors.js';
import { type PathDetails, Rule, type RuleAttributes, type Verdict } from '../rule.js';
import { isRule } from '../../grammar/shape.js';

/** Matches a field of the path's metadata against a rule. As a prefix, it leaves the whole path over. */
export class Metadata extends Rule {
  readonly field: string;
  readonly matcher: Rule;

  constructor(attributes: RuleAttributes & { readonly field: string; readonly matcher: Rule }) {
    super(attributes);
    if (typeof attributes.field !== 'string' || !isRule(attributes.matcher)) {
      throw new DefinitionError('Metadata: field must be a string, and matcher a rule');
    }
    this.field = attributes.field;
    this.matcher = attributes.matcher;
  }

  protected override test(path: string, { metadata }: PathDetails): Verdict {
    const value = metadata[this.field];
    if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') return false;
    return this.matcher.match({ path: String(value), metadata }) && { leftover: this.prefix ? path : '' };
  }
}
