import { answerArguments, type Entry, fits } from '../callback/answer.js';
import { CONTROL, oneLine } from '../callback/display.js';
import { listingRows } from '../callback/listing.js';
import { Deadline } from '../engine/deadline.js';
import { OWN_SHAPE } from '../grammar/shape.js';
import { lex } from '../line/lex.js';
import { promptDialect } from '../line/prompt.js';
import type { Quote } from '../line/word.js';
import type { Dispatcher } from '../rules/dispatcher.js';

/** What may replace the end of a line. */
export interface Choices {
  readonly replaced: string;
  readonly insertions: string[];
  /** For a listing. */
  readonly rows: string[];
}

type Result = [completions: string[], replaced: string];

/** Serves `node:readline`, which passes a callback, and `node:readline/promises`, which does not. */
export type Completer = (line: string, callback?: (error: Error | null, result: Result) => void) => Promise<Result>;

export function asCompleter(choose: (line: string) => Choices | Promise<Choices>): Completer {
  return async (line, callback) => {
    let result: Result = [[], ''];
    try {
      const { insertions, replaced } = await choose(line);
      result = [insertions, replaced];
    } catch {
      // readline would print the error's stack over the prompt. Running the line reports the same cause.
    }
    callback?.(null, result);
    return result;
  };
}

/** Whether a line is words with quotes, as on a command line, or one path that the rules split. */
export function takesWords(dispatcher: Dispatcher): boolean {
  const shape = dispatcher.root[OWN_SHAPE]();
  return shape.kind === 'rules' && (shape.delimiter ?? ' ') === ' ';
}

function escaped(quote: Quote, text: string): string {
  if (quote === "'") return text.replaceAll("'", "'\\''");
  return text.replace(quote ? /["\\]/g : /[ "'\\]/g, '\\$&');
}

function sorted(entries: Entry[]): Entry[] {
  return entries.some(({ keepOrder }) => keepOrder) ? entries : entries.sort((a, b) => (a.word < b.word ? -1 : 1));
}

export async function choicesFor(dispatcher: Dispatcher, text: string): Promise<Choices> {
  if (!takesWords(dispatcher)) {
    const paths = (await dispatcher.complete(text)).filter((path) => !CONTROL.test(path));
    return { replaced: text, insertions: paths, rows: paths };
  }
  const line = lex(text, promptDialect);
  const { typed } = line;
  const answer = await Deadline.over((deadline) => answerArguments(dispatcher.root, line, line.words, { deadline }));
  const entries = sorted(answer.entries.filter((entry) => fits(entry, typed.value) && !CONTROL.test(entry.word)));
  const cut = typed.anchor(entries.reduce((least, { prefixLength }) => Math.min(least, prefixLength), Infinity));
  const end = entries.length === 1 && !entries[0]?.noSpace ? `${cut.quote} ` : '';
  return {
    replaced: typed.raw.slice(cut.raw),
    insertions: entries.map(({ word }) => escaped(cut.quote, word.slice(cut.value)) + end),
    rows: [...listingRows(entries), ...answer.hints.map((hint) => oneLine(hint))],
  };
}

/** Completes a dispatcher's rules at a prompt. It keeps no state: each TAB reads the line up to the cursor anew. */
export function completer(dispatcher: Dispatcher): Completer {
  return asCompleter((line) => choicesFor(dispatcher, line));
}
