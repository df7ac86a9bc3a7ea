import { builtin } from '../system/builtins.js';
import { manifestAbove } from '../system/manifest.js';
import { realPath } from '../system/real-path.js';
import { pathsInWrapper } from './wrapper.js';

/** What tells where a program's files are. */
export interface Whereabouts {
  /** The file that it was read from. Then the `tabrule` command answers for it. */
  readonly file?: string | undefined;
  /** The program that such a file describes, if it was learnt. */
  readonly original?: { readonly files: readonly string[] } | undefined;
}

/** The file that Node was started on. In a single executable, the script has no file of its own. */
export function mainFile(): string {
  return realPath(process.argv[1]) ?? process.execPath;
}

/** The name by which the process was started. */
export function startedName(): string {
  return builtin('node:path')
    .basename(process.argv[1] ?? '')
    .replace(/\.[cm]?[jt]s$/, '');
}

/** The file on PATH, and the paths that lead on from it, if that can start nothing but `main`. */
function wayIn(command: string, main: string): string[] {
  const target = realPath(command) ?? main;
  const manifest = manifestAbove(main);
  if (target === main || (isScript(target) && manifest !== undefined && manifestAbove(target) === manifest))
    return [target];
  const named = pathsInWrapper(command, (path) => realPath(path) === main);
  // These paths may pass through a link, which an upgrade turns to another release.
  return named.length ? [target, ...named.flatMap((path) => [path, manifestAbove(path) ?? path])] : [];
}

/**
 * The files by which a shell can tell this release of a program from another. The first is the one that the command
 * must reach for the table to hold in every folder: a launcher or a wrapper if `command`, the file on PATH, is one.
 */
export function releaseFiles({ file, original }: Whereabouts, command?: string): string[] {
  if (file !== undefined) return [realPath(file) ?? file, file, ...(original?.files ?? [])];
  const main = mainFile();
  const files = [...(command === undefined ? [] : wayIn(command, main)), main, manifestAbove(main)];
  return [...new Set(files)].filter((each): each is string => each !== undefined && !each.includes('\n'));
}

/** The same for a shell that is open. A link on the way to the file that was started may be turned to another release. */
export function filesToWatch(program: Whereabouts, command?: string): string[] {
  const started = program.file === undefined ? process.argv.slice(1, 2) : [];
  return [...new Set([...releaseFiles(program, command), ...started.filter((it) => !it.includes('\n'))])];
}

function isScript(file: string): boolean {
  return /\.[cm]?[jt]s$/.test(file);
}
