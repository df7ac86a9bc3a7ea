import { ANY_WORD } from '../grammar/plain-sources.js';
import { NO_OFFER, type Offer, type Outline, Source } from '../grammar/source.js';

/** Its parts are asked one by one, as if each stood there alone, so it has nothing to offer itself. */
class UnionSource extends Source<string> {
  readonly outline: Outline;

  constructor(parts: readonly Source[]) {
    super();
    this.outline = { kind: 'union', parts };
  }

  read(word: string): string {
    return word;
  }

  offer(): Offer {
    return NO_OFFER;
  }
}

/** Offers what all of these open sources do. */
export function union(sources: readonly Source[]): Source {
  return sources.length > 1 ? new UnionSource(sources) : (sources[0] ?? ANY_WORD);
}
