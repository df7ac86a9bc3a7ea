import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { PLAIN, posixString } from '../line/quote.js';
import { inHome } from '../system/home.js';
import type { Facts, Sharing } from './shell.js';

/** The arguments that start bash, zsh or fish as a terminal would, and then run the code that follows them. */
export function asInTerminal(isLogin: boolean): string[] {
  return [...(isLogin ? ['-l'] : []), '-i', '-c'];
}

export function xdg(variable: string, underHome: string, fromShell?: string): string {
  const value = fromShell ?? process.env[variable] ?? '';
  return isAbsolute(value) ? value : join(homedir(), underHome);
}

/** The lists that a shared block reads: in the data folder that a new shell has reported, and in the usual one. */
export function addedLists(ending: string, { finished, dataHome = '' }: Facts): Sharing['lists'] {
  const listIn = (folder?: string): string =>
    join(xdg('XDG_DATA_HOME', '.local/share', folder), 'tabrule', `added.${ending}`);
  const [list, usual] = [listIn(finished ? dataHome : undefined), listIn('')];
  return list === usual ? [list] : [list, usual];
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
