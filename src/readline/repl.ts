import { reasonOf } from '../grammar/errors.js';
import type { Path } from '../grammar/path.js';
import { lex } from '../line/lex.js';
import { promptDialect } from '../line/prompt.js';
import type { Dispatcher } from '../rules/dispatcher.js';
import { choicesFor, takesWords } from './completer.js';
import { answersTo, openPrompt, type Streams } from './prompt.js';

export interface ReplSettings extends Streams {
  readonly prompt?: string | undefined;
}

function pathOf(dispatcher: Dispatcher, line: string): Path {
  if (!takesWords(dispatcher)) return line;
  const { words, typed } = lex(line, promptDialect);
  if (typed.quote) throw new Error(`a ${typed.quote} quote is not closed`);
  return (typed.raw ? [...words, typed] : words).map(({ value }) => value);
}

/**
 * Dispatches each line until the input ends. Handlers get `(match, { exit })`, and a string that one returns is
 * printed. An error is printed too, and the next line is read.
 */
export async function repl(dispatcher: Dispatcher, settings: ReplSettings = {}): Promise<void> {
  const { prompt = `${dispatcher.name ?? ''}> `, output = process.stdout } = settings;
  const state = { ended: false };
  const controls = { exit: (): void => void (state.ended = true) };
  for await (const line of answersTo(openPrompt(prompt, settings, (text) => choicesFor(dispatcher, text)))) {
    if (line.trim() === '') continue;
    try {
      const outcome = dispatcher.dispatch(pathOf(dispatcher, line));
      if (outcome.isRefused) await outcome.refuse();
      const result = await outcome.run(controls);
      if (typeof result === 'string') output.write(`${result}\n`);
    } catch (error) {
      output.write(`${reasonOf(error)}\n`);
    }
    if (state.ended) break;
  }
}
