import type { Dirent } from 'node:fs';
import type { Arg } from '../grammar/arg.js';
import type { Option } from '../grammar/option.js';
import { noteReference, type Referable } from '../grammar/references.js';
import { fold } from '../grammar/letter-case.js';
import { areNamePatterns, type Folder, isFolder, type PathsOutline } from '../grammar/paths-outline.js';
import { type DescribedCandidate, type Offer, type ProviderContext, Source } from '../grammar/source.js';
import { check } from '../rules/check/index.js';
import { builtin } from '../system/builtins.js';
import { expandTilde } from '../system/home.js';

/** In a folder with more names, only those that start as typed are looked at. */
const MOST_UNFILTERED = 5000;

function leadsToFolder(entry: Dirent, folder: string): boolean {
  if (!entry.isSymbolicLink()) return entry.isDirectory();
  try {
    return builtin('node:fs').statSync(`${folder}/${entry.name}`).isDirectory();
  } catch {
    return false;
  }
}

function entriesOf(folder: string): Dirent[] {
  const fs = builtin('node:fs');
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    // A name that is not UTF-8 arrives altered, and would name no file.
    return entries.filter(({ name }) => !name.includes('\ufffd') || fs.existsSync(`${folder}/${name}`));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'ENAMETOOLONG') return [];
    throw error;
  }
}

type Context = Pick<ProviderContext, 'cwd'> & Partial<Pick<ProviderContext, 'get'>>;

/** Joined and not resolved, so that `link/..` means what it will mean to the program. */
function within(folder: string, path: string): string {
  const expanded = expandTilde(path);
  return builtin('node:path').isAbsolute(expanded) ? expanded : `${folder}/${expanded}`;
}

function startOf(from: Folder | undefined, context: Context): string {
  const given = typeof from === 'object' ? context.get?.(from.kind === 'named' ? from.name : (from as never)) : from;
  const path = [given].flat().at(-1);
  return typeof path === 'string' ? within(context.cwd, path) : context.cwd;
}

export class FileSource extends Source<string> {
  readonly outline: PathsOutline;
  private wanted: RegExp | undefined;

  constructor(patterns: readonly string[], directoriesOnly: boolean, from?: unknown, isLastResort?: true) {
    super();
    this.outline = { kind: 'files', patterns, directoriesOnly, isLastResort, from: isFolder(from) ? from : undefined };
    if (typeof this.outline.from === 'object') noteReference(from as Referable, 'folder');
  }

  read(word: string): string {
    return word;
  }

  override offer(word: string, context: Context): Offer {
    if (/^~[^/]*$/.test(word) && expandTilde(word) !== word) {
      return { prefix: word, candidates: [{ value: '/', noSpace: true }] };
    }
    const path = builtin('node:path');
    const prefix = word.slice(0, Math.max(word.lastIndexOf('/'), word.lastIndexOf(path.sep)) + 1);
    const start = fold(word.slice(prefix.length).normalize(), false);
    const folder = within(startOf(this.outline.from, context), prefix.replaceAll(path.sep, '/'));

    let entries = entriesOf(folder).filter(({ name }) => start.startsWith('.') || !name.startsWith('.'));
    const [literal = ''] = start.split(/[*?]/);
    if (entries.length > MOST_UNFILTERED)
      entries = entries.filter(({ name }) => fold(name.normalize(), false).startsWith(literal));
    const candidates = entries.flatMap((entry): DescribedCandidate[] => {
      if (leadsToFolder(entry, folder)) return [{ value: `${entry.name}/`, noSpace: true }];
      return this.accepts(entry.name) ? [{ value: entry.name }] : [];
    });
    return { prefix, candidates: start === '..' ? [{ value: '../', noSpace: true }, ...candidates] : candidates };
  }

  private accepts(name: string): boolean {
    const { patterns, directoriesOnly } = this.outline;
    if (directoriesOnly) return false;
    return !patterns.length || (this.wanted ??= new RegExp(regexFor(patterns), 'is')).test(name);
  }
}

/** A regular expression for names that fit one of the patterns. fish knows the cases of ASCII alone. */
export function regexFor(patterns: readonly string[]): string {
  const spelt = (character: string): string => {
    if (character === '*') return '[^/]*';
    if (character < '\x80') return character.replace(/\W/, '\\$&');
    return character === character.toUpperCase() ? character : `(?:${character}|${character.toUpperCase()})`;
  };
  return `(?:^|/)(?:${patterns.map((it) => Array.from(it, spelt).join('')).join('|')})$`;
}

interface DirectoriesSettings {
  /** The folder in which relative paths start: a path, or an option or argument that holds one. */
  readonly from?: string | Option | Arg | undefined;
}

export interface FilesSettings extends DirectoriesSettings {
  readonly extensions?: readonly string[] | undefined;
  /** Patterns of file names, in which `*` stands for any text. */
  readonly names?: readonly string[] | undefined;
}

/** Offers paths. With `extensions` or `names`, only such files, and the folders that lead to them. */
export function files(settings: FilesSettings = {}): Source<string> {
  check?.files(settings);
  const { extensions = [], names, from } = settings;
  const patterns = [
    ...extensions.map((each) => `*.${each.replace(/^\*?\./, '')}`),
    ...(areNamePatterns(names) ? names : []),
  ];
  return new FileSource(
    patterns.map((each) => each.toLowerCase()),
    false,
    from,
  );
}

/** Offers the paths of folders. */
export function directories(settings: DirectoriesSettings = {}): Source<string> {
  check?.directories(settings);
  return new FileSource([], true, (settings as DirectoriesSettings | null)?.from);
}

/** Offers paths only where no word beside them fits. */
export function filesIfNoneFits(): Source<string> {
  return new FileSource([], false, undefined, true);
}
