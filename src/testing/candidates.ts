import { answerLine } from '../callback/answer.js';
import { fittingEntries } from '../callback/plain-reply.js';
import { Deadline } from '../engine/deadline.js';
import type { DescribedCandidate } from '../grammar/source.js';
import { lex, type Line } from '../line/lex.js';
import { posix } from '../line/posix.js';
import { cliProgramOf } from '../program/program.js';
import type { Dispatcher } from '../rules/dispatcher.js';
import { beforeCursor, CURSOR } from './cursor.js';

const read = (text: string): Line => lex(text, posix, (name) => process.env[name]);

/** The words of the same command that follow the one at the cursor. */
function laterWords(line: string, before: Line): string[] {
  const text = line.replace(CURSOR, '');
  const head = before.words[0]?.start;
  let later: string[] = [];
  // The lexer gives the command at the end of a text, so the text is cut wherever a command may end.
  for (const { index } of `${text} `.matchAll(/[;&|)\n]| $/g)) {
    if (index < before.text.length) continue;
    const { words, typed, within } = read(text.slice(0, index));
    if (words[0]?.start !== head) continue;
    const all = typed.raw === '' || within ? words : [...words, typed];
    later = all.filter(({ start }) => start > before.typed.start).map(({ value }) => value);
  }
  return later;
}

/**
 * What TAB would offer for a line that starts with the program's name, in this process and with no shell. Unlike TAB,
 * it rejects if a provider fails.
 */
export async function candidatesFor(
  dispatcher: Dispatcher,
  line: string,
  { cwd }: { readonly cwd?: string } = {},
): Promise<DescribedCandidate[]> {
  const lexed = read(beforeCursor(line));
  const answer = await Deadline.over((deadline) =>
    answerLine(cliProgramOf(dispatcher.root, dispatcher.name ?? 'program', {}), lexed, {
      deadline,
      cwd,
      later: laterWords(line, lexed),
    }),
  );
  if (answer.errors.length) throw answer.errors[0];
  return fittingEntries(answer).map(({ word: value, description, group, noSpace }) => ({
    value,
    ...(description && { description }),
    ...(group && { group }),
    ...(noSpace && { noSpace }),
  }));
}
