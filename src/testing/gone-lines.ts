// Finds the lines of a snapshot whose command is gone, and tells them from those that were written to record nothing.
import type { UnknownWord } from '../callback/snapshot-reply.js';
import { beforeCursor, CURSOR } from './cursor.js';
import { type Case, hasCandidates, listsWord, type Snapshot } from './snapshot-file.js';

/** A line of the file, which holds what was recorded, and what the program says of it now. */
export interface Outcome {
  readonly recorded: Case;
  readonly candidates: string[];
  /** A program of an earlier release does not say. */
  readonly unknown: readonly UnknownWord[] | undefined;
}

/**
 * Once `--update` has recorded `(none)`, only this tells the line from one that was meant so. As a comment it needs no
 * new format.
 */
function markFor(word: string): string {
  return `# ${JSON.stringify(word)} is gone, so --seed drops the next line. Delete this comment to keep it.`;
}

/** The quoted word of a mark. An editor may have changed the spaces. */
function wordInMark(comment: string): string | undefined {
  return /^#\s*(".*")\s+is\s+gone,\s+so\s+--seed\s+drops\s/.exec(comment)?.[1];
}

function isMark(comment: string): boolean {
  return wordInMark(comment) !== undefined;
}

function hasOwnComment({ above }: Case): boolean {
  return above.some((comment) => comment !== '' && !isMark(comment));
}

type Place = Pick<UnknownWord, 'before' | 'word'>;

function finishedWords(line: string): Place[] {
  const text = beforeCursor(line);
  return Array.from(text.matchAll(/(?<= )\S+(?= )/g), (it) => ({ before: text.slice(0, it.index), word: it[0] }));
}

/** Where the program does not say, any word of a line that offers nothing may be the cause. */
function suspectsIn({ recorded, candidates, unknown }: Outcome): readonly UnknownWord[] {
  if (unknown) return unknown;
  const traits = { isRefused: false, amongCommands: true, besideLiveData: false };
  return hasCandidates(candidates) ? [] : finishedWords(recorded.line).map((place) => ({ ...place, ...traits }));
}

/** Whether `--seed` could have written this line for an option or a value. */
function looksSeeded(recorded: Case, { before, word }: Place): boolean {
  if (hasOwnComment(recorded)) return false;
  const rest = recorded.line.slice(before.length + word.length);
  return (word.startsWith('-') ? /^ (\S+[=:])?.$/ : /([ =:]| -).$/).test(rest) && rest.endsWith(CURSOR);
}

/** Gives each line that `--seed` is to drop, with the word that is gone. */
export function goneLines(outcomes: readonly Outcome[]): Map<Case, string> {
  const byLine = new Map(outcomes.map((it) => [it.recorded.line, it]));
  /** The lines that listed a word, and no longer do. */
  const thatLost = ({ before, word }: Place): Case[] =>
    [before, `${before}-`]
      .flatMap((line) => byLine.get(line + CURSOR) ?? [])
      .filter(({ recorded, candidates }) => listsWord(recorded.candidates, word) && !listsWord(candidates, word))
      .map(({ recorded }) => recorded);

  /** `--seed` itself records `(none)` right after a command that has nothing to offer. */
  const isSeededNone = (recorded: Case): boolean => {
    const last = finishedWords(recorded.line).at(-1);
    if (!last || recorded.line !== `${last.before}${last.word} ${CURSOR}`) return false;
    return recorded.candidates.length > 0 && !hasOwnComment(recorded) && thatLost(last).length > 0;
  };

  const isGone = ({ recorded, candidates }: Outcome, suspect: UnknownWord): boolean => {
    if (recorded.above.map(wordInMark).includes(JSON.stringify(suspect.word))) return true;
    if (!hasCandidates(recorded.candidates) && !isSeededNone(recorded)) return false;
    if (suspect.amongCommands && suspect.isRefused) return !hasCandidates(candidates);
    // An argument may have taken the word over. Then only the file knows that it was a fixed one.
    const wasFixed = thatLost(suspect).some(({ isFixedOnly }) => isFixedOnly || !suspect.besideLiveData);
    return wasFixed && (suspect.amongCommands || looksSeeded(recorded, suspect));
  };

  return new Map(
    outcomes.flatMap((outcome) => {
      const found = suspectsIn(outcome).find((suspect) => isGone(outcome, suspect));
      return found ? [[outcome.recorded, found.word] as const] : [];
    }),
  );
}

/** Marks the lines that are gone, and no others. */
export function withMarks({ cases, below }: Snapshot, gone: ReadonlyMap<Case, string>): Snapshot {
  const marked = cases.map((it) => {
    const word = gone.get(it);
    const own = it.above.filter((comment) => !isMark(comment));
    return { ...it, above: word === undefined ? own : [...own, markFor(word)] };
  });
  return { cases: marked, below: below.filter((comment) => !isMark(comment)) };
}

/** Drops the lines that are gone. Their comments pass to the next line. */
export function withoutGone({ cases, below }: Snapshot, gone: ReadonlyMap<Case, string>): Snapshot {
  const kept: Case[] = [];
  const comments: string[] = [];
  for (const it of cases) {
    comments.push(...it.above);
    if (!gone.has(it)) kept.push({ ...it, above: comments.splice(0) });
  }
  return withMarks({ cases: kept, below: [...comments, ...below] }, new Map());
}
