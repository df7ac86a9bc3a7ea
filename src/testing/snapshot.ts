import { existsSync } from 'node:fs';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Program } from '../callback/program.js';
import { frameOf } from '../callback/protocol.js';
import { evalLines } from '../setup/advice.js';
import { drivers } from '../shells/drivers.js';
import { SHELL_NAMES, type ShellName, shells } from '../shells/index.js';
import { fileFlags } from '../shells/script.js';
import type { ShellTools } from '../shells/shell.js';
import { findCommand } from '../system/find-command.js';
import { readText } from '../system/read-text.js';
import { type Run, runProgram } from '../system/run-program.js';
import { causeOf, UserError } from '../system/user-error.js';
import { writeAtomically } from '../system/write-atomically.js';
import { afterCursor, beforeCursor } from './cursor.js';
import { commandFor } from './sandbox.js';
import { openShell, type ShellSettings } from './session.js';
import { candidateRows, type Case, formatSnapshot, newCase, parseSnapshot, shellRow } from './snapshot-file.js';

/** The program that a snapshot is taken of. */
export interface Subject {
  /** Starts its `complete`. */
  readonly callback: readonly [string, ...string[]];
  /** Without it, the program is asked. */
  readonly name: string | undefined;
  readonly shellSettings: (shell: ShellTools, name: string) => ShellSettings;
}

export interface SnapshotTask {
  readonly file: string;
  readonly mode: 'print' | 'check' | 'update';
  readonly seed: boolean;
  /** The default is those that the file has results for. */
  readonly shells: readonly ShellName[] | undefined;
  readonly cwd: string | undefined;
}

/** `program` is a file, or a command on PATH. */
export function programSubject(program: string, name: string | undefined): Subject {
  const file = existsSync(program) ? program : (findCommand(program) ?? program);
  return {
    callback: [...commandFor(file), 'complete'],
    name,
    shellSettings: (_, typed) => ({ program: file, name: typed }),
  };
}

/** A program that was read from a file. The running `tabrule` command answers for it. */
export function definitionSubject(program: Program): Subject {
  const tabrule = process.argv[1] ?? 'tabrule';
  return {
    callback: [...commandFor(tabrule), 'complete', ...fileFlags(program)],
    name: program.name,
    shellSettings: (shell) => ({
      program: tabrule,
      name: 'tabrule',
      before: drivers[shell.name as ShellName].standIn?.(program.name),
      load: evalLines(program, shell),
    }),
  };
}

/** How long the program may take to answer one question. */
const SECONDS = 60;

/** Runs a command for `snapshot` or `explain`. `env` adds to the present variables. */
export function run(
  [command, ...args]: readonly [string, ...string[]],
  {
    env,
    ...settings
  }: { readonly env?: NodeJS.ProcessEnv; readonly cwd?: string | undefined; readonly input?: string },
): Promise<Run> {
  return runProgram(command, args, { ...settings, env: { ...process.env, ...env }, seconds: SECONDS });
}

export async function ask(
  { callback }: Subject,
  form: string,
  line: string,
  cwd: string | undefined,
): Promise<string[]> {
  const env = { COMP_LINE: beforeCursor(line), COMP_POINT: '', TABRULE_LATER: afterCursor(line) };
  const flags = [`--shell=${form}`, '--protocol=1', '--strict=1'];
  const { stdout, stderr, timedOut, failure } = await run([...callback, ...flags], { cwd, env });
  const rows = stdout.split('\n');
  const [first, last] = [rows.indexOf(frameOf(1).start), rows.indexOf(frameOf(1).end)];
  if (first >= 0 && last > first) return rows.slice(first + 1, last);
  const reason = timedOut
    ? `it did not end within ${SECONDS} seconds`
    : stderr.trim() || (failure ?? 'it printed no reply. Does it call runCli() or addCompletion()?');
  throw new UserError(`the program did not answer${line && ` for "${beforeCursor(line)}"`}: ${reason}`);
}

/** The mistakes in its definition that stop nothing. A program on an earlier release does not know the question. */
export async function warningsOf(subject: Subject, cwd: string | undefined): Promise<string[]> {
  return ask(subject, 'warnings', '', cwd).catch(() => []);
}

async function recordTabs(cases: readonly Case[], shell: ShellName, settings: ShellSettings): Promise<void> {
  const session = await openShell(shell, settings);
  try {
    for (const it of cases) it.shells[shell] = shellRow(shell, await session.lineAfterTab(it.line));
  } finally {
    await session.close();
  }
}

/** Records what the lines of a file give. Gives what to print, and whether a check found a change. */
export async function snapshot(subject: Subject, task: SnapshotTask): Promise<{ report: string; failed: boolean }> {
  const { file, mode, seed, cwd } = task;
  if (!seed && !existsSync(file))
    throw new UserError(`${file}: no such file. Write lines in it, or make it with --seed`);
  const { text, lineEnd } = existsSync(file) ? readText(file) : { text: '', lineEnd: '\n' };
  const parsed = parseSnapshot(text, file);
  const { cases } = parsed;
  const recorded = formatSnapshot(parsed);
  const chosen = task.shells ?? SHELL_NAMES.filter((name) => cases.some((it) => name in it.shells));

  const commands = seed ? await ask(subject, 'commands', '', cwd) : [];
  const known = new Set(cases.map(({ line }) => line));
  if (seed) cases.push(...commands.map((line) => newCase(line, [])).filter(({ line }) => !known.has(line)));
  if (!cases.length) throw new UserError(`${file}: it has no lines to complete. Write some, or add them with --seed`);

  for (const it of cases) it.candidates = candidateRows(await ask(subject, 'plain', it.line, cwd));
  const name = subject.name ?? (chosen.length ? await ask(subject, 'name', '', cwd) : []).join();
  for (const shell of chosen)
    await recordTabs(cases, shell, { ...subject.shellSettings(await shells[shell].tools(), name), cwd });

  const actual = formatSnapshot(parsed);
  const count = `${cases.length} line${cases.length === 1 ? '' : 's'}`;
  if (mode === 'print') return { report: actual, failed: false };
  if (mode === 'update') {
    try {
      if (actual !== text) writeAtomically(file, actual.replaceAll('\n', lineEnd));
    } catch (error) {
      throw new UserError(`cannot write ${file}: ${causeOf(error)}`, { cause: error });
    }
    return { report: `${file}: recorded ${count}\n`, failed: false };
  }
  if (actual === recorded) return { report: `${file}: ${count} unchanged\n`, failed: false };
  const diff = createTwoFilesPatch(file, file, recorded, actual, 'recorded', 'now', {
    context: 8,
    headerOptions: FILE_HEADERS_ONLY,
  });
  return { report: `${diff}\nCompletion has changed. If that is meant, run again with --update.\n`, failed: true };
}
