import type { Answer, Entry } from '../callback/answer.js';
import { oneLine } from '../callback/display.js';
import { listingRows } from '../callback/listing.js';
import { anchorsOf } from '../callback/plain-reply.js';
import { escaped } from '../shells/zsh/blocks.js';

type Batch = [Entry, ...Entry[]];

/** n: no space after it; k: keep the order; i: ignore case; o: an option; d: rows for the listing follow the words. */
function flagsOf({ noSpace, keepOrder, caseSensitive, label, description }: Entry): string {
  return (
    (noSpace ? 'n' : '') +
    (keepOrder ? 'k' : '') +
    (caseSensitive ? '' : 'i') +
    (label === 'options' ? 'o' : '') +
    (description ? 'd' : '')
  );
}

/**
 * A record for each call of `compadd`: its size and flags, its group, the start of the typed word that stays, its
 * words and its rows. `startOf` gives that start as it was typed, and how much of an entry it covers.
 */
function addRecords(
  entries: readonly Entry[],
  startOf: (entry: Entry) => { prefix: string; length: number },
): string[] {
  const batches = new Map<string, Batch>();
  let last: Batch | undefined;
  entries.forEach((entry) => {
    // Neighbours are nearly always alike, which spares a long list a key for each entry.
    if (
      last &&
      last[0].prefixLength === entry.prefixLength &&
      last[0].group === entry.group &&
      flagsOf(last[0]) === flagsOf(entry)
    ) {
      last.push(entry);
      return;
    }
    const key = `${entry.prefixLength} ${flagsOf(entry)} ${entry.group ?? ''}`;
    last = batches.get(key);
    if (last) last.push(entry);
    else batches.set(key, (last = [entry]));
  });
  return [...batches.values()].flatMap((batch) => {
    const [first] = batch;
    const { prefix, length } = startOf(first);
    const words = batch.map(({ word }) => word.slice(length));
    const rows = first.description ? listingRows(batch) : [];
    return [`add ${batch.length} -${flagsOf(first)}`, oneLine(first.group ?? ''), prefix].concat(words, rows);
  });
}

export function zshLines({ line: { typed }, entries, hints, command }: Answer): string[] {
  const anchorOf = anchorsOf(typed);
  const reachable = entries.filter((entry) => entry.word.startsWith(typed.value.slice(0, anchorOf(entry).value)));
  const records = addRecords(reachable, (entry) => {
    const { raw, value } = anchorOf(entry);
    return { prefix: typed.raw.slice(0, raw), length: value };
  });
  const notes = hints.map((hint) => `hint ${oneLine(hint)}`);
  return records.concat(notes, command ? [`command ${command.length}`] : []).map(escaped);
}
