import { reasonOf } from '../grammar/errors.js';
import { limits } from '../grammar/limits.js';
import type { Dialect } from '../line/dialect.js';
import { lex } from '../line/lex.js';
import { hasChildren, stopDescendants } from '../system/descendants.js';
import { startedByScript } from '../system/started-by-script.js';
import { reserveStdout, writeFully } from '../system/stdout.js';
import { type Answer, answerLine, type Grammar } from './answer.js';
import { debug } from './debug.js';
import { InterruptingDeadline } from './interrupting-deadline.js';
import { releaseFiles } from './release.js';
import { type Request, takeRequest } from './request.js';
import { liftSyncLimit, limitSyncChildren } from './sync-children.js';

/** The version of the exchange between scripts and `complete`. */
export const PROTOCOL = 1;

/** The lines around a reply. */
export const FRAME = { start: `\x1etabrule ${PROTOCOL}`, end: '\x1eend' } as const;

const START_MILLISECONDS = 4000;

/** How one shell spells its lines and wants its replies. */
export interface Replier {
  readonly dialect: Dialect;
  reply(answer: Answer, flags: Request['flags']): string[];
}

export interface Program extends Grammar {
  /** Gives what a script's table must have been made from. Without it, the program has no table. */
  readonly fingerprint?: (() => string) | undefined;
  readonly deadlineSeconds?: number | undefined;
  /** The file that it was read from. Then the `tabrule` command answers for it. */
  readonly file?: string | undefined;
}

/** A program that waits for something before it reaches tabrule must not keep the prompt from the user either. */
let startTimer: NodeJS.Timeout | undefined;
let serving = false;
if (startedByScript()) {
  process.nextTick(() => {
    if (!serving) startTimer = setTimeout(() => leave(1), START_MILLISECONDS).unref();
  });
}

function leave(status: number): never {
  liftSyncLimit();
  stopDescendants();
  process.exit(status);
}

/** Children may be out of the reach of Ctrl-C. Without any, the signal's default is the surer way to end. */
function watchInterrupt(): void {
  if (!process.listenerCount('SIGINT')) process.on('SIGINT', () => leave(130));
}

/** Gives the lines of a reply. */
export type Responder = (request: Request, program: Program) => Promise<string[]>;

export function responderFor(replier: Replier): Responder {
  return async ({ text, flags, variables }, program) => {
    if (Buffer.byteLength(text) > limits.lineBytes) throw new RangeError('the line is longer than 64 KiB');
    const deadline = new InterruptingDeadline(program.deadlineSeconds);
    limitSyncChildren(deadline, watchInterrupt);
    const answer = await answerLine(program, lex(text, replier.dialect, variables), { deadline });
    for (const error of answer.errors) debug('error', error);
    return replier.reply(answer, flags);
  };
}

async function replyTo(
  request: Request,
  program: Program,
  responders: ReadonlyMap<string, Responder>,
): Promise<string> {
  const form = request.flags.get('shell');
  const protocol = request.flags.get('protocol') ?? (form === undefined ? undefined : 'none');
  const responder = responders.get(form ?? 'plain');
  if (protocol !== undefined && protocol !== String(PROTOCOL)) {
    throw new Error(`the script speaks protocol ${protocol}, and this program speaks ${PROTOCOL}`);
  }
  if (!responder) throw new Error(`--shell is one of: ${[...responders.keys()].join(', ')}`);
  const lines = await responder(request, program);
  const body = lines.length ? `${lines.join('\n')}\n` : '';
  if (protocol === undefined) return body;
  const fingerprint = request.flags.get('fingerprint');
  const isStale = fingerprint !== undefined && fingerprint !== program.fingerprint?.();
  const confirms = fingerprint !== undefined && request.flags.has('confirm');
  const verdict = isStale ? ['\x1estale'] : confirms ? ['\x1erelease', ...releaseFiles(program)] : [];
  return `\n${FRAME.start}\n${body}${[FRAME.end, ...verdict].join('\n')}\n`;
}

/** Answers the request in the environment, and ends the process whatever the program has left running. */
export async function serve(
  args: readonly string[],
  program: Program,
  responders: ReadonlyMap<string, Responder>,
): Promise<never> {
  const stdout = reserveStdout();
  const request = takeRequest(args, process.env);
  debug('request', { line: request.text, flags: args });
  serving = true;
  clearTimeout(startTimer);
  // Most requests are answered before the next tick, and so spare the timer.
  process.nextTick(() =>
    setInterval(() => {
      if (hasChildren()) watchInterrupt();
    }, 10).unref(),
  );
  // A provider's stray failure, such as an unhandled error event, must not take the other candidates with it.
  process.on('uncaughtException', (error) => {
    debug('error', error);
  });
  try {
    const reply = await replyTo(request, program, responders);
    debug('reply', reply);
    writeFully(stdout, reply);
  } catch (error) {
    debug('error', error);
    writeFully(2, `${program.name}: ${reasonOf(error)}\n`);
    return leave(1);
  }
  return leave(0);
}
