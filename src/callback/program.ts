import type { Grammar } from './answer.js';

/** The program that a learnt definition describes. */
export interface Original {
  /** They change when it is upgraded. */
  readonly files: readonly string[];
  /** Those show that it has changed since it was learnt. */
  readonly isOutdated: boolean;
  /** Tells the same behind a shim too, which it starts. So this is not for TAB. */
  readonly hasChanged: () => Promise<boolean>;
  /** The command that learns it again. */
  readonly remedy: string;
}

export interface Program extends Grammar {
  /** Gives what the table of a script of some format must have been made from. Without it, the program has no table. */
  readonly fingerprint?: ((format?: number) => string) | undefined;
  readonly deadlineSeconds?: number | undefined;
  /** The file that it was read from. Then the `tabrule` command answers for it. */
  readonly file?: string | undefined;
  readonly original?: Original | undefined;
}
