import { ANY_WORD, toSource } from '../grammar/plain-sources.js';
import { type Outline, type Reading, Source, type SourceLike, type ValueOf } from '../grammar/source.js';
import { check } from '../rules/check/index.js';

class UnionSource extends Source {
  readonly outline: Extract<Outline, { kind: 'union' }>;

  constructor(parts: readonly Source[]) {
    super();
    this.outline = { kind: 'union', parts };
  }

  read(word: string, reading: Reading): unknown {
    return this.outline.parts.map((part) => part.read(word, reading)).find((value) => value !== undefined);
  }
}

export function union(sources: readonly Source[]): Source {
  return sources.length > 1 ? new UnionSource(sources) : (sources[0] ?? ANY_WORD);
}

/** Offers what all of the sources do. The first that accepts a word gives its value. */
export function anyOf<const S extends readonly SourceLike[]>(...sources: S): Source<ValueOf<S[number]>> {
  const parts = sources.map((source) => toSource(source, 'anyOf'));
  check?.anyOf(parts);
  return union(parts) as Source<ValueOf<S[number]>>;
}
