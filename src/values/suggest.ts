import { WordSource } from '../grammar/plain-sources.js';
import type { Candidate, Source } from '../grammar/source.js';
import { check } from '../rules/check/index.js';

/** Offers the values, and accepts any word. */
export function suggest(values: readonly Candidate[], settings: { readonly keepOrder?: boolean } = {}): Source<string> {
  check?.suggest(values, settings);
  return new WordSource(values, false, settings.keepOrder);
}

/** Accepts any word, and offers none. bash and zsh show the name and description of its argument or option. */
export function text(): Source<string> {
  return new WordSource([], false);
}
