// Puts questions to the program that `snapshot` or `explain` is about.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Program } from '../callback/program.js';
import { frameOf } from '../callback/protocol.js';
import type { SnapshotLine, UnknownWord } from '../callback/snapshot-reply.js';
import { evalLines } from '../setup/advice.js';
import { drivers } from '../shells/drivers.js';
import type { ShellName } from '../shells/index.js';
import { fileFlags } from '../shells/script.js';
import type { ShellTools } from '../shells/shell.js';
import { findCommand } from '../system/find-command.js';
import { type Run, runProgram } from '../system/run-program.js';
import { UserError } from '../system/user-error.js';
import { afterCursor, beforeCursor } from './cursor.js';
import { commandFor } from './sandbox.js';
import type { ShellSettings } from './session.js';

/** The program that `tabrule snapshot` or `tabrule explain` asks. */
export interface TestedProgram {
  /** Starts its `complete`. */
  readonly callback: readonly [string, ...string[]];
  /** Without it, the program is asked. */
  readonly name: string | undefined;
  readonly shellSettings: (shell: ShellTools, name: string) => ShellSettings;
}

/** `program` is a file, or a command on PATH. */
export function testedProgram(program: string, name: string | undefined): TestedProgram {
  const file = existsSync(program) ? program : (findCommand(program) ?? program);
  return {
    callback: [...commandFor(file), 'complete'],
    name,
    shellSettings: (_, typed) => ({ program: file, name: typed }),
  };
}

/** A program that was read from a file. The running `tabrule` command answers for it. */
export function testedDefinition(program: Program): TestedProgram {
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
  { callback }: TestedProgram,
  form: string,
  line: string,
  cwd: string | undefined,
  ...more: string[]
): Promise<string[]> {
  const env = { COMP_LINE: beforeCursor(line), COMP_POINT: '', TABRULE_LATER: afterCursor(line) };
  const flags = [`--shell=${form}`, '--protocol=1', '--strict=1', ...more];
  const { stdout, stderr, timedOut, failure } = await run([...callback, ...flags], { cwd, env });
  const rows = stdout.split('\n');
  const [first, last] = [rows.indexOf(frameOf(1).start), rows.indexOf(frameOf(1).end)];
  if (first >= 0 && last > first) return rows.slice(first + 1, last);
  const reason = timedOut
    ? `it did not end within ${SECONDS} seconds`
    : stderr.trim() || (failure ?? 'it printed no reply. Does it call runCli() or addCompletion()?');
  throw new UserError(`the program did not answer${line && ` for "${beforeCursor(line)}"`}: ${reason}`);
}

interface Answers {
  readonly name: string;
  /** The mistakes in its definition that stop nothing. */
  readonly warnings: readonly string[];
  /** The plain reply for each line. */
  readonly replies: readonly (readonly string[])[];
  /** For each line, if they were asked for and the program's release can tell. */
  readonly unknown?: readonly (readonly UnknownWord[])[];
}

/** Lines with the cursor mark. */
type Lines = readonly Omit<SnapshotLine, 'afterCursor'>[];

async function inOneStart(
  tested: TestedProgram,
  lines: Lines,
  cwd: string | undefined,
  ...more: string[]
): Promise<Answers> {
  const folder = mkdtempSync(join(tmpdir(), 'tabrule-snapshot-'));
  try {
    const file = join(folder, 'lines.json');
    const parted = lines.map(({ line, isFixedOnly }): SnapshotLine => ({
      line: beforeCursor(line),
      afterCursor: afterCursor(line),
      isFixedOnly,
    }));
    writeFileSync(file, JSON.stringify(parted));
    const [json = ''] = await ask(
      tested,
      'snapshot',
      lines.length === 1 ? (lines[0]?.line ?? '') : '',
      cwd,
      `--lines=${file}`,
      ...more,
    );
    return JSON.parse(json) as Answers;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** An earlier release can be asked only this way. It also tells which line a failure belongs to. */
async function oneByOne(tested: TestedProgram, lines: Lines, cwd: string | undefined): Promise<Answers> {
  const replies: (readonly string[])[] = [];
  for (const each of lines) {
    if (each.isFixedOnly) replies.push(...(await inOneStart(tested, [each], cwd)).replies);
    else replies.push(await ask(tested, 'plain', each.line, cwd));
  }
  const name = (await ask(tested, 'name', '', cwd)).join();
  return { name, replies, warnings: await ask(tested, 'warnings', '', cwd).catch(() => []) };
}

export async function askAll(
  tested: TestedProgram,
  lines: Lines,
  cwd: string | undefined,
  withUnknown: boolean,
): Promise<Answers> {
  return inOneStart(tested, lines, cwd, ...(withUnknown ? ['--unknown=1'] : [])).catch(() =>
    oneByOne(tested, lines, cwd),
  );
}
