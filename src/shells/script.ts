import supervisor from '../../completions/supervisor.sh';
import { PROTOCOL, type Program } from '../complete/serve.js';
import { DEFAULT_SECONDS } from '../rules/deadline.js';
import { checkProgramName } from '../rules/validate.js';
import type { ShellName } from './repliers.js';
import { shells } from './shell.js';

/** The time that a program gets to start, on top of its providers' deadline. */
const START_SECONDS = 2;

export interface ScriptSettings {
  /** Other commands that complete the same way. */
  readonly aliases?: readonly string[] | undefined;
}

/** The start of every function and variable of a script. Different names never share one. */
export function scriptId(name: string): string {
  return `_tabrule_${name.replace(/[^A-Za-z\d]/g, (other) => `_${other.charCodeAt(0).toString(16)}x`)}`;
}

function withoutComments(code: string): string {
  return code
    .replace(/^ *#.*\n/gm, '')
    .replace(/\n{2,}/g, '\n')
    .trim();
}

/** The completion script of a program. The same definition always gives the same bytes. */
export function scriptFor(shellName: ShellName, program: Program, { aliases = [] }: ScriptSettings = {}): string {
  const shell = shells[shellName];
  const { name, deadlineSeconds = DEFAULT_SECONDS } = program;
  const id = scriptId(name);
  const data = {
    names: [name, ...aliases].map(checkProgramName),
    supervisor: [withoutComments(supervisor), 'tabrule', String(Math.ceil(deadlineSeconds) + START_SECONDS)],
  };
  return [
    ...shell.preamble(name),
    `# ${shellName} completion for ${name}, written by tabrule (script format ${PROTOCOL}).`,
    ...Object.entries(data).map(([key, values]) => shell.assign(`${id}__${key}`, values)),
    withoutComments(shell.runtime).replaceAll('_tabrule_ID', id),
    '',
  ].join('\n');
}
