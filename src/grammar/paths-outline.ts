/** A path, or the option or argument whose value is one. A definition file knows those only by `name`. */
export type Folder = string | { readonly kind: 'option' | 'arg' } | { readonly kind: 'named'; readonly name: string };

export function isFolder(from: unknown): from is Folder {
  if (typeof from === 'string') return from !== '';
  return ['option', 'arg', 'named'].includes((Object(from) as { kind: string }).kind);
}

/** Whether paths that start in this folder start in the user's own. */
export function isHere(folder: string | undefined): boolean {
  return folder === undefined || /^(\.\/?)?$/.test(folder);
}

export function areNamePatterns(names: unknown): names is readonly string[] {
  return Array.isArray(names) && names.every((each) => typeof each === 'string' && /^[^/]+$/.test(each));
}

export interface PathsOutline {
  readonly kind: 'files';
  /** Patterns of file names in lower case, with `*` as their one wildcard. With none, every file is wanted. */
  readonly patterns: readonly string[];
  readonly directoriesOnly: boolean;
  /** They are offered only if no word fits. */
  readonly isLastResort?: boolean | undefined;
  /** Where relative paths start, if not in the user's folder. No shell can list those by itself. */
  readonly from?: Folder | undefined;
}
