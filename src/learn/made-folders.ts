// Finds the folders that `add` makes, so that `remove` can take them away when they are empty again.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { xdg } from '../shells/rc-files.js';

/** The folders above a file that do not exist yet. */
export function missingAbove(file: string): string[] {
  return existsSync(dirname(file)) ? [] : [dirname(file), ...missingAbove(dirname(file))];
}

/** A shell that is only asked a question may make folders too. Gives a function that lists those made from now on. */
export function watchShellFolders(): () => string[] {
  const roots = [
    xdg('XDG_CONFIG_HOME', '.config'),
    xdg('XDG_DATA_HOME', '.local/share'),
    xdg('XDG_CACHE_HOME', '.cache'),
  ];
  const inRoots = (): string[] =>
    roots.filter(existsSync).flatMap((root) => readdirSync(root).map((it) => join(root, it)));
  const missing = roots.flatMap((root) => missingAbove(join(root, 'any')));
  const before = new Set(inRoots());
  return () => [...missing, ...inRoots().filter((it) => !before.has(it))];
}
