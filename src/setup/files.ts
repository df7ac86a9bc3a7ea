// The files that `install` writes and `uninstall` takes away.
import { readFileSync, rmSync } from 'node:fs';
import type { Program } from '../callback/program.js';
import type { Choices } from '../shells/choices.js';
import type { Facts, Places, ShellTools } from '../shells/shell.js';
import { shown } from '../system/home.js';
import { causeOf, UserError } from '../system/user-error.js';
import { removeDrafts, writeAtomically } from '../system/write-atomically.js';
import { nameIn } from './installation.js';

export interface Job {
  readonly program: Program;
  readonly shell: ShellTools;
  readonly dryRun: boolean;
  readonly choices: Choices;
  readonly loading: Loading;
  readonly say: (line: string) => void;
}

/** How rc files load a script: by a block of the program's own, or by the one that added programs share. */
export interface Loading {
  isIn(job: Job, file: string, places: Places): boolean;
  /** This and the next two say whether they have changed anything. */
  addTo(job: Job, file: string, places: Places): boolean;
  removeFrom(job: Job, file: string, places: Places): boolean;
  /** Ends the other way, since a script is never loaded by both. */
  takeOver(job: Job, placesOf: (name: string) => Places): boolean | Promise<boolean>;
  /** Set if `takeOver` writes the block itself. */
  readonly addsAsItTakesOver?: true;
  /** A last try where no block has helped. Gives what a new shell has reported, if that now loads the script. */
  rescue?(job: Job, places: Places): Promise<Facts | undefined>;
  /** Why the installed script is not this job's to remove, if it is not. */
  reasonToSpare?(job: Job, places: Places): string | undefined;
}

export function contentOf(file: string, encoding: BufferEncoding): string | undefined {
  try {
    return readFileSync(file, encoding);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw new UserError(`cannot read ${shown(file)}: ${causeOf(error)}`, { cause: error });
  }
}

/** Gives a file new content, or none. Of a link, only the link is removed. `wayOut` ends the message if that fails. */
export function change(
  job: Job,
  what: string,
  file: string,
  content: string | Buffer | undefined,
  wayOut: string,
): void {
  try {
    if (job.dryRun) job.say(`Would ${what} ${shown(file)}`);
    else if (content === undefined) rmSync(file);
    else writeAtomically(file, content);
  } catch (error) {
    throw new UserError(`cannot ${what} ${shown(file)}: ${causeOf(error)}.\n${wayOut}`, { cause: error });
  }
  if (!job.dryRun)
    job.say(
      `${what
        .replace(/^write/, 'Wrote')
        .replace(/^add/, 'Added')
        .replace(/^move/, 'Moved')
        .replace(/^remove/, 'Removed')} ${shown(file)}`,
    );
}

export function tidy(places: Places): void {
  const { script, elsewhere, sharing } = places;
  for (const file of [script, ...elsewhere, ...rcFilesOf(places), ...(sharing?.lists ?? [])]) removeDrafts(file);
}

export function ownFiles({ script, loaders = [] }: Places): string[] {
  return [script, ...loaders.map(({ file }) => file)];
}

/** The files that stand where `install` would write, and that tabrule did not write. */
export function foreignFiles(name: string, places: Places): string[] {
  return ownFiles(places).filter((file) => {
    const text = contentOf(file, 'utf8');
    return text !== undefined && nameIn(text) !== name;
  });
}

export function removeAll(job: Job, files: readonly string[], { dumps = [] }: Places): void {
  for (const file of files) change(job, 'remove', file, undefined, 'Remove it by hand.');
  if (job.dryRun || !files.length) return;
  for (const dump of dumps) {
    if (contentOf(dump, 'latin1')?.includes(`'_${job.program.name}'`)) rmSync(dump, { force: true });
  }
}

/** Those that may hold a block. */
export function rcFilesOf({ rcLines, rcFile, profiles = [] }: Places): string[] {
  return rcLines === undefined ? [] : [rcFile, ...profiles];
}

/** The files that hold a script of the program, or a loader. */
export function installedScripts(name: string, { script, elsewhere }: Places): string[] {
  return [...new Set([script, ...elsewhere])].filter((file) => nameIn(contentOf(file, 'utf8') ?? '') === name);
}
