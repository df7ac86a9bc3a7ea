// Runs a program under bubblewrap: with no network, and with nothing writable but one folder.
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

/** These are replaced by empty folders. Programs need to write in the first, and both hold the FIFOs of services. */
const HIDDEN = ['/tmp', '/run'];

const MOUNTS = ['--ro-bind', '/', '/', '--dev', '/dev', '--proc', '/proc'];
/** With its capabilities, root could mount it all again for writing. */
const ISOLATION = ['--unshare-all', '--cap-drop', 'ALL', '--die-with-parent', '--'];

/** The arguments of a sandbox with nothing in it that depends on the user or the program. */
export const PLAIN_SANDBOX = [...MOUNTS, ...ISOLATION];

const resolved = (path: string): string => (existsSync(path) ? realpathSync(path) : path);

/** NixOS and fnm put links under /run on PATH, which lead to folders that stay in view. */
export function outsideRun(folder: string): string {
  return folder.startsWith('/run/') ? resolved(folder) : folder;
}

/** The parts of the hidden folders that a program may need: what the texts name in /tmp, and PATH's folders in /run. */
function neededIn(texts: readonly string[], path: string): string[] {
  const inTmp = texts.flatMap((text) => text.match(/(?<![\w.-])\/tmp\/[^/:"'\n]+/g) ?? []);
  const inRun = path.split(delimiter).filter((folder) => folder.startsWith('/run/'));
  const paths = new Set([...inTmp, ...inTmp.map((it) => it.split(' ', 1).join()), ...inRun]);
  // A name such as /tmp/.. would bring the whole of the hidden folders back.
  const isPart = (it: string): boolean => HIDDEN.some((folder) => resolve(it).startsWith(`${folder}/`));
  return [...paths].filter((it) => isPart(it) && existsSync(it));
}

/** The arguments of bwrap that come before the command. `files` must be readable, even if they lie in /tmp. */
export function sandboxArguments(writable: string, files: readonly string[], env: NodeJS.ProcessEnv): string[] {
  const folders = (env.PATH ?? '').split(delimiter);
  const named = Object.values(env).filter((value) => value !== undefined);
  const needed = neededIn([...named, ...[...files, ...folders].flatMap((it) => [it, resolved(it)])], env.PATH ?? '');
  return [
    ...MOUNTS,
    ...HIDDEN.flatMap((folder) => (existsSync(folder) ? ['--tmpfs', folder] : [])),
    ...needed.flatMap((path) => ['--ro-bind-try', path, path]),
    ...['--bind', writable, writable],
    ...ISOLATION,
  ];
}

/**
 * A command line of bwrap with a seccomp filter. bwrap reads that only from a descriptor, which a shell opens for it.
 * That shell may drop a variable with an odd name, such as `a-b`.
 */
export function withFilter(filter: string, bwrap: string, args: readonly string[]): [file: string, args: string[]] {
  return ['/bin/sh', ['-c', 'exec "$@" 3<"$0"', filter, bwrap, '--seccomp', '3', ...args]];
}
