import type { WordNode } from '../engine/graph.js';
import { looksLikeOption, type Scope } from '../engine/scope.js';
import { fixedCandidates, partsOf, wrappedBy } from '../grammar/source-facts.js';
import type { Source } from '../grammar/source.js';
import type { ReadersByWord } from './automaton.js';
import type { PlacedSource } from './offer-draft.js';
import type { OptionBlocks } from './options.js';
import { DEAD, UNSURE } from './table.js';

/** A reader of a state's word, which may want it noted. */
export interface RecordingReader extends PlacedSource {
  readonly node: WordNode;
  /** The number under which the word is noted for the command of an `output()`. */
  readonly passed: number | undefined;
}

export function seenNumberOf({ seen, passed }: RecordingReader): number | undefined {
  return seen ?? passed;
}

/** The walker notes a state's word under one number. That is wrong if another argument of the rule might get the word. */
export function isSeenPlainly(
  readers: readonly RecordingReader[],
  takers: ReadersByWord<RecordingReader> | undefined,
): boolean {
  const noting = readers.filter(seenNumberOf);
  if (new Set(noting.map(seenNumberOf)).size > 1) return false;
  const hasRival = ({ node }: RecordingReader, among: readonly RecordingReader[]): boolean =>
    among.some((it) => !seenNumberOf(it) && it.node.place.site === node.place.site);
  if (noting.some((it) => it.passed && hasRival(it, readers))) return false;
  const isPreempted = (taking: readonly RecordingReader[]): boolean =>
    taking.some((it, at) => it.seen && hasRival(it, taking.slice(0, at)));
  return !noting.length || ![...(takers?.byWord.values() ?? []), takers?.ofOthers ?? []].some(isPreempted);
}

/** Stands in place of a state's number where the rest of the line is another command's. */
export function commandState(source: Source): string {
  return `0${wrappedBy(source) ?? ''}`;
}

/** What becomes of a word like an option that the table does not know. docs/table-form.md explains the forms, under STRAY. */
export function afterUnknownOption(
  scopes: readonly Scope[],
  readers: readonly PlacedSource[],
  holds: OptionBlocks['holds'],
): string | number {
  if (holds === 'none') return UNSURE;
  if (scopes.every(({ syntax }) => syntax === 'none')) return 'plain';
  if (scopes.every(({ syntax }) => syntax === 'lenient')) return holds === 'all' ? 'skip' : `skip${UNSURE}`;
  const wrapper = readers.find(({ source }) => wrappedBy(source) !== undefined);
  if (wrapper) return holds === 'all' ? commandState(wrapper.source) : UNSURE;
  const mayTakeIt = (source: Source): boolean =>
    source.outline.kind === 'pattern' ||
    fixedCandidates(source).some(({ value }) => value !== '--' && looksLikeOption(value));
  const isRefused = !readers.some(({ source }) => partsOf(source).some(mayTakeIt));
  return isRefused && holds === 'all' && scopes.every(({ syntax }) => syntax === 'strict') ? DEAD : UNSURE;
}
