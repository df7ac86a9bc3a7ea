import { entriesOf } from '../callback/answer.js';
import { CONTROL } from '../callback/display.js';
import { hintFor } from '../engine/wants.js';
import { fixedCandidates } from '../grammar/source.js';
import type { Reader } from './automaton.js';
import type { Offers } from './table.js';

export interface NamedReader extends Reader {
  /** Of the argument or option, if it is one. */
  readonly name: string | undefined;
}

/** What the engine would offer for these readers, or undefined if that takes a provider, a hint or a mixture. */
export function offersOf(readers: readonly NamedReader[]): Offers | undefined {
  if (readers.some(({ source, name }) => hintFor(source, { source, name }) !== undefined)) return undefined;
  const outlines = readers.map(({ source }) => source.outline).filter(({ kind }) => kind !== 'pattern');
  const [first] = outlines;
  if (first?.kind === 'files') {
    const isSimple = first.patterns.every((pattern) => /^\*\.[a-z\d]+$/.test(pattern));
    if (!isSimple || outlines.some((other) => JSON.stringify(other) !== JSON.stringify(first))) return undefined;
    return first.directoriesOnly
      ? { kind: 'folders' }
      : { kind: 'files', extensions: first.patterns.map((it) => it.slice(2)) };
  }
  if (outlines.some(({ kind }) => kind !== 'words')) return undefined;

  const entries = entriesOf(
    readers.map(({ source, caseSensitive }) => {
      const { outline } = source;
      const keepOrder = outline.kind === 'words' && outline.keepOrder;
      return { typed: '', prefix: '', candidates: fixedCandidates(source), keepOrder, caseSensitive, label: 'values' };
    }),
  );
  const keepOrder = entries[0]?.keepOrder ?? false;
  const isUniform = entries.every((entry) => entry.keepOrder === keepOrder && !CONTROL.test(entry.word));
  return isUniform ? { kind: 'words', entries, keepOrder } : undefined;
}
