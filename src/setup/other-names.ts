// A package may have several bins for one program.
import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Program } from '../callback/program.js';
import { isProgramName } from '../grammar/names.js';
import { mainFile } from '../release/files.js';
import { findCommand } from '../system/find-command.js';
import { manifestAbove } from '../system/manifest.js';
import { realPath } from '../system/real-path.js';

function binsOf(main: string): string[] {
  try {
    const manifest = manifestAbove(main) ?? '';
    const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as { bin?: Record<string, string> | string };
    const bins = Object.entries(typeof bin === 'object' ? bin : {});
    return bins.flatMap(([name, file]) => (realPath(resolve(dirname(manifest), file)) === main ? name : []));
  } catch {
    return [];
  }
}

function otherNamesOf({ name: own, file }: Program): string[] {
  if (file !== undefined) return [];
  const main = mainFile();
  const typed = basename(process.argv[1] ?? '');
  // A wrapper, such as pnpm writes, hides which bin was typed.
  const names = realPath(findCommand(typed)) === main ? [typed] : binsOf(main);
  return names.filter((name) => name !== own && isProgramName(name) && findCommand(name));
}

/**
 * The program under the name that was typed, and under its own if `isWanted` says so. Each gets a script of its own,
 * since a program may act differently under each.
 */
export async function underItsNames(program: Program, isWanted: () => Promise<boolean>): Promise<Program[]> {
  const others = otherNamesOf(program).map((name) => ({ ...program, name }));
  return !others.length || findCommand(program.name) || (await isWanted()) ? [...others, program] : others;
}
