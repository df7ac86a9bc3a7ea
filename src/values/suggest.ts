import { checkKeys, DefinitionError } from '../grammar/errors.js';
import { type Candidate, type Source, WordSource } from '../grammar/source.js';

/** Offers the values, and accepts any word. */
export function suggest(values: readonly Candidate[], settings: { readonly keepOrder?: boolean } = {}): Source<string> {
  if (!Array.isArray(values)) throw new DefinitionError('suggest: expected an array of values');
  checkKeys(settings, new Set(['keepOrder']), 'suggest');
  return new WordSource(values as readonly Candidate[], false, settings.keepOrder);
}
