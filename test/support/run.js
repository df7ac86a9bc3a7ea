import { join, resolve } from 'node:path';
import { execa } from 'execa';
import { ROOT } from './folders.js';

export const TABRULE = join(ROOT, 'dist/tabrule.js');

/** Runs a Node program to its end, whatever its exit status. */
export function runNode(file, args = [], settings = {}) {
  return execa(process.execPath, [file, ...args], {
    reject: false,
    stripFinalNewline: false,
    stdin: 'ignore',
    ...settings,
  });
}

/** The lines that `program complete` prints. */
export async function plainReply(file, line, settings = {}) {
  const { stdout } = await runNode(file, ['complete'], { ...settings, env: { COMP_LINE: line, ...settings.env } });
  return stdout.split('\n').slice(0, -1);
}

let internals;

async function offeredInThisProcess(file, text, cwd) {
  const it = await (internals ??= import('./internals.js').then(({ loadInternals }) => loadInternals()));
  const program = await it.programFrom(resolve(cwd, file));
  const line = it.lex(text, it.posix, (name) => process.env[name]);
  const answer = await it.Deadline.over((deadline) => it.answerLine(program, line, { deadline, cwd }));
  return it.plainReply(answer).map((row) => row.split('\t')[0]);
}

/**
 * The candidates that `tabrule complete --from` gives, without their descriptions. Without `--full`, a file that is no
 * module and needs no process of its own is read in this one.
 */
export async function offeredFrom(file, line, settings = {}) {
  const { cwd = ROOT, ...others } = settings;
  if (!process.env.TABRULE_FULL && !/\.[cm]?js$/.test(file) && !Object.keys(others).length)
    return offeredInThisProcess(file, line, cwd);
  const { stdout } = await runNode(TABRULE, ['complete', '--from', file], {
    ...settings,
    env: { COMP_LINE: line, ...settings.env },
  });
  return stdout
    .split('\n')
    .slice(0, -1)
    .map((row) => row.split('\t')[0]);
}
