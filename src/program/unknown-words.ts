// Tells `tabrule snapshot` which words of a line the program does not know, so that it can find a command that is gone.
import { ADDED_WORDS, type Grammar } from '../callback/answer.js';
import type { SnapshotLine, UnknownWord } from '../callback/snapshot-reply.js';
import { Cursor } from '../engine/cursor.js';
import { Deadline } from '../engine/deadline.js';
import { expectationsAt } from '../engine/expectations.js';
import { takes, takesValue } from '../engine/graph.js';
import { link } from '../engine/link.js';
import { looksLikeOption, optionsIn } from '../engine/scope.js';
import type { Expectation } from '../engine/thread.js';
import { fixedCandidates, isLive, partsOf } from '../grammar/source-facts.js';
import { lex } from '../line/lex.js';
import { posix } from '../line/posix.js';

/** A hidden word is known too. */
function knows(expectation: Expectation, word: string): boolean {
  if (expectation.kind === 'option') return word === '--' || optionsIn(word, expectation.place.scope) !== undefined;
  if (expectation.kind !== 'word') return expectation.kind === 'value';
  const { node } = expectation;
  return takesValue(node) ? fixedCandidates(node.source).some(({ value }) => value === word) : takes(node, word);
}

function judge(
  word: string,
  here: readonly Expectation[],
  after: readonly Expectation[],
): Omit<UnknownWord, 'before'> | undefined {
  if (!here.length || here.some((it) => knows(it, word))) return undefined;
  const nodes = here.flatMap((it) => (it.kind === 'word' ? it.node : []));
  const isOption = looksLikeOption(word);
  const isRefused = !after.length && (isOption || !nodes.some((node) => takes(node, word)));
  const amongCommands = !isOption && !nodes.every(takesValue);
  if (!isRefused && !isOption && !amongCommands) return undefined;
  const besideLiveData = !isOption && nodes.some(({ source }) => partsOf(source).some((it) => isLive(it.outline)));
  return { word, isRefused, amongCommands, besideLiveData };
}

/** For each line, the finished words that are neither fixed words or options nor plainly values. */
export async function unknownWords(
  { root, extras }: Grammar,
  lines: readonly SnapshotLine[],
): Promise<UnknownWord[][]> {
  const walked = new Map<string, Expectation[]>();
  const after = async (words: readonly string[]): Promise<Expectation[]> => {
    const key = JSON.stringify(words);
    const expectations =
      walked.get(key) ??
      (await Deadline.over((deadline) =>
        expectationsAt(link(root, true), Cursor.atLine([...words, ''], [], false), deadline, () => undefined),
      ));
    walked.set(key, expectations);
    return expectations;
  };
  const inLine = async (text: string): Promise<UnknownWord[]> => {
    const [name, ...words] = lex(text, posix).words;
    const values = words.map(({ value }) => value);
    if (!name || (extras && ADDED_WORDS.includes(values[0] ?? ''))) return [];
    const unknown: UnknownWord[] = [];
    let before = `${name.raw} `;
    for (const [at, { value, raw, expands }] of words.entries()) {
      // What a variable holds says nothing of the program.
      if (expands) break;
      const verdict = judge(value, await after(values.slice(0, at)), await after(values.slice(0, at + 1)));
      if (verdict) unknown.push({ before, ...verdict });
      before += `${raw} `;
    }
    return unknown;
  };
  const all: UnknownWord[][] = [];
  for (const { line } of lines) all.push(await inLine(line));
  return all;
}
