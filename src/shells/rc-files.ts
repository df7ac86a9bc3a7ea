import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { PLAIN, posixString } from '../line/quote.js';
import { inHome } from '../system/home.js';

/** Terminals on macOS start login shells. */
export const STARTS_AS_LOGIN = process.platform === 'darwin';

/** The arguments that start a shell as a terminal would, and then run the code that follows them. */
export const AS_IN_A_TERMINAL = [...(STARTS_AS_LOGIN ? ['-l'] : []), '-i', '-c'];

export function xdg(variable: string, fallback: string, fromShell?: string): string {
  const value = fromShell ?? process.env[variable] ?? '';
  return isAbsolute(value) ? value : join(homedir(), fallback);
}

/** A path as a word of an rc file, which people copy between machines. */
export function rcWord(path: string): string {
  const relative = inHome(path);
  return relative !== undefined && PLAIN.test(relative) ? `"$HOME/${relative}"` : posixString(path);
}

/** A path as a word of bash, zsh or fish. It starts with a bare `~/` if it lies in the home. */
export function pathWord(path: string, quote = posixString): string {
  const relative = inHome(path);
  return relative === undefined ? quote(path) : `~/${quote(relative)}`;
}
