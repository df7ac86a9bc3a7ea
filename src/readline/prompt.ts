import { createInterface, type Interface } from 'node:readline';
import { commonStart } from '../callback/display.js';
import { asCompleter, type Choices } from './completer.js';

export interface Streams {
  /** The defaults are standard input and output. */
  readonly input?: NodeJS.ReadableStream | undefined;
  readonly output?: NodeJS.WritableStream | undefined;
}

function inColumns(rows: readonly string[], screenWidth: number): string[] {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0) + 2;
  const perLine = rows.some((row) => row.includes('  -- ')) ? 1 : Math.max(1, Math.floor(screenWidth / width));
  return Array.from({ length: Math.ceil(rows.length / perLine) }, (_, line) =>
    rows
      .slice(line * perLine, (line + 1) * perLine)
      .map((row) => row.padEnd(width))
      .join('')
      .trimEnd(),
  );
}

/** A readline interface that lists at the first TAB, with descriptions. By itself it lists bare words at the second. */
export function openPrompt(
  prompt: string,
  streams: Streams,
  choose: (line: string) => Choices | Promise<Choices>,
): Interface {
  const { input = process.stdin, output = process.stdout } = streams;
  const complete = asCompleter(async (line) => {
    const choices = await choose(line);
    const { insertions, replaced, rows } = choices;
    const none = { ...choices, insertions: [] };
    // Keys that came in together with the TAB have already changed the line.
    if (lines.line.slice(0, lines.cursor) !== line) return none;
    if (insertions.length === 1 || commonStart(insertions, true).length > replaced.length) return choices;
    if (rows.length) {
      const listing = inColumns(rows, (output as Partial<NodeJS.WriteStream>).columns ?? 80).join('\r\n');
      // Drawing the prompt again starts by going up to where a line that wrapped began.
      output.write(`\r\n${listing}${'\r\n'.repeat(lines.getCursorPos().rows + 1)}`);
      lines.prompt(true);
    }
    return none;
  });
  const lines: Interface = createInterface({
    input,
    output,
    prompt,
    completer: (line: string, done: Parameters<typeof complete>[1]) => void complete(line, done),
  });
  return lines;
}

/** Gives each line that is entered, and asks again whenever the caller is ready for the next. */
export async function* answersTo(lines: Interface): AsyncGenerator<string> {
  const state = { open: true };
  lines.once('close', () => (state.open = false));
  try {
    lines.prompt();
    for await (const line of lines) {
      yield line;
      if (state.open) lines.prompt();
    }
  } finally {
    lines.close();
  }
}
