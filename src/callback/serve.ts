import { Deadline } from '../engine/deadline.js';
import type { GatherSettings } from '../engine/gather.js';
import { reasonOf } from '../grammar/errors.js';
import { builtin } from '../system/builtins.js';
import { hasChildren } from '../system/descendants.js';
import { startedByScript } from '../system/started-by-script.js';
import { reserveStdout, writeFully } from '../system/stdout.js';
import { debug } from './debug.js';
import { InterruptingDeadline } from './interrupting-deadline.js';
import { exit, watchSignals } from './exit.js';
import { answerRequest, frameOf, PROTOCOL, type Service, trustBlocks } from './protocol.js';
import { type Request, takeRequest } from './request.js';

const START_MILLISECONDS = 4000;

/** Where no shell keeps a deadline, a program that waits for something before it reaches tabrule is ended. */
let startTimer: NodeJS.Timeout | undefined;
let serving = false;
if (startedByScript() && !process.env.TABRULE_GUARDED) {
  process.nextTick(() => {
    if (!serving) startTimer = setTimeout(() => exit(1), START_MILLISECONDS).unref();
  });
}

async function reply(request: Request, service: Service, send: (text: string) => void): Promise<string> {
  const { program, shells } = service;
  const { flags } = request;
  // Stopping a loop takes a thread, which a shell that keeps the last deadline spares every callback.
  const isGuarded = flags.has('guarded');
  const deadline = new (isGuarded ? Deadline : InterruptingDeadline)(program.deadlineSeconds);
  const name = flags.get('shell') ?? '';
  const shell = Object.hasOwn(shells, name) ? shells[name] : undefined;
  if (!shell || flags.get('protocol') !== String(PROTOCOL)) {
    return (await import('./line-reply.js')).lineReply(request, service, shell, deadline);
  }
  // From here on the shell counts the providers' time, and no longer the program's start.
  const { start, end } = frameOf(PROTOCOL);
  send(`\n${start}\n`);
  const frame = (blocks: readonly string[]): string => `${blocks.join('\x1f')}\n${end}\n`;
  const renewalBlocks = (): Promise<string[]> =>
    service.renewalBlocks(request).catch((error: unknown) => {
      debug('error', error);
      return [];
    });
  if (flags.has('renew')) return frame(await renewalBlocks());
  const lift = isGuarded ? undefined : (await import('./sync-children.js')).limitSyncChildren(deadline, watchSignals);
  const where = flags.has('format') ? 'anywhere' : 'whole';
  const around: GatherSettings = { deadline, shellListsPaths: shell.listsPaths(flags) ? where : undefined };
  const answer = await answerRequest(request, program, shell.dialect, around).finally(lift);
  const verdict = trustBlocks(request, program);
  const isDoubted = flags.has('installed') && (flags.has('confirm') || verdict.length > 0);
  return frame([...verdict, ...(await shell.reply(answer, request)), ...(isDoubted ? await renewalBlocks() : [])]);
}

/** Answers the request in the environment, and ends the process. */
export async function serve(args: readonly string[], service: Service): Promise<never> {
  const stdout = reserveStdout();
  const send = (text: string): void => {
    writeFully(stdout, text);
  };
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
    const text = await reply(request, service, send);
    debug('reply', text);
    send(text);
    // The shell need not wait while Node ends.
    if (stdout !== 1) builtin('node:fs').closeSync(stdout);
  } catch (error) {
    debug('error', error);
    writeFully(2, `${service.program.name}: ${reasonOf(error)}\n`);
    return exit(1);
  }
  return exit(0);
}
