import { builtin } from './builtins.js';

/** A path without its links, or undefined if there is no such file. */
export function realPath(file: string | undefined): string | undefined {
  try {
    return builtin('node:fs').realpathSync.native(file ?? '');
  } catch {
    return undefined;
  }
}
