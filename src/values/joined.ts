import { toSource, WordSource } from '../grammar/plain-sources.js';
import {
  fixedCandidates,
  NO_OFFER,
  type Offer,
  type Outline,
  partsOf,
  type ProviderContext,
  type Reading,
  Source,
  type SourceLike,
  type ValueOf,
} from '../grammar/source.js';
import { check } from '../rules/check/index.js';

function syntaxOf(source: Source): string {
  const { outline } = source;
  if (outline.kind === 'joined') return outline.syntax;
  if (outline.kind === 'union') return outline.parts.map(syntaxOf).join('|');
  if (outline.kind === 'pattern' && outline.range) return '<number>';
  return outline.kind === 'words' && outline.closed
    ? outline.candidates.map(({ value }) => value).join('|')
    : '<value>';
}

class ListSource extends Source<unknown[]> {
  constructor(
    private readonly item: Source,
    private readonly separator: string,
  ) {
    super();
  }

  get outline(): Outline {
    return {
      kind: 'joined',
      syntax: `${syntaxOf(this.item)}${this.separator}...`,
      separator: this.separator,
      parts: [this.item],
    };
  }

  read(word: string, reading: Reading): unknown[] | undefined {
    const items = word.split(this.separator).map((item) => this.item.read(item, reading));
    return items.includes(undefined) ? undefined : items;
  }

  async offer(word: string, context: ProviderContext, reading: Reading): Promise<Offer> {
    const finished = word.split(this.separator);
    const last = finished.pop() ?? '';
    const values = finished.map((item) => this.item.read(item, reading));
    if (values.includes(undefined)) return NO_OFFER;
    const used = new Set([...finished, ...values]);
    const offer = await this.item.offer(last, context, reading);
    const unused = offer.candidates.filter(({ value }) => !used.has(offer.prefix + value));
    const isLastItem = unused.length === 1 && partsOf(this.item).every((it) => fixedCandidates(it).length > 0);
    return {
      ...offer,
      prefix: word.slice(0, word.length - last.length) + offer.prefix,
      candidates: isLastItem ? unused : unused.map((candidate) => ({ ...candidate, noSpace: true })),
    };
  }
}

class PairSource extends Source<{ key: string; value: unknown }> {
  private readonly keys: WordSource;

  constructor(
    private readonly sources: ReadonlyMap<string, Source>,
    private readonly separator: string,
  ) {
    super();
    this.keys = new WordSource([...sources.keys()], true);
  }

  get outline(): Outline {
    const pairs = [...this.sources].map(([key, source]) => key + this.separator + syntaxOf(source));
    return { kind: 'joined', syntax: pairs.join(', '), separator: this.separator, parts: [...this.sources.values()] };
  }

  private split(word: string, reading: Reading): { key: string; source: Source; rest: string } | undefined {
    const at = word.indexOf(this.separator);
    const key = at < 0 ? undefined : this.keys.read(word.slice(0, at), reading);
    const source = key === undefined ? undefined : this.sources.get(key);
    return key === undefined || !source ? undefined : { key, source, rest: word.slice(at + this.separator.length) };
  }

  read(word: string, reading: Reading): { key: string; value: unknown } | undefined {
    const parts = this.split(word, reading);
    const value = parts?.source.read(parts.rest, reading);
    return parts && value !== undefined ? { key: parts.key, value } : undefined;
  }

  async offer(word: string, context: ProviderContext, reading: Reading): Promise<Offer> {
    const parts = this.split(word, reading);
    if (!parts) {
      const keys = [...this.sources.keys()];
      return { prefix: '', candidates: keys.map((key) => ({ value: key + this.separator, noSpace: true })) };
    }
    const offer = await parts.source.offer(parts.rest, context, reading);
    return { ...offer, prefix: word.slice(0, word.length - parts.rest.length) + offer.prefix };
  }
}

/** Items joined by a separator, such as `a,b`. Offers those not yet used. */
export function list<const S extends SourceLike>(source: S, separator = ','): Source<ValueOf<S>[]> {
  check?.separator(separator, 'list');
  return new ListSource(toSource(source, 'list'), separator) as Source<ValueOf<S>[]>;
}

type PairOf<S> = { [Key in keyof S & string]: { key: Key; value: ValueOf<S[Key]> } }[keyof S & string];

/** `key=value`, where each key has its own source. */
export function pair<const S extends Readonly<Record<string, SourceLike>>>(
  sources: S,
  separator = '=',
): Source<PairOf<S>> {
  check?.separator(separator, 'pair', Object.keys(sources));
  const entries = Object.entries(sources).map(([key, source]) => [key, toSource(source, `pair key "${key}"`)] as const);
  return new PairSource(new Map(entries), separator) as Source as Source<PairOf<S>>;
}
