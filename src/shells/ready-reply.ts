// The reply to a shell that inserts a candidate as it stands, so that the program has to quote it.
import type { Answer, Entry } from '../callback/answer.js';
import { stopsBlock } from '../callback/blocks.js';
import { oneLine, replaceControls } from '../callback/display.js';
import type { Mark, Word } from '../line/word.js';
import { expandTilde } from '../system/home.js';

/** An entry, parted where the shell's expansions end. */
export interface Parts {
  /** The typed text that must stay as it is: a tilde and its slash, or all up to the last variable. */
  readonly head: string;
  /** The quote that is open after the head. */
  readonly quote: Mark['quote'];
  /** The rest of the word, unquoted. */
  readonly rest: string;
  readonly noSpace: boolean;
}

/** Gives the texts that can replace the typed word, or none if the shell cannot take the entry whole. */
export type Speller = (parts: Parts, typed: Word) => readonly string[];

function partsOf(
  { word, prefixLength, noSpace }: Entry,
  typed: Word,
  afterVariables: Mark | undefined,
): Parts | undefined {
  const [head, home] = (prefixLength > 0 && typed.raw.startsWith('~') && /^(~[\w.-]*)[/\\]/.exec(word)) || [];
  if (head && home && expandTilde(home) !== home) return { head, quote: '', rest: word.slice(head.length), noSpace };
  if (!afterVariables) return { head: '', quote: '', rest: word, noSpace };
  const { raw, value, quote } = afterVariables;
  if (!word.startsWith(typed.value.slice(0, value))) return undefined;
  return { head: typed.raw.slice(0, raw), quote, rest: word.slice(value), noSpace };
}

function inOrder(entries: readonly Entry[]): readonly Entry[] {
  if (entries.some(({ keepOrder }) => keepOrder)) return entries;
  const keyed = entries.map((entry) => ({ entry, key: entry.word.toLowerCase() }));
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ entry }) => entry);
}

/** A script compares code units. A decomposed letter, as in names of files on macOS, must match a composed one. */
function comparable(word: string, typed: string): string {
  if (word.startsWith(typed)) return replaceControls(word);
  const [composed, start] = [word.normalize(), typed.normalize()];
  return replaceControls(composed.startsWith(start) ? typed + composed.slice(start.length) : word);
}

/** The blocks of the reply. docs/protocol.md describes them. `fits` can vouch for an entry that does not start as typed. */
export function readyReply(
  { line, entries, command, wrapped, stops }: Answer,
  spell: Speller,
  fits?: (entry: Entry) => boolean,
): string[] {
  const { typed } = line;
  const afterVariables = typed.marks.findLast(({ step }) => step === 'variable');
  const rows = inOrder(entries).flatMap((entry) => {
    const { word, prefixLength, description = '', caseSensitive, noSpace } = entry;
    const parts = partsOf(entry, typed, afterVariables);
    const texts = parts ? spell(parts, typed).map((text) => (noSpace ? text : `${text} `)) : [];
    const label = replaceControls(word.slice(prefixLength) || word);
    const key = comparable(fits?.(entry) ? typed.value + word : word, typed.value);
    const fields = [key, caseSensitive ? '-' : 'i', label, oneLine(description), ...texts];
    return texts.length ? `\n${fields.join('\t')}` : [];
  });
  return [
    `typed ${replaceControls(typed.value)}`,
    ...(stops === undefined || command ? [] : [stopsBlock(stops)]),
    ...(command?.[0]
      ? [
          `line ${encodeURIComponent((wrapped === undefined ? '' : `${wrapped} `) + line.text.slice(command[0].start).toWellFormed())}`,
        ]
      : []),
    `ready${rows.join('')}`,
  ];
}
