import { type Outline, Source } from '../grammar/source.js';

class CommandLineSource extends Source<string[]> {
  readonly outline: Outline = { kind: 'command' };

  read(word: string): string[] {
    return [word];
  }
}

/** Takes the rest of the line, which the shell completes as a command of its own. */
export function commandLine(): Source<string[]> {
  return new CommandLineSource();
}
