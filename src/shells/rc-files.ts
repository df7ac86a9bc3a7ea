import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { PLAIN, posixString } from '../line/quote.js';
import { inHome } from '../system/home.js';

/** The arguments that start bash, zsh or fish as a terminal would, and then run the code that follows them. */
export function asInTerminal(isLogin: boolean): string[] {
  return [...(isLogin ? ['-l'] : []), '-i', '-c'];
}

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
