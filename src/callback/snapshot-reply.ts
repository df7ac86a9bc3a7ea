// Answers all the lines of a snapshot in one start. docs/protocol.md has the exchange.
import { readFileSync } from 'node:fs';
import { posix } from '../line/posix.js';
import { InterruptingDeadline } from './interrupting-deadline.js';
import { limitedAnswer } from './line-reply.js';
import { plainReply } from './plain-reply.js';
import type { Program } from './program.js';
import type { Request } from './request.js';

export interface SnapshotLine {
  /** Up to the cursor. */
  readonly line: string;
  readonly afterCursor?: string;
  /** Only its fixed words are wanted, and not the live data beside them. */
  readonly isFixedOnly: boolean;
}

/** A finished word of a line that is no fixed word and no option of the program. */
export interface UnknownWord {
  /** The line up to it. */
  readonly before: string;
  readonly word: string;
  /** Not even an argument takes it. */
  readonly isRefused: boolean;
  /** A command could stand in its place. */
  readonly amongCommands: boolean;
  readonly besideLiveData: boolean;
}

/** The lines of the file that the request names. */
export function linesOf({ flags }: Request): SnapshotLine[] {
  return JSON.parse(readFileSync(flags.get('lines') ?? '', 'utf8')) as SnapshotLine[];
}

/** The plain reply for each line. Each has the providers' whole time. */
export async function snapshotReplies(
  program: Program,
  request: Request,
  lines: readonly SnapshotLine[],
): Promise<string[][]> {
  const replies: string[][] = [];
  for (const { line: text, afterCursor = '', isFixedOnly } of lines) {
    const deadline = new InterruptingDeadline(program.deadlineSeconds);
    replies.push(
      plainReply(await limitedAnswer({ ...request, text, afterCursor }, program, posix, { deadline, isFixedOnly })),
    );
  }
  return replies;
}
