import type { Program } from '../../complete/serve.js';
import type { ShellName } from '../../shells/names.js';

/** A `completion` command as the user would type it. */
export function completionCommand(program: Program, words: string): string {
  return `${program.name} completion ${words}`;
}

/** What loads the script from an rc file with no file of its own. */
export function evalLines(program: Program, shell: ShellName): string {
  const command = completionCommand(program, shell);
  return shell === 'fish' ? `${command} | source` : `eval "$(${command})"`;
}
