import { builtin } from '../system/builtins.js';
import type { Program } from './program.js';

function resolved(file: string | undefined): string | undefined {
  try {
    return builtin('node:fs').realpathSync.native(file ?? '');
  } catch {
    return undefined;
  }
}

export function manifestAbove(file: string): string | undefined {
  const folder = file.slice(0, Math.max(0, file.lastIndexOf('/')));
  if (!folder) return undefined;
  return builtin('node:fs').existsSync(`${folder}/package.json`) ? `${folder}/package.json` : manifestAbove(folder);
}

/** The file that Node was started on. In a single executable, the script has no file of its own. */
export function mainFile(): string {
  return resolved(process.argv[1]) ?? process.execPath;
}

/**
 * The files by which a shell can tell this release of a program from another, the main one first. `command` is the
 * file on PATH: it is the main one if it is of the same package, as a launcher is.
 */
export function releaseFiles({ file, original }: Pick<Program, 'file' | 'original'>, command?: string): string[] {
  if (file !== undefined) return [resolved(file) ?? file, file, ...(original?.files ?? [])];
  const started = process.argv[1];
  const main = mainFile();
  const manifest = manifestAbove(main);
  const launcher = resolved(command);
  const isLauncher =
    manifest !== undefined && launcher !== undefined && manifestAbove(launcher) === manifest && isScript(launcher);
  // A link on the way to the file that was started may be turned to another release.
  const files = [isLauncher ? launcher : main, manifest, command === undefined ? started : main];
  return [...new Set(files)].filter((each): each is string => each !== undefined && !each.includes('\n'));
}

function isScript(file: string): boolean {
  return /\.[cm]?[jt]s$/.test(file);
}
