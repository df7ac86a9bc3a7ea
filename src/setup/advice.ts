import type { Program } from '../callback/program.js';
import { PLAIN, posixString } from '../line/quote.js';
import { fileFlags } from '../shells/script.js';
import type { ShellTools } from '../shells/shell.js';

/** The command that a script calls back. */
export function answeringCommand({ file, name }: Program): string {
  return file === undefined ? name : 'tabrule';
}

/** The arguments of that command, as a script gives them. */
export function callArguments(program: Program): string[] {
  return ['complete', ...fileFlags(program), '--shell=plain', '--protocol=1'];
}

/** A `completion` command as the user would type it. */
export function completionCommand(program: Program, words: string, quote = posixString): string {
  const flags = fileFlags(program).map((flag) => (PLAIN.test(flag) ? flag : quote(flag)));
  return [answeringCommand(program), 'completion', words, ...flags].join(' ');
}

/** What loads the script from an rc file with no file of its own. */
export function evalLines(program: Program, shell: ShellTools, runners = false): string {
  const words = runners ? `${shell.name} --runners` : shell.name;
  return shell.loadLine(completionCommand(program, words, shell.quote), program.name);
}
