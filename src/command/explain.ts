import { SHELL_NAMES, shells } from '../shells/index.js';
import { scriptId } from '../shells/script.js';
import { UserError } from '../system/user-error.js';
import { beforeCursor } from '../testing/cursor.js';
import { ask, run, type TestedProgram } from '../testing/tested-program.js';

/** Asks a real walker, in the first shell that can be tried without a terminal. */
async function answerer(tested: TestedProgram, line: string): Promise<string> {
  const [command, ...args] = tested.callback;
  const [program = ''] = await ask(tested, 'name', '', undefined);
  for (const name of SHELL_NAMES) {
    const { trial } = (await shells[name].tools()).script;
    if (!trial) continue;
    const printing = args.flatMap((word) => (word === 'complete' ? ['completion', name] : word));
    const { stdout: script, stderr, failure } = await run([command, ...printing], {});
    if (failure) throw new UserError(`the program did not print its script: ${stderr.trim() || failure}`);
    const input = `${script}\n${trial.code(scriptId(program))}\n`;
    const { stdout } = await run([name, ...trial.args], { input, env: { COMP_LINE: line, BASH_ENV: '' } });
    const word = ['callback', 'table'].find((each) => stdout.startsWith(each));
    return word === undefined ? `unknown, since ${name} did not run` : `the ${word}`;
  }
  return 'unknown';
}

/** How a line is completed: its words, the rules that take them, the candidates, who answers, and why. */
export async function explain(tested: TestedProgram, line: string): Promise<string> {
  const rows = await ask(tested, 'explain', line, undefined);
  const reason = rows.pop() ?? '';
  const who = await answerer(tested, beforeCursor(line));
  return [...rows, `Answered by: ${who}`, ...(who === 'the callback' ? [`Because: ${reason}`] : []), ''].join('\n');
}
