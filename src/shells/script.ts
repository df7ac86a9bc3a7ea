import { createHash } from 'node:crypto';
import type { Entry } from '../callback/answer.js';
import type { Program } from '../callback/program.js';
import type { Release } from '../release/current.js';
import { releaseFiles } from '../release/files.js';
import { Deadline } from '../engine/deadline.js';
import { checkProgramName } from '../grammar/names.js';
import { shown } from '../system/home.js';
import { SCRIPT_FORMAT } from '../system/script-call.js';
import { UserError } from '../system/user-error.js';
import { compile } from '../table/compile.js';
import type { TableFormat } from '../table/table.js';
import type { Choices } from './choices.js';
import { SETSID } from './setsid.js';
import type { ShellTools } from './shell.js';

const SCRIPT_BYTES = 128 * 1024;
/** Room for the lines around the code and the table, a stub and what registers it. */
const OTHER_BYTES = 8 * 1024;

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

const RUNNERS = 'with-runners';

/** Whether the stamp in a script, or as a shell reports it, says that package runners are served. */
export function isStampedForRunners(text: string): boolean {
  return new RegExp(`\\bstamp-[\\da-f]{16}\\b.{1,10}${RUNNERS}`).test(text);
}

/** A script's stamp differs whenever its table or its code does. */
export function stampIn(text: string): string | undefined {
  return /\bstamp-[\da-f]{16}\b/.exec(text)?.[0];
}

/** The descriptions of options and of a command's lines are dropped by the shell. */
function withoutDescriptions(format: TableFormat): TableFormat {
  const bare = (entry: Entry): Entry => ({ ...entry, description: undefined });
  return {
    ...format,
    block: (block) => format.block(block.kind === 'words' ? { ...block, entries: block.entries.map(bare) } : block),
  };
}

function headingOf(shellName: string, name: string): string {
  return `# ${shellName} completion for ${name}, written by tabrule (script format ${SCRIPT_FORMAT}).`;
}

/** The text of a loader. It names no format, so that it is the same with every release. */
export function loaderOf(shellName: string, name: string, code: string): string {
  const lines = withoutComments(code).replaceAll('NAME', name).replaceAll('_tabrule_ID', scriptId(name));
  return `# ${shellName} completion for ${name}, written by tabrule to load its script from the data folder.\n${lines}\n`;
}

type Lists = Record<string, readonly string[]>;

/** The variables that say where the program is. An installed script names the home as `~`, since homes get copied. */
function whereabouts(
  program: Program,
  release: Release | undefined,
): Record<'callback' | 'replaced' | 'installed', readonly string[]> & { paths: Lists } {
  const { file, original } = program;
  const watched = release?.files ?? (file === undefined ? [] : releaseFiles({ file }));
  return {
    paths: {
      file: file === undefined ? [] : [file],
      // With no release, the first TAB of each shell asks the program, which has something to say.
      release: release && original?.isOutdated ? [] : watched,
      modules: release?.modules ?? [],
      shim: release?.shim === undefined ? [] : [release.shim],
    },
    callback:
      file === undefined
        ? []
        : ['tabrule', 'complete', ...fileFlags({ ...program, file: release ? shown(file) : file })],
    replaced: release ? ['-o', '!', '(', ...release.tests, ')'] : [],
    installed: release ? [release.id] : [],
  };
}

/** What an installed script has, and a printed one has not. */
interface Installed {
  readonly release: Release;
  /** The line below the heading. */
  readonly comment: string;
}

/** Compiles the table, and gives a function that puts the script together. */
export async function draftOf(
  { name: shellName, script: shell }: ShellTools,
  program: Program,
  { aliases = [], runners = false, descriptions = true }: Choices,
): Promise<(installed?: Installed) => string> {
  if (runners && !shell.runners) throw new UserError(`--runners is not available for ${shellName}`);
  const { name } = program;
  const id = scriptId(name);
  const code = (parts: readonly string[]): string => withoutComments(parts.join('\n')).replaceAll('_tabrule_ID', id);
  const walking = code([shell.walker ?? '', ...shell.runtime]);
  const forRunners = code([shell.runners ?? '']);
  const registration = code([runners ? (shell.dispatcher ?? '') : '', shell.register ?? '']);
  const table =
    program.fingerprint && shell.table
      ? await compile(
          program,
          descriptions ? shell.table : withoutDescriptions(shell.table),
          SCRIPT_BYTES - OTHER_BYTES - walking.length - forRunners.length,
        )
      : [];
  const runtime = table.length ? walking : code(shell.runtime);
  const data = {
    // The program compares this with its own, so it is sent only if there is a table.
    fingerprint: table.length ? [program.fingerprint?.() ?? ''] : [],
    seconds: [String(Math.ceil(program.deadlineSeconds ?? new Deadline().millisecondsLeft / 1000))],
    bare: descriptions ? [] : ['1'],
    setsid: SETSID,
    ...shell.data?.(),
  };
  const stamp = `stamp-${createHash('sha256')
    .update(JSON.stringify([{ ...data, table }, runtime]))
    .digest('hex')
    .slice(0, 16)}`;
  const names = [name, ...aliases].map(checkProgramName);
  const assigned = (lists: Record<string, readonly string[]>, assign = shell.assign): string =>
    Object.entries(lists)
      .map(([key, values]) => assign(`${id}__${key}`, values))
      .join('\n');
  return (installed) => {
    const release = installed?.release;
    const { paths, ...others } = whereabouts(program, release);
    const variables = [
      ...(shell.assignPaths ? [assigned(paths, release ? shell.assignPaths : shell.assign)] : []),
      assigned({ ...others, ...data }),
      (shell.assignBlocks ?? shell.assign)(`${id}__table`, table),
    ];
    const parts = {
      id,
      label: assigned({ stamp: runners ? [stamp, RUNNERS] : [stamp], names }),
      variables: variables.join('\n'),
      code: runners ? `${forRunners}\n${runtime}` : runtime,
      registration,
      isInstalled: release !== undefined,
    };
    return [
      ...(shell.firstLine ? [shell.firstLine(name)] : []),
      headingOf(shellName, name),
      ...(installed ? [installed.comment] : []),
      ...(shell.prologue ? [code([shell.prologue(names, release !== undefined)])] : []),
      ...(shell.assemble?.(parts) ?? [parts.label, parts.variables, parts.code]),
      '',
    ].join('\n');
  };
}

/** The completion script of a program. The same definition always gives the same bytes. */
export async function scriptFor(shell: ShellTools, program: Program, choices: Choices = {}): Promise<string> {
  return (await draftOf(shell, program, choices))();
}
