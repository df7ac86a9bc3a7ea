import { createHash } from 'node:crypto';
import { releaseFiles } from '../callback/release.js';
import { type Program, PROTOCOL } from '../callback/serve.js';
import { checkProgramName } from '../grammar/names.js';
import { compile } from '../table/compile.js';
import { fingerprintOf } from '../table/fingerprint.js';
import type { ShellTools } from './shell.js';

/** With the code, a script stays within 128 KiB. */
const TABLE_BYTES = 112 * 1024;

export interface ScriptSettings {
  /** Other commands that complete the same way. */
  readonly aliases?: readonly string[] | undefined;
  /** The files that the script vouches for. Only an installed script names any: a printed one is for every machine. */
  readonly release?: readonly string[] | undefined;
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

/** The flags by which the `tabrule` command finds a program that was read from a file. */
export function fileFlags({ file, name }: Program): string[] {
  return file === undefined ? [] : [`--from=${file}`, `--name=${name}`];
}

/** Whether tabrule wrote this text as a script of the program. */
export function isScriptOf(name: string, text: string): boolean {
  return text
    .split('\n', 2)
    .some((line) => line.startsWith('# ') && line.includes(` for ${name}, written by tabrule `));
}

/** A script's stamp differs whenever anything in it but the aliases and the release does. */
export function stampIn(text: string): string | undefined {
  return /\bstamp-[\da-f]{16}\b/.exec(text)?.[0];
}

/** The completion script of a program. The same definition always gives the same bytes. */
export async function scriptFor(
  { name: shellName, script: shell }: ShellTools,
  program: Program,
  { aliases = [], release = program.file === undefined ? [] : releaseFiles(program) }: ScriptSettings = {},
): Promise<string> {
  const { name } = program;
  const id = scriptId(name);
  const table = program.fingerprint ? await compile(program.root, shell.table, TABLE_BYTES) : [];
  const data = {
    // The program compares this with its own, so it is sent only while the table is in use.
    fingerprint: table.length ? [`--fingerprint=${fingerprintOf(program.root)}`] : [],
    file: program.file === undefined ? [] : [program.file],
    callback: program.file === undefined ? [] : ['tabrule', 'complete', ...fileFlags(program)],
  };
  const runtime = withoutComments([...(table.length ? [shell.walker] : []), ...shell.runtime].join('\n'));
  const stamp = `stamp-${createHash('sha256')
    .update(JSON.stringify([{ ...data, table }, runtime]))
    .digest('hex')
    .slice(0, 16)}`;
  const names = [name, ...aliases].map(checkProgramName);
  return [
    ...(shell.firstLine ? [shell.firstLine(name)] : []),
    `# ${shellName} completion for ${name}, written by tabrule (script format ${PROTOCOL}).`,
    ...(shell.prologue ? [withoutComments(shell.prologue(names))] : []),
    ...Object.entries({ stamp: [stamp], names, release, ...data }).map(([key, values]) =>
      shell.assign(`${id}__${key}`, values),
    ),
    shell.assignBlocks?.(`${id}__table`, table) ?? shell.assign(`${id}__table`, table),
    runtime.replaceAll('_tabrule_ID', id),
    '',
  ].join('\n');
}
