import { createHash } from 'node:crypto';
import supervisor from '../../completions/supervisor.sh';
import { PROTOCOL, type Program } from '../complete/serve.js';
import { DEFAULT_SECONDS } from '../rules/deadline.js';
import { fingerprintOf } from '../rules/fingerprint.js';
import { checkProgramName } from '../rules/validate.js';
import type { ShellName } from './names.js';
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

export function withoutComments(code: string): string {
  return code
    .replace(/^ *#.*\n/gm, '')
    .replace(/\n{2,}/g, '\n')
    .trim();
}

/** Whether tabrule wrote this text as a script of the program. */
export function isScriptOf(name: string, text: string): boolean {
  return text
    .split('\n', 2)
    .some((line) => line.startsWith('# ') && line.includes(` for ${name}, written by tabrule `));
}

/** A script's stamp differs whenever anything in it but the aliases does. */
export function stampIn(text: string): string | undefined {
  return /\bstamp-[\da-f]{16}\b/.exec(text)?.[0];
}

/** The completion script of a program. The same definition always gives the same bytes. */
export async function scriptFor(
  shellName: ShellName,
  program: Program,
  { aliases = [] }: ScriptSettings = {},
): Promise<string> {
  const shell = shells[shellName];
  const { name, deadlineSeconds = DEFAULT_SECONDS } = program;
  const id = scriptId(name);
  const data = {
    fingerprint: [fingerprintOf(program.root)],
    supervisor: [withoutComments(supervisor), 'tabrule', String(Math.ceil(deadlineSeconds) + START_SECONDS)],
  };
  const runtime = withoutComments(shell.runtime);
  const stamp = `stamp-${createHash('sha256')
    .update(JSON.stringify([data, runtime]))
    .digest('hex')
    .slice(0, 16)}`;
  const names = [name, ...aliases].map(checkProgramName);
  await Promise.resolve();
  return [
    ...shell.preamble(name),
    `# ${shellName} completion for ${name}, written by tabrule (script format ${PROTOCOL}).`,
    ...Object.entries({ stamp: [stamp], names, ...data }).map(([key, values]) => shell.assign(`${id}__${key}`, values)),
    runtime.replaceAll('_tabrule_ID', id),
    '',
  ].join('\n');
}
