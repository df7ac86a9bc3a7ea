import type { Format } from './source.js';

/** A match in which the word's group takes no part gives nothing. That is how a pattern passes over some text. */
export function matchesOf(pattern: RegExp): Format {
  return (text) => () =>
    [...text.matchAll(pattern)].flatMap((match) => {
      const value = match.groups ? match.groups.word : match[match.length > 1 ? 1 : 0];
      return value ? { value, description: match.groups?.description } : [];
    });
}
