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
    private readonly others: Source | undefined,
  ) {
    super();
    this.keys = new WordSource([...sources.keys()], true);
  }

  get outline(): Outline {
    const { sources, separator, others } = this;
    const all = others ? [...sources, ['<key>', others] as const] : [...sources];
    const syntax = all.map(([key, source]) => key + separator + syntaxOf(source)).join(', ');
    return {
      kind: 'joined',
      syntax,
      separator,
      keys: [...sources.keys()],
      others,
      parts: all.map(([, source]) => source),
    };
  }

  read(word: string, reading: Reading): { key: string; value: unknown } | undefined {
    const at = word.indexOf(this.separator);
    if (at < 0) return undefined;
    const known = this.keys.read(word.slice(0, at), reading);
    const source = known !== undefined ? this.sources.get(known) : at > 0 ? this.others : undefined;
    const value = source?.read(word.slice(at + this.separator.length), reading);
    return value === undefined ? undefined : { key: known ?? word.slice(0, at), value };
  }
}

/** Items joined by a separator, such as `a,b`. Offers those not yet used. */
export function list<const S extends SourceLike>(source: S, separator = ','): Source<ValueOf<S>[]> {
  check?.separator(separator, 'list');
  return new ListSource(toSource(source, 'list'), separator) as Source<ValueOf<S>[]>;
}

type PairOf<S> = { [Key in keyof S & string]: { key: Key; value: ValueOf<S[Key]> } }[keyof S & string];

type OtherPair<Others> = [Others] extends [never] ? never : { key: string; value: ValueOf<Others> };

/** `key=value`, where each key has its own source. With `others`, any other key is taken too, and has that source. */
export function pair<const S extends Readonly<Record<string, SourceLike>>, const Others extends SourceLike = never>(
  sources: S,
  separator = '=',
  settings: { readonly others?: Others | undefined } = {},
): Source<PairOf<S> | OtherPair<Others>> {
  check?.separator(separator, 'pair', Object.keys(sources));
  check?.pair(settings);
  const entries = Object.entries(sources).map(([key, source]) => [key, toSource(source, `pair key "${key}"`)] as const);
  const { others } = Object(settings) as typeof settings;
  return new PairSource(new Map(entries), separator, others && toSource(others, 'pair: others')) as Source as Source<
    PairOf<S>
  >;
}
