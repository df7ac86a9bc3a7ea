import type { WordNode } from '../engine/graph.js';
import { looksLikeOption, type Scope } from '../engine/scope.js';
import { fixedCandidates, partsOf, type Source } from '../grammar/source.js';
import type { Takers } from './automaton.js';
import type { Offerer } from './offers.js';
import type { OptionBlocks } from './options.js';
import { DEAD, UNSURE } from './table.js';

/** The walker notes a state's word under one number. That is wrong if another argument of the rule might get the word. */
export function isSeenPlainly<R extends Offerer & { node: WordNode }>(
  readers: readonly R[],
  takers: Takers<R> | undefined,
): boolean {
  const noting = readers.filter(({ seen }) => seen);
  if (new Set(noting.map(({ seen }) => seen)).size > 1) return false;
  const isPreempted = (taking: readonly R[]): boolean =>
    taking.some(
      ({ seen, node }, at) =>
        seen && taking.slice(0, at).some((it) => !it.seen && it.node.place.site === node.place.site),
    );
  return !noting.length || ![...(takers?.byWord.values() ?? []), takers?.ofOthers ?? []].some(isPreempted);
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
  const mayTakeIt = (source: Source): boolean =>
    source.outline.kind === 'pattern' ||
    fixedCandidates(source).some(({ value }) => value !== '--' && looksLikeOption(value));
  const isRefused = !readers.some(({ source }) => partsOf(source).some(mayTakeIt));
  return isRefused && holds === 'all' && scopes.every(({ syntax }) => syntax === 'strict') ? DEAD : UNSURE;
}
