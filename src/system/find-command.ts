import { builtin } from './builtins.js';

export function isExecutable(file: string): boolean {
  const fs = builtin('node:fs');
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/**
 * The file that a shell would run for a command. On Windows any file counts as executable, and only one of `endings`
 * makes it a command.
 */
export function findCommand(
  command: string,
  path = process.env.PATH ?? '',
  endings = process.env.PATHEXT ?? '.COM;.EXE;.BAT;.CMD',
): string | undefined {
  const paths = builtin('node:path');
  const isPath = command.includes('/') || command.includes(paths.sep);
  const listed = path.split(paths.delimiter);
  // On Windows an empty entry does not mean the current folder, and an entry may stand in quotes.
  const folders = process.platform === 'win32' ? listed.filter(Boolean).map((it) => it.replaceAll('"', '')) : listed;
  const known = process.platform === 'win32' ? endings.toLowerCase().split(';').filter(Boolean) : [''];
  const names = known.some((it) => command.toLowerCase().endsWith(it)) ? [command] : known.map((it) => command + it);
  return (isPath ? ['.'] : folders)
    .flatMap((folder) => names.map((it) => paths.resolve(folder, it)))
    .find(isExecutable);
}

/** What to give `spawn` for a command. On Windows it would look for a bare name in the user's folder before PATH. */
export function spawnable(command: string): string | undefined {
  return process.platform === 'win32' && !/[/\\]/.test(command)
    ? findCommand(command, undefined, '.com;.exe')
    : command;
}

/** The names in the folders on PATH. */
export function commandsOnPath(): string[] {
  return (process.env.PATH ?? '').split(builtin('node:path').delimiter).flatMap((folder) => {
    try {
      return builtin('node:fs').readdirSync(folder);
    } catch {
      return [];
    }
  });
}
