import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

export function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** On Windows any file counts as executable, and only its ending makes it a command. */
function spellings(file: string): string[] {
  if (process.platform !== 'win32') return [file];
  const endings = (process.env.PATHEXT ?? '.COM;.EXE;.BAT;.CMD').toLowerCase().split(';').filter(Boolean);
  return endings.some((it) => file.toLowerCase().endsWith(it)) ? [file] : endings.map((it) => file + it);
}

/** The file that a shell would run for a command. */
export function findCommand(command: string, path = process.env.PATH ?? ''): string | undefined {
  const files = command.includes('/') ? [resolve(command)] : path.split(delimiter).map((it) => resolve(it, command));
  return files.flatMap(spellings).find(isExecutable);
}
