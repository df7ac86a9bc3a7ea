import { existsSync } from 'node:fs';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { SHELL_NAMES, type ShellName, shells } from '../shells/index.js';
import { readText } from '../system/read-text.js';
import { causeOf, UserError } from '../system/user-error.js';
import { writeAtomically } from '../system/write-atomically.js';
import { goneLines, withMarks, withoutGone } from './gone-lines.js';
import { openShell, type ShellSettings } from './session.js';
import {
  candidateRows,
  type Case,
  formatSnapshot,
  hasCandidates,
  newCase,
  parseSnapshot,
  shellRow,
} from './snapshot-file.js';
import { ask, askAll, type TestedProgram } from './tested-program.js';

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

function linesIn(count: number): string {
  return `${count} line${count === 1 ? '' : 's'}`;
}

/** What `--update` says of a line that no longer checks what it did. */
function lossOf({ line }: Case, goneWord: string | undefined): string {
  return goneWord === undefined
    ? `"${line}" has lost all its candidates`
    : `"${line}" needs ${JSON.stringify(goneWord)}, which is gone. Run --seed to replace it`;
}

function adviceFor(seed: boolean, added: number, dropped: number): string {
  const changes = [...(added ? [`add ${linesIn(added)}`] : []), ...(dropped ? [`drop ${linesIn(dropped)}`] : [])];
  const more = changes.length ? `, and --seed would ${changes.join(' and ')}` : '';
  return `Completion has changed${more}. If that is meant, run again with ${seed ? '--seed and no --check' : '--update'}.`;
}

/** Records what the lines of a file give. Gives what to print, and whether a check found a change. */
export async function snapshot(
  tested: TestedProgram,
  task: SnapshotTask,
): Promise<{ report: string; failed: boolean }> {
  const { file, mode, seed, cwd } = task;
  if (!seed && !existsSync(file))
    throw new UserError(`${file}: no such file. Write lines in it, or make it with --seed`);
  const { text, lineEnd } = existsSync(file) ? readText(file) : { text: '', lineEnd: '\n' };
  const parsed = parseSnapshot(text, file);
  const { cases } = parsed;
  const recorded = formatSnapshot(parsed);
  const chosen = task.shells ?? SHELL_NAMES.filter((name) => cases.some((it) => name in it.shells));

  const commands = seed ? await ask(tested, 'commands', '', cwd, '--mixed=1') : [];
  const known = new Set(cases.map(({ line }) => line));
  const seeds = commands.map((line) => newCase(line.trimStart(), [], line.startsWith('\t')));
  const added = seeds.filter(({ line }) => !known.has(line));
  cases.push(...added);
  if (!cases.length) throw new UserError(`${file}: it has no lines to complete. Write some, or add them with --seed`);

  const mindsGone = seed || mode === 'update';
  const answers = await askAll(tested, cases, cwd, mindsGone);
  const outcomes = cases.map((it, at) => ({
    recorded: it,
    candidates: candidateRows(answers.replies[at] ?? []),
    unknown: answers.unknown?.[at],
  }));
  const gone = goneLines(mindsGone ? outcomes : []);
  // Whatever the file suggests, a line that the next --seed would add again must stay.
  const seeded = new Set(seeds.map(({ line }) => line));
  for (const it of gone.keys()) if (seeded.has(it.line)) gone.delete(it);
  const losses = outcomes
    .filter(({ recorded: it, candidates }) =>
      gone.has(it) ? !seed : hasCandidates(it.candidates) && !hasCandidates(candidates),
    )
    .map(({ recorded: it }) => lossOf(it, gone.get(it)));
  for (const { recorded: it, candidates } of outcomes) it.candidates = candidates;
  const result = seed ? withoutGone(parsed, gone) : mindsGone ? withMarks(parsed, gone) : parsed;
  answers.warnings.forEach(task.warn);
  const name = tested.name ?? answers.name;
  for (const shell of chosen)
    await recordTabs(result.cases, shell, { ...tested.shellSettings(await shells[shell].tools(), name), cwd });

  const actual = formatSnapshot(result);
  const count = linesIn(result.cases.length);
  if (mode === 'print') return { report: actual, failed: false };
  if (mode === 'update') {
    try {
      if (actual !== text) writeAtomically(file, actual.replaceAll('\n', lineEnd));
    } catch (error) {
      throw new UserError(`cannot write ${file}: ${causeOf(error)}`, { cause: error });
    }
    for (const loss of losses) task.warn(`${file}: ${loss}`);
    const drops = seed ? Array.from(gone.keys(), ({ line }) => `${file}: dropped "${line}"\n`) : [];
    return { report: `${drops.join('')}${file}: recorded ${count}\n`, failed: false };
  }
  if (actual === recorded) return { report: `${file}: ${count} unchanged\n`, failed: false };
  const diff = createTwoFilesPatch(file, file, recorded, actual, 'recorded', 'now', {
    context: 8,
    headerOptions: FILE_HEADERS_ONLY,
  });
  return { report: `${diff}\n${adviceFor(seed, added.length, gone.size)}\n`, failed: true };
}
