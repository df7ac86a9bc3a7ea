import { existsSync } from 'node:fs';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { SHELL_NAMES, type ShellName, shells } from '../shells/index.js';
import { readText } from '../system/read-text.js';
import { causeOf, UserError } from '../system/user-error.js';
import { writeAtomically } from '../system/write-atomically.js';
import { openShell, type ShellSettings } from './session.js';
import { candidateRows, type Case, formatSnapshot, newCase, parseSnapshot, shellRow } from './snapshot-file.js';
import { ask, askAll, type Subject } from './subject.js';

export interface SnapshotTask {
  readonly file: string;
  readonly mode: 'print' | 'check' | 'update';
  readonly seed: boolean;
  /** The default is those that the file has results for. */
  readonly shells: readonly ShellName[] | undefined;
  readonly cwd: string | undefined;
  readonly warn: (text: string) => void;
}

async function recordTabs(cases: readonly Case[], shell: ShellName, settings: ShellSettings): Promise<void> {
  const session = await openShell(shell, settings);
  try {
    // A real TAB would bring the live data back.
    for (const it of cases.filter(({ isFixedOnly }) => !isFixedOnly))
      it.shells[shell] = shellRow(shell, await session.lineAfterTab(it.line));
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

  const commands = seed ? await ask(subject, 'commands', '', cwd, '--mixed=1') : [];
  const known = new Set(cases.map(({ line }) => line));
  const seeds = commands.map((line) => newCase(line.trimStart(), [], line.startsWith('\t')));
  cases.push(...seeds.filter(({ line }) => !known.has(line)));
  if (!cases.length) throw new UserError(`${file}: it has no lines to complete. Write some, or add them with --seed`);

  const answers = await askAll(subject, cases, cwd);
  for (const [at, it] of cases.entries()) it.candidates = candidateRows(answers.replies[at] ?? []);
  answers.warnings.forEach(task.warn);
  const name = subject.name ?? answers.name;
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
