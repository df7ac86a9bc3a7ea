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

/** The file that a shell would run for a command. */
export function findCommand(command: string, path = process.env.PATH ?? ''): string | undefined {
  const files = command.includes('/') ? [resolve(command)] : path.split(delimiter).map((it) => resolve(it, command));
  return files.find(isExecutable);
}
