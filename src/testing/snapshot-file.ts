import { CONTROL } from '../callback/display.js';
import { SHELL_NAMES, type ShellName } from '../shells/index.js';
import { UserError } from '../system/user-error.js';
import { CURSOR } from './cursor.js';

/** A file is written in format 1 unless it has this row, which only format 2 knows. */
const FIXED_ONLY = '(fixed words only)';
const NONE = '(none)';
const FORMATS = [1, 2];

export interface Case {
  /** With the cursor mark. */
  readonly line: string;
  /** Live data stands beside its fixed words, and is left out. */
  isFixedOnly: boolean;
  /** The engine's candidates, as rows of the file. */
  candidates: string[];
  /** The line after a real TAB, as a row of the file. */
  readonly shells: Partial<Record<ShellName, string>>;
  /** The comments and blank lines above it. */
  readonly above: readonly string[];
}

export interface Snapshot {
  readonly cases: Case[];
  /** The comments at the end. */
  readonly below: readonly string[];
}

export function newCase(line: string, above: readonly string[], isFixedOnly = false): Case {
  return {
    line: line.includes(CURSOR) ? line.trimEnd() : line + CURSOR,
    isFixedOnly,
    candidates: [],
    shells: {},
    above,
  };
}

export function parseSnapshot(text: string, file: string): Snapshot {
  const cases: Case[] = [];
  let above: string[] = [];
  for (const [index, row] of text.split('\n').entries()) {
    const fail = (problem: string): never => {
      throw new UserError(`${file}:${index + 1}: ${problem}`);
    };
    const bare = row.trim();
    if (/^[^#\s]\S*\u00a0/.test(bare)) fail('a no-break space stands where a space belongs');
    const format = /^#\s*tabrule snapshot (\d+)$/i.exec(bare)?.[1];
    const shell = SHELL_NAMES.find((name) => bare.startsWith(`${name}: `));
    if (format !== undefined) {
      if (!FORMATS.includes(Number(format)))
        fail(`this is format ${format}, and this tabrule reads ${FORMATS.join(' and ')}. Upgrade tabrule`);
    } else if (bare === '' || bare.startsWith('#')) {
      above.push(bare);
    } else if (shell || bare.startsWith('- ') || bare === NONE || bare === FIXED_ONLY) {
      const last = cases.at(-1) ?? fail('a result stands before the first line to complete');
      if (shell) last.shells[shell] = bare;
      else if (bare === FIXED_ONLY) last.isFixedOnly = true;
      else last.candidates.push(bare);
    } else {
      if (CONTROL.test(row.trimStart().replace(/\t+$/, '')))
        fail(`a line cannot hold a control character. Mark the cursor with ${CURSOR}`);
      if (row.split(CURSOR).length > 2) fail(`a line can have only one ${CURSOR}`);
      cases.push(newCase(row.trimStart().replace(/\t+$/, ''), above));
      above = [];
    }
  }
  return { cases, below: above };
}

export function formatSnapshot({ cases, below }: Snapshot): string {
  const rows = cases.flatMap(({ line, isFixedOnly, candidates, shells, above }) => {
    const results = [
      ...(isFixedOnly ? [FIXED_ONLY] : []),
      ...candidates,
      ...SHELL_NAMES.flatMap((name) => shells[name] ?? []),
    ];
    return ['', ...above.filter(Boolean), line, ...results.map((result) => `  ${result}`)];
  });
  const end = below.filter(Boolean);
  const format = cases.some(({ isFixedOnly }) => isFixedOnly) ? 2 : 1;
  return [`# tabrule snapshot ${format}`, ...rows, ...(end.length ? ['', ...end] : []), ''].join('\n');
}

function rowFor(value: string): string {
  return `- ${/^"|\s/.test(value) ? JSON.stringify(value) : value}`;
}

/** Turns the lines of a plain reply into rows. */
export function candidateRows(reply: readonly string[]): string[] {
  const rows = reply.map((line) => {
    const [value = '', description] = line.split('\t');
    return `${rowFor(value)}${description ? `  # ${description}` : ''}`;
  });
  return rows.length ? rows : [NONE];
}

export function hasCandidates(rows: readonly string[]): boolean {
  return rows.some((row) => row !== NONE);
}

export function listsWord(rows: readonly string[], word: string): boolean {
  const start = `${rowFor(word)} `;
  return rows.some((row) => `${row} `.startsWith(start));
}

export function shellRow(shell: ShellName, line: string): string {
  return `${shell}: ${JSON.stringify(line)}`;
}
