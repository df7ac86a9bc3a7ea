// A deferred rule is told nothing of the line that reached it. These stand in front of one, and look for it.
import type { Remainder } from '../../grammar/path.js';
import {
  type Awaitable,
  NO_OFFER,
  type Offer,
  type Outline,
  type ProviderContext,
  type Reading,
  Source,
} from '../../grammar/source.js';
import type { Rule } from '../../rules/rule.js';
import { Shaped } from '../../rules/shaped.js';

/** A source that remembers the last word that it read. */
export class WatchedSource extends Source {
  readonly outline: Outline;
  word = '';

  constructor(private readonly source: Source) {
    super();
    this.outline = source.outline;
  }

  read(word: string, reading: Reading): unknown {
    this.word = word;
    return this.source.read(word, reading);
  }

  override offer(word: string, context: ProviderContext, reading: Reading): Awaitable<Offer> {
    return this.source.offer?.(word, context, reading) ?? NO_OFFER;
  }
}

/** Shows `see` the words that are left, and goes on to `rule` with all of them. No table reaches past it. */
export function watchingLine(see: (words: readonly string[]) => void, rule: Rule): Rule {
  const test = ({ details }: Remainder): object => {
    see(details.words);
    return {};
  };
  const guard = new Shaped({ kind: 'opaque', label: '', test });
  const noWord = new Shaped({ kind: 'tokens', tokens: [] }, { prefix: true });
  const predicate = new Shaped({ kind: 'choice', rules: [noWord], guards: [guard] }, { prefix: true });
  return new Shaped({ kind: 'under', predicate, rules: [rule] });
}
