import { WordSource } from '../grammar/plain-sources.js';
import type { Candidate, Source } from '../grammar/source.js';
import { check } from '../rules/check/index.js';

/** Offers the values, and accepts any word. */
export function suggest(values: readonly Candidate[], settings: { readonly keepOrder?: boolean } = {}): Source<string> {
  check?.suggest(values, settings);
  return new WordSource(values, false, settings.keepOrder);
}
