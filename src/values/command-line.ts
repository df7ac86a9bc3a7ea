import { isProgramName } from '../grammar/names.js';
import { type Outline, Source } from '../grammar/source.js';
import { warn } from '../rules/check/warnings.js';

class CommandLineSource extends Source<string[]> {
  readonly outline: Outline;

  constructor(program: string | undefined) {
    super();
    this.outline = { kind: 'command', program };
  }

  read(word: string): string[] {
    return [word];
  }
}

/** Takes the rest of the line, which the shell completes as a command of its own, or as the arguments of `program`. */
export function commandLine(program?: string): Source<string[]> {
  const isUsable = program === undefined || (isProgramName(program) && program !== '-');
  if (!isUsable)
    warn(`commandLine: expected the name of a program, as in commandLine('make'), not ${JSON.stringify(program)}`);
  return new CommandLineSource(isUsable ? program : undefined);
}
