import { ANY_WORD, toSource } from '../grammar/plain-sources.js';
import {
  type Offer,
  type Outline,
  type ProviderContext,
  type Reading,
  Source,
  type SourceLike,
  type ValueOf,
} from '../grammar/source.js';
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

  /** For a list or a pair that holds it. The engine asks the parts one by one. */
  async offer(word: string, context: ProviderContext, reading: Reading): Promise<Offer> {
    const offers = await Promise.all(this.outline.parts.map(async (part) => part.offer(word, context, reading)));
    const prefix = word.slice(0, Math.max(...offers.map((offer) => offer.prefix.length)));
    const candidates = offers.flatMap((offer) => {
      const rest = prefix.slice(offer.prefix.length);
      const fitting = offer.candidates.filter(({ value }) => value.startsWith(rest));
      return fitting.map((it) => ({ ...it, value: it.value.slice(rest.length) }));
    });
    return { prefix, candidates };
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
