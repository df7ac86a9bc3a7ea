import type { WordNode } from '../engine/graph.js';
import { looksLikeOption, type Scope } from '../engine/scope.js';
import { fixedCandidates, partsOf, type Source, wrappedBy } from '../grammar/source.js';
import type { Takers } from './automaton.js';
import type { Offerer } from './offers.js';
import type { OptionBlocks } from './options.js';
import { DEAD, UNSURE } from './table.js';

/** A reader of a state's word, which may want it noted. */
export interface Noter extends Offerer {
  readonly node: WordNode;
  /** The number under which the word is noted for the command of an `output()`. */
  readonly passed: number | undefined;
}

export function noteOf({ seen, passed }: Noter): number | undefined {
  return seen ?? passed;
}

/** The walker notes a state's word under one number. That is wrong if another argument of the rule might get the word. */
export function isSeenPlainly(readers: readonly Noter[], takers: Takers<Noter> | undefined): boolean {
  const noting = readers.filter(noteOf);
  if (new Set(noting.map(noteOf)).size > 1) return false;
  const hasRival = ({ node }: Noter, among: readonly Noter[]): boolean =>
    among.some((it) => !noteOf(it) && it.node.place.site === node.place.site);
  if (noting.some((it) => it.passed && hasRival(it, readers))) return false;
  const isPreempted = (taking: readonly Noter[]): boolean =>
    taking.some((it, at) => it.seen && hasRival(it, taking.slice(0, at)));
  return !noting.length || ![...(takers?.byWord.values() ?? []), takers?.ofOthers ?? []].some(isPreempted);
}

/** Stands in place of a state's number where the rest of the line is another command's. */
export function commandState(source: Source): string {
  return `0${wrappedBy(source) ?? ''}`;
}

/** What becomes of a word like an option that the table does not know. docs/table.md explains the forms, under STRAY. */
export function strayIn(
  scopes: readonly Scope[],
  readers: readonly Offerer[],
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
