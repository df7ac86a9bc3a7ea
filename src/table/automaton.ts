import { CONTROL } from '../callback/display.js';
import { type EndNode, offersNothing, type Node, passesOn, type WordNode } from '../engine/graph.js';
import { needsCodeToJudge, partsOf } from '../grammar/source-facts.js';
import type { Source } from '../grammar/source.js';

/** The nodes at which readings of a line wait for its next word, the preferred one first. */
export type Waiting = readonly (WordNode | EndNode)[];

/** Steps taken so far. Ambiguous rules can make states large as well as many, so both are bounded. */
export interface Work {
  steps: number;
  /** A rule that offers nothing was passed over, so the engine may have an answer where the table has none. */
  metMuteRule?: boolean;
}

export const MOST_STEPS = 1_000_000;

/** Whether only running code can say what a source takes. */
export function isOpaque(source: Source): boolean {
  const { outline } = source;
  return 'parts' in outline ? outline.parts.some(isOpaque) : outline.kind === 'rule';
}

/** Follows all that reads nothing. Gives undefined if code stands in the way. */
export async function waitingAfter(from: readonly Node[], work: Work): Promise<Waiting | undefined> {
  const waiting: (WordNode | EndNode)[] = [];
  const seen = new Set<Node>();
  const pending = from.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (seen.has(node)) continue;
    seen.add(node);
    work.steps++;
    switch (node.kind) {
      case 'fork':
        for (const branch of node.branches.toReversed()) pending.push(branch);
        break;
      case 'deferred':
        if (!node.volatile && !node.next) await node.load();
        if (!node.next) return undefined;
        pending.push(node.next);
        break;
      case 'descend':
        pending.push(node.next);
        break;
      case 'end':
        if (!passesOn(node.place.site)) waiting.push(node);
        break;
      case 'word':
        if (isOpaque(node.source)) return undefined;
        waiting.push(node);
        break;
      case 'text':
        if (!offersNothing(node)) return undefined;
        work.metMuteRule = true;
        break;
      default:
        return undefined;
    }
  }
  return waiting;
}

export interface Reader {
  readonly source: Source;
  readonly caseSensitive: boolean;
  readonly except?: ReadonlySet<string> | undefined;
}

/** Which readers take each fixed word, and which take any other word; undefined if that depends on the word. */
export interface ReadersByWord<R> {
  readonly byWord: ReadonlyMap<string, readonly R[]>;
  readonly ofOthers: readonly R[] | undefined;
}

export function readersByWord<R extends Reader>(readers: readonly R[], work: Work): ReadersByWord<R> | undefined {
  const exact = new Map<string, Set<number>>();
  const loose: number[] = [];
  const open: R[] = [];
  for (const [index, reader] of readers.entries()) {
    const outlines = partsOf(reader.source).map(({ outline }) => outline);
    const closed = outlines.filter((outline) => outline.kind === 'words' && outline.closed);
    if (closed.length < outlines.length || !reader.caseSensitive) loose.push(index);
    if (outlines.some((it) => !closed.includes(it) && it.kind !== 'pattern' && it.kind !== 'joined')) open.push(reader);
    for (const word of reader.except ?? []) if (!exact.has(word)) exact.set(word, new Set());
    for (const { value } of closed.flatMap((outline) => ('candidates' in outline ? outline.candidates : []))) {
      if (!reader.except?.has(value)) exact.set(value, (exact.get(value) ?? new Set<number>()).add(index));
    }
  }
  const steps = exact.size * loose.length;
  if (steps > MOST_STEPS || [...exact.keys()].some((word) => CONTROL.test(word))) return undefined;
  work.steps += steps;

  const takes = (index: number, word: string): boolean => {
    const reader = readers[index];
    if (reader?.except?.has(word)) return false;
    return reader?.source.read(word, { caseSensitive: reader.caseSensitive, metadata: {} }) !== undefined;
  };
  const byWord = new Map<string, R[]>();
  for (const [word, indices] of exact) {
    const all = [...indices, ...loose.filter((index) => !indices.has(index) && takes(index, word))];
    byWord.set(
      word,
      all.sort((a, b) => a - b).flatMap((index) => readers[index] ?? []),
    );
  }
  if (open.length === loose.length) return { byWord, ofOthers: open };
  // A word is not judged if only one source could take it.
  const others = loose.flatMap((index) => readers[index] ?? []);
  const isSole =
    new Set(others.map(({ source }) => source)).size === 1 && others.every(({ source }) => needsCodeToJudge(source));
  return { byWord, ofOthers: isSole ? others : undefined };
}
