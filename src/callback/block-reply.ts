// The reply that is made of blocks, which is protocol 2.
import { Overtime, overtimeBlock } from '../cache/overtime.js';
import { ON_THEIR_WAY } from '../cache/session.js';
import type { Deadline } from '../engine/deadline.js';
import type { GatherSettings } from '../engine/gather-settings.js';
import { debug } from '../system/debug.js';
import { writeFully } from '../system/stdout.js';
import { type Answer, mayBeOutdated } from './answer.js';
import { answerRequest } from './answer-request.js';
import { watchSignals } from './exit.js';
import { frameOf, PROTOCOL } from './protocol.js';
import type { Request } from './request.js';
import { formatOf } from './script-format.js';
import type { Replier, Service } from './service.js';
import { trustBlocks } from './trust.js';

export interface Reply {
  /** What is still to be written. */
  readonly text: string;
  readonly overtime?: Overtime | undefined;
}

/** All that follows the start of the frame. */
function textOf(blocks: readonly string[]): string {
  return `${blocks.join('\x1f')}\n${frameOf(PROTOCOL).end}\n`;
}

/** A script that cannot be renewed must not cost the user a completion. */
function renewalBlocks(request: Request, service: Service): Promise<readonly string[]> {
  return service.renewalBlocks(request).catch((error: unknown) => {
    debug('error', error);
    return [];
  });
}

/** The shell must know not to end the program, and the pipe must close while the program lives. */
function overtimeFor(request: Request, deadline: Deadline, stdout: number): Overtime | undefined {
  if (!request.flags.has('guarded') || !formatOf(request).allowsOvertime || stdout === 1) return undefined;
  return new Overtime(deadline, stdout, textOf([overtimeBlock(), `hint ${ON_THEIR_WAY}`]));
}

function whereShellListsPaths(request: Request, shell: Replier): GatherSettings['shellListsPaths'] {
  if (!shell.listsPaths(request.flags)) return undefined;
  return formatOf(request).listsPathsInWords ? 'anywhere' : 'whole';
}

async function freshEnough(
  shell: Replier,
  isAfresh: boolean,
  ask: (isAfresh: boolean) => Promise<Answer>,
): Promise<Answer> {
  const answer = await ask(isAfresh);
  if (!mayBeOutdated(answer)) return answer;
  // A shell that reused this miss would need one more TAB before it asked afresh.
  return shell.missesSecondTab ? ask(true) : { ...answer, stops: undefined };
}

/** Whether the script is an installed one that may have to be written again. `trust` is what it is told of its table. */
function mayNeedRenewal(request: Request, trust: readonly string[]): boolean {
  const { flags } = request;
  return flags.has('installed') && (flags.has('confirm') || trust.length > 0 || formatOf(request).isOutdated);
}

/** Writes the start of the frame at once, and gives the rest. */
export async function blockReply(
  request: Request,
  service: Service,
  shell: Replier,
  deadline: Deadline,
  stdout: number,
): Promise<Reply> {
  const { program } = service;
  const { flags } = request;
  // From here on the shell counts the providers' time, and no longer the program's start.
  writeFully(stdout, `\n${frameOf(PROTOCOL).start}\n`);
  if (flags.has('renew')) return { text: textOf(await renewalBlocks(request, service)) };

  const liftLimit = flags.has('guarded')
    ? undefined
    : (await import('./sync-children.js')).limitSyncChildren(deadline, watchSignals);
  const overtime = overtimeFor(request, deadline, stdout);
  const shellListsPaths = whereShellListsPaths(request, shell);
  const answer = await freshEnough(shell, flags.has('afresh'), (isAfresh) =>
    answerRequest(request, program, shell.dialect, { deadline, shellListsPaths, isAfresh, overtime }),
  ).finally(liftLimit);

  const trust = trustBlocks(request, program);
  const blocks = [
    ...(answer.cache?.isInOvertime || overtime?.isBusy ? [overtimeBlock(overtime?.rival)] : []),
    ...trust,
    ...(formatOf(request).reusesCachedAnswers ? await shell.lastingBlocks(answer, request, program) : []),
    ...(await shell.reply(answer, request)),
    ...(mayNeedRenewal(request, trust) ? await renewalBlocks(request, service) : []),
  ];
  return { text: textOf(blocks), overtime };
}
