// What a script of each format can be sent. Scripts of format 1 speak protocol 1, and `format-1` has their replies.
import { SCRIPT_FORMAT } from '../system/script-call.js';
import type { Request } from './request.js';

export interface ScriptFormat {
  readonly version: number;
  /** This release writes a newer one. */
  readonly isOutdated: boolean;
  /** It can list paths that start inside the typed word, as in a pair. */
  readonly listsPathsInWords: boolean;
  /** It can put a program's name in front of the words that it hands to another completion. */
  readonly takesWrappedProgram: boolean;
  /** PowerShell's takes a second text for each word, in quotes. */
  readonly takesQuotedText: boolean;
  /** It can be told not to end a program whose provider is still at work. */
  readonly allowsOvertime: boolean;
  readonly reusesCachedAnswers: boolean;
  /** It can be told an answer's real folder, and since when the answer holds. */
  readonly takesFolderAndStart: boolean;
}

/** The format of the script that asks. */
export function formatOf({ flags }: Request): ScriptFormat {
  // Those before 3 do not say which they are.
  const isFrom3 = flags.has('format');
  const version = Number(flags.get('format') ?? 2);
  return {
    version,
    isOutdated: version < SCRIPT_FORMAT,
    listsPathsInWords: isFrom3,
    takesWrappedProgram: isFrom3,
    takesQuotedText: isFrom3,
    allowsOvertime: version >= 4,
    reusesCachedAnswers: version >= 4,
    takesFolderAndStart: version >= 5,
  };
}
