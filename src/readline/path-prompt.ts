import { type Stats, statSync } from 'node:fs';
import { CONTROL } from '../callback/display.js';
import { startsAs } from '../grammar/letter-case.js';
import { expandTilde } from '../system/home.js';
import { FileSource } from '../values/files.js';
import { asCompleter, type Choices, type Completer } from './completer.js';
import { answersTo, openPrompt, type Streams } from './prompt.js';

export interface PathSettings {
  /** What the answer must be. With `directory`, files are not offered either. */
  readonly only?: 'file' | 'directory' | undefined;
}

/** The whole line is the path, so nothing in it is quoted. */
function pathChoices(line: string, { only }: PathSettings): Choices {
  const { prefix, candidates } = new FileSource([], only === 'directory').offer(line, { cwd: '.' });
  const replaced = line.slice(prefix.length);
  const names = candidates
    .map(({ value }) => value)
    .filter((name) => startsAs(name, replaced, true) && !CONTROL.test(name));
  return { replaced, insertions: names.sort(), rows: names };
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Completes a line that is one path. A folder gets `/`; nothing gets a space or any other mark. */
export function pathCompleter(settings: PathSettings = {}): Completer {
  return asCompleter((line) => pathChoices(line, settings));
}

/** Asks until the answer is a path that exists, and gives it with `~` expanded. Undefined if the input ends first. */
export async function askPath(question: string, settings: PathSettings & Streams = {}): Promise<string | undefined> {
  const { only, output = process.stdout } = settings;
  for await (const answer of answersTo(openPrompt(question, settings, (line) => pathChoices(line, settings)))) {
    if (answer === '') continue;
    const path = [answer, answer.trim()].map(expandTilde).find(statOf);
    const isDirectory = path !== undefined && statOf(path)?.isDirectory();
    if (path === undefined) output.write(`${JSON.stringify(answer)} does not exist.\n`);
    else if (only === undefined || isDirectory === (only === 'directory')) return path;
    else output.write(`${JSON.stringify(answer)} is not a ${only}.\n`);
  }
  return undefined;
}
