// A pair or a list is a word of several parts, and only the part at the cursor is completed.
import { WordSource } from '../grammar/plain-sources.js';
import { fixedCandidates, partsOf } from '../grammar/source-facts.js';
import type { JoinedOutline, Reading, Source } from '../grammar/source.js';

/** The end of the typed word, and one plain source that could supply it. */
export interface Segment {
  readonly source: Source;
  /** The text in front of it, such as `key=` or `a,b,`. */
  readonly prefix: string;
  /** The values that are on the line already. */
  readonly taken: readonly string[];
  /** It is an item of a list that may go on. */
  readonly noSpace: boolean;
  /** The separators at which another segment would begin. */
  readonly separators: string;
}

/** What a pair offers before its separator is typed. */
export function keysOf({ keys = [], separator }: JoinedOutline): Source {
  return new WordSource(
    keys.map((key) => ({ value: key + separator, noSpace: true })),
    true,
  );
}

/** After so many items, a list of fixed words has only one left, which gets a space. */
export function itemsBeforeLast(item: Source): number | undefined {
  const isFixed = partsOf(item).every((part) => fixedCandidates(part).length > 0);
  return isFixed ? new Set(fixedCandidates(item).map(({ value }) => value)).size - 1 : undefined;
}

/** Follows `word` into a source. */
export function segmentsOf(
  outer: Segment,
  word: string,
  reading: Reading,
  settings: { readonly stopsAtRefusedItem: boolean },
): Segment[] {
  const { outline } = outer.source;
  const inside = (inner: Partial<Segment>, start = ''): Segment[] =>
    segmentsOf({ ...outer, ...inner, prefix: outer.prefix + start }, word.slice(start.length), reading, settings);
  if (outline.kind === 'union') return outline.parts.flatMap((source) => inside({ source }));
  if (outline.kind !== 'joined') return [outer];

  const { separator, keys, parts } = outline;
  const separators = outer.separators + separator;
  const items = word.split(separator).slice(0, -1);
  if (keys) {
    if (items[0] === undefined) return inside({ source: keysOf(outline), separators });
    const key = new WordSource(keys, true).read(items[0], reading);
    const source = key === undefined ? outline.others : parts[keys.indexOf(key)];
    if (!source) return [];
    const start = `${items[0]}${separator}`;
    const taken = outer.taken.flatMap((it) => (it.startsWith(start) ? it.slice(start.length) : []));
    return inside({ source, taken }, start);
  }

  const [source] = parts;
  const values = items.map((item) => source?.read(item, reading));
  if (!source || (settings.stopsAtRefusedItem && values.includes(undefined))) return [];
  const taken = [...items, ...values.filter((value) => typeof value === 'string')];
  const noSpace = outer.noSpace || items.length !== itemsBeforeLast(source);
  return inside({ source, taken, noSpace, separators }, items.map((item) => item + separator).join(''));
}
