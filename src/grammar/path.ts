export type Metadata = Readonly<Record<string, unknown>>;

/** A string that the rules split, or words (argv) that are never split again, with or without metadata. */
export type Path =
  string | readonly string[] | { readonly path: string | readonly string[]; readonly metadata?: Metadata | undefined };

export interface PathDetails {
  /** The words of argv, or the string split at white space. */
  readonly words: readonly string[];
  readonly metadata: Metadata;
}

/** The part of a path that is still to be read. */
export interface Remainder {
  readonly text: string;
  /** In the form in which the path was given. */
  readonly path: Path;
  readonly details: PathDetails;
}
