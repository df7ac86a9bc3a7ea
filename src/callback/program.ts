import type { Grammar } from './answer.js';

export interface Program extends Grammar {
  /** Gives what a script's table must have been made from. Without it, the program has no table. */
  readonly fingerprint?: (() => string) | undefined;
  readonly deadlineSeconds?: number | undefined;
  /** The file that it was read from. Then the `tabrule` command answers for it. */
  readonly file?: string | undefined;
}
