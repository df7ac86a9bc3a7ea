import { toSource, WordSource } from '../grammar/plain-sources.js';
import { type Outline, type Reading, Source, type SourceLike, type ValueOf } from '../grammar/source.js';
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
    return {
      kind: 'joined',
      syntax: pairs.join(', '),
      separator: this.separator,
      keys: [...this.sources.keys()],
      parts: [...this.sources.values()],
    };
  }

  read(word: string, reading: Reading): { key: string; value: unknown } | undefined {
    const at = word.indexOf(this.separator);
    const key = at < 0 ? undefined : this.keys.read(word.slice(0, at), reading);
    if (key === undefined) return undefined;
    const value = this.sources.get(key)?.read(word.slice(at + this.separator.length), reading);
    return value === undefined ? undefined : { key, value };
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
