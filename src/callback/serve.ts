import { overtimeBlock, Overtime } from '../cache/overtime.js';
import { ON_THEIR_WAY } from '../cache/session.js';
import { Deadline } from '../engine/deadline.js';
import { reasonOf } from '../grammar/errors.js';
import { builtin } from '../system/builtins.js';
import { debug } from '../system/debug.js';
import { hasChildren } from '../system/descendants.js';
import { SCRIPT_FORMAT, startedByScript } from '../system/script-call.js';
import { reserveStdout, writeFully } from '../system/stdout.js';
import { type Answer, mayBeOutdated } from './answer.js';
import { answerRequest } from './answer-request.js';
import { InterruptingDeadline } from './interrupting-deadline.js';
import { exit, watchSignals } from './exit.js';
import { frameOf, PROTOCOL } from './protocol.js';
import { formatOf, type Request, takeRequest } from './request.js';
import type { Replier, Service } from './service.js';
import { trustBlocks } from './trust.js';

const START_MILLISECONDS = 4000;

/** Where no shell keeps a deadline, a program that waits for something before it reaches tabrule is ended. */
let startTimer: NodeJS.Timeout | undefined;
let serving = false;
if (startedByScript() && !process.env.TABRULE_GUARDED) {
  process.nextTick(() => {
    if (!serving) startTimer = setTimeout(() => exit(1), START_MILLISECONDS).unref();
  });
}

// The start of a frame tells the shell that a program which has crashed is still the one that its script is for.
if (startedByScript()) {
  process.once('exit', () => {
    if (!serving) writeFully(1, `\n${frameOf(PROTOCOL).start}\n`);
  });
}

interface Reply {
  readonly text: string;
  readonly overtime?: Overtime | undefined;
}

async function freshEnough(
  shell: Replier,
  isAfresh: boolean,
  ask: (isAfresh: boolean) => Promise<Answer>,
): Promise<Answer> {
  const answer = await ask(isAfresh);
  if (!mayBeOutdated(answer)) return answer;
  // A shell that kept this miss would need one more TAB before it asked afresh.
  return shell.missesSecondTab ? ask(true) : { ...answer, stops: undefined };
}

async function reply(request: Request, service: Service, stdout: number): Promise<Reply> {
  const { program, shells } = service;
  const { flags } = request;
  // Stopping a loop takes a thread, which a shell that keeps the last deadline spares every callback.
  const isGuarded = flags.has('guarded');
  const deadline = new (isGuarded ? Deadline : InterruptingDeadline)(program.deadlineSeconds);
  const name = flags.get('shell') ?? '';
  const shell = Object.hasOwn(shells, name) ? shells[name] : undefined;
  if (!shell || flags.get('protocol') !== String(PROTOCOL)) {
    return { text: await (await import('./line-reply.js')).lineReply(request, service, shell, deadline) };
  }
  // From here on the shell counts the providers' time, and no longer the program's start.
  const { start, end } = frameOf(PROTOCOL);
  writeFully(stdout, `\n${start}\n`);
  const frame = (blocks: readonly string[]): string => `${blocks.join('\x1f')}\n${end}\n`;
  const renewalBlocks = (): Promise<string[]> =>
    service.renewalBlocks(request).catch((error: unknown) => {
      debug('error', error);
      return [];
    });
  if (flags.has('renew')) return { text: frame(await renewalBlocks()) };
  const lift = isGuarded ? undefined : (await import('./sync-children.js')).limitSyncChildren(deadline, watchSignals);
  const where = flags.has('format') ? 'anywhere' : 'whole';
  // The shell must know not to end the program, and the pipe must close while the program lives.
  const overtime =
    isGuarded && formatOf(request) >= 4 && stdout !== 1
      ? new Overtime(deadline, stdout, frame([overtimeBlock(), `hint ${ON_THEIR_WAY}`]))
      : undefined;
  const around = { deadline, shellListsPaths: shell.listsPaths(flags) ? where : undefined } as const;
  const answer = await freshEnough(shell, flags.has('afresh'), (isAfresh) =>
    answerRequest(request, program, shell.dialect, { ...around, isAfresh, overtime }),
  ).finally(lift);
  const verdict = trustBlocks(request, program);
  const isDoubted =
    flags.has('installed') && (flags.has('confirm') || verdict.length > 0 || formatOf(request) < SCRIPT_FORMAT);
  const blocks = [
    ...(answer.cache?.isInOvertime || overtime?.isBusy ? [overtimeBlock(overtime?.rival)] : []),
    ...verdict,
    ...(formatOf(request) >= 4 ? await shell.lastingBlocks(answer, request, program) : []),
    ...(await shell.reply(answer, request)),
    ...(isDoubted ? await renewalBlocks() : []),
  ];
  return { text: frame(blocks), overtime };
}

/** Answers the request in the environment, and ends the process. */
export async function serve(args: readonly string[], service: Service): Promise<never> {
  const stdout = reserveStdout();
  const request = takeRequest(args, process.env);
  debug('request', {
    line: request.text,
    flags: Object.fromEntries([...request.flags].filter(([name]) => name !== 'variable')),
  });
  serving = true;
  if (startTimer) clearTimeout(startTimer);
  // Most requests are answered before the next tick, and so spare the timer.
  process.nextTick(() =>
    setInterval(() => {
      if (hasChildren()) watchSignals();
    }, 10).unref(),
  );
  // A provider's stray failure, such as an unhandled error event, must not take the other candidates with it.
  process.on('uncaughtException', (error) => {
    debug('error', error);
  });
  try {
    const { text, overtime } = await reply(request, service, stdout);
    debug('reply', text);
    if (overtime?.mayReply() ?? true) {
      writeFully(stdout, text);
      // The shell need not wait while Node ends.
      if (stdout !== 1) builtin('node:fs').closeSync(stdout);
    }
    await overtime?.finish();
  } catch (error) {
    debug('error', error);
    writeFully(2, `${service.program.name}: ${reasonOf(error)}\n`);
    return exit(1);
  }
  return exit(0);
}
