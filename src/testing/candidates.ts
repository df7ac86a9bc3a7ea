import { answerLine } from '../callback/answer.js';
import { fittingEntries } from '../callback/plain-reply.js';
import { Deadline } from '../engine/deadline.js';
import type { DescribedCandidate } from '../grammar/source.js';
import { lexAfterCursor } from '../line/after-cursor.js';
import { lex, type Line } from '../line/lex.js';
import { posix } from '../line/posix.js';
import { cliProgramOf } from '../program/program.js';
import type { Dispatcher } from '../rules/dispatcher.js';
import { afterCursor, beforeCursor } from './cursor.js';

const read = (text: string): Line => lex(text, posix, (name) => process.env[name]);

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
      wordsAfterCursor: lexAfterCursor(lexed, afterCursor(line), read),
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
