import type { PathsOffer } from '../engine/completion-result.js';
import type { PathsOutline } from '../grammar/paths-outline.js';
import type { Answer, Entry } from './answer.js';
import { oneLine, replaceControls } from './display.js';

/** Words that a shell treats alike. */
export interface WordsBlock {
  readonly kind: 'words';
  /** What holds for all of them. */
  readonly like: Omit<Entry, 'word' | 'description'>;
  readonly entries: readonly Entry[];
  /** They are offered only if nothing else fits. */
  readonly isLastResort?: boolean | undefined;
  /** The walker leaves out the words that it has seen under this number. */
  readonly seen?: number | undefined;
}

export interface PathsBlock {
  readonly kind: 'paths';
  readonly outline: PathsOutline;
  readonly label: string;
  /** They are items of a list, so they get no space, and those that were seen under this number are left out. */
  readonly seen?: number | undefined;
}

/** A part of an answer. The table holds these, and a reply carries them in the same form. */
export type Block =
  | WordsBlock
  | PathsBlock
  | { readonly kind: 'hint'; readonly text: string }
  | { readonly kind: 'command'; readonly words: number; readonly program?: string | undefined };

/** Writes a block as one shell reads it. */
export type BlockWriter = (block: Block) => string;

/** r: a last resort; n: no space after a word; k: keep the order; i: ignore case. */
export function flagsOf({ like, isLastResort }: Pick<WordsBlock, 'like' | 'isLastResort'>): string {
  return `-${isLastResort ? 'r' : ''}${like.noSpace ? 'n' : ''}${like.keepOrder ? 'k' : ''}${like.caseSensitive ? '' : 'i'}`;
}

function areAlike(a: Entry, b: Entry): boolean {
  const isListedAlike = a.group === b.group && a.label === b.label && a.keepOrder === b.keepOrder;
  return (
    isListedAlike && a.prefixLength === b.prefixLength && a.noSpace === b.noSpace && a.caseSensitive === b.caseSensitive
  );
}

export function wordBlocks(
  entries: readonly Entry[],
  more: Pick<WordsBlock, 'isLastResort' | 'seen'> = {},
): WordsBlock[] {
  const batches: [Entry, ...Entry[]][] = [];
  const byKey = new Map<string, [Entry, ...Entry[]]>();
  let last: [Entry, ...Entry[]] | undefined;
  for (const entry of entries) {
    // Neighbours are nearly always alike, which spares a long list a key for each entry.
    if (last && areAlike(last[0], entry)) {
      last.push(entry);
      continue;
    }
    const key = JSON.stringify([entry.prefixLength, flagsOf({ like: entry }), entry.label, entry.group]);
    last = entry.keepOrder ? undefined : byKey.get(key);
    if (last) last.push(entry);
    else batches.push((last = [entry]));
    byKey.set(key, last);
  }
  return batches.map((batch) => ({ kind: 'words', like: batch[0], entries: batch, ...more }));
}

/** One block for all the paths that belong in one place. */
export function pathBlocks(offers: readonly Omit<PathsOffer, 'prefix'>[], seen?: number): Block[] {
  const [first] = offers;
  if (!first) return [];
  const ofFiles = offers.filter(({ outline }) => !outline.directoriesOnly).map(({ outline }) => outline.patterns);
  const patterns = ofFiles.every(({ length }) => length) ? [...new Set(ofFiles.flat())] : [];
  return [
    { kind: 'paths', label: first.label, seen, outline: { kind: 'files', patterns, directoriesOnly: !ofFiles.length } },
  ];
}

export function pathsHeader({ outline, seen }: PathsBlock): string {
  return (outline.directoriesOnly ? 'folders' : 'files') + (seen === undefined ? '' : ` ${seen}`);
}

/** Writes a block for a shell that reads a line for each word. `patterns` says which names of files it wants. */
export function plainBlock(block: Block, patterns: (outline: PathsOutline) => string): string {
  switch (block.kind) {
    case 'words': {
      const lines = block.entries.map(
        ({ word, prefixLength, description }) =>
          `\n${word.slice(prefixLength)}\t${description ? oneLine(description) : ''}`,
      );
      return `words ${flagsOf(block)} ${block.seen ?? 0}${lines.join('')}`;
    }
    case 'paths':
      return pathsHeader(block) + (block.outline.patterns.length ? `\n${patterns(block.outline)}` : '');
    case 'hint':
      return `hint ${oneLine(block.text)}`;
    case 'command':
      return ['command', block.words, block.program ?? []].flat().join(' ');
  }
}

/** Lets the shell reuse a reply while the word grows, until one of these characters is typed. */
export function stopsBlock(stops: string): string {
  return `keep ${stops}`;
}

/** The start of the typed word that stays in front of the blocks after this one. */
function prefixBlock(prefix: string): string {
  return `kept ${prefix}`;
}

/** The blocks of a reply. `startOf` spells a start of the typed word as the shell reads it. */
export function replyBlocks(answer: Answer, write: BlockWriter, startOf: (text: string) => string): string[] {
  const { entries, paths, hints, command, isLastResort, stops } = answer;
  const texts = stops === undefined ? [] : [stopsBlock(stops)];
  let lastStart = '';
  const add = (start: string, block: Block): void => {
    if (start !== lastStart) texts.push(prefixBlock(startOf(start)));
    lastStart = start;
    texts.push(write(block));
  };
  // A shell lists paths at one place in the word, and that is the last.
  const [last] = paths.toSorted((a, b) => b.prefix.length - a.prefix.length);
  const { prefix, listed } = last ?? { prefix: '' };
  const innermost = paths.filter((it) => it.prefix === prefix);
  if (listed?.length) texts.push(`seen${listed.map((item) => `\n1 ${replaceControls(item)}`).join('')}`);
  for (const block of pathBlocks(innermost, listed && 1)) add(prefix, block);
  for (const block of wordBlocks(entries, { isLastResort }))
    add(block.entries[0]?.word.slice(0, block.like.prefixLength) ?? '', block);
  for (const text of hints) add(lastStart, { kind: 'hint', text });
  if (command) add(lastStart, { kind: 'command', words: command.length, program: answer.wrapped });
  return texts;
}
