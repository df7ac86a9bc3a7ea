import type { Mark, Word } from '../line/word.js';
import { type Answer, type Entry, fits } from './answer.js';
import { CONTROL, oneLine } from './display.js';

/** Gives the place from which each entry rewrites the typed word. Entries are many and such places few. */
export function anchorsOf(typed: Word): (entry: Pick<Entry, 'prefixLength'>) => Mark {
  const known = new Map<number, Mark>();
  return ({ prefixLength }) => {
    const mark = known.get(prefixLength) ?? typed.anchor(prefixLength);
    known.set(prefixLength, mark);
    return mark;
  };
}

/** The entries with variables spelt as they were typed, less those that do not go with the variables' values. */
export function asTyped(entries: readonly Entry[], typed: Word): readonly Entry[] {
  if (typed.literal === typed.value) return entries;
  const anchorOf = anchorsOf(typed);
  return entries.flatMap((entry) => {
    const { value, literal } = anchorOf(entry);
    if (!entry.word.startsWith(typed.value.slice(0, value))) return [];
    return { ...entry, word: typed.literal.slice(0, literal) + entry.word.slice(value), prefixLength: literal };
  });
}

/** The entries that start with the typed word. */
export function fittingEntries({ entries, line: { typed } }: Answer): readonly Entry[] {
  return asTyped(
    entries.filter((entry) => fits(entry, typed.value)),
    typed,
  );
}

export function tabSeparated({ word, description }: Entry): string {
  return description ? `${word}\t${oneLine(description)}` : word;
}

export function plainReply(answer: Answer): string[] {
  return fittingEntries(answer)
    .filter(({ word }) => !CONTROL.test(word))
    .map(tabSeparated);
}
