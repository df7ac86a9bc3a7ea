/** What the user chose for a script. */
export interface Choices {
  /** Other commands that complete the same way. */
  readonly aliases?: readonly string[] | undefined;
  /** Also complete a project's own copy behind npx and its kin. */
  readonly runners?: boolean | undefined;
  /** False to list words without their descriptions. */
  readonly descriptions?: boolean | undefined;
}

/** Whether the shell must know of the script from its start, since other names than the program's lead to it. */
export function hasOtherNames({ aliases = [], runners = false }: Choices): boolean {
  return runners || aliases.length > 0;
}
