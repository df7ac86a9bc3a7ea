import { Deadline } from '../engine/deadline.js';
import { reasonOf } from '../grammar/errors.js';
import { builtin } from '../system/builtins.js';
import { debug } from '../system/debug.js';
import { hasChildren } from '../system/descendants.js';
import { startedByScript } from '../system/script-call.js';
import { reserveStdout, writeFully } from '../system/stdout.js';
import { blockReply, type Reply } from './block-reply.js';
import { InterruptingDeadline } from './interrupting-deadline.js';
import { exit, watchSignals } from './exit.js';
import { frameOf, PROTOCOL } from './protocol.js';
import { type Request, takeRequest } from './request.js';
import type { Service } from './service.js';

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

async function reply(request: Request, service: Service, stdout: number): Promise<Reply> {
  const { program, shells } = service;
  const { flags } = request;
  // Stopping a loop takes a thread, which a shell that keeps the last deadline spares every callback.
  const deadline = new (flags.has('guarded') ? Deadline : InterruptingDeadline)(program.deadlineSeconds);
  const name = flags.get('shell') ?? '';
  const shell = Object.hasOwn(shells, name) ? shells[name] : undefined;
  if (shell && flags.get('protocol') === String(PROTOCOL)) return blockReply(request, service, shell, deadline, stdout);
  return { text: await (await import('./line-reply.js')).lineReply(request, service, shell, deadline) };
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
