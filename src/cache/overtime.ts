// Lets a `cached` provider that has missed the deadline go on, so that a later TAB finds its answer.
import type { Deadline } from '../engine/deadline.js';
import { builtin } from '../system/builtins.js';
import { debug } from '../system/debug.js';

/** It starts a reply after which the shell must not end the program, and names the process that is at work. */
export function overtimeBlock(pid = process.pid): string {
  return `later ${pid}`;
}

const EXTRA_MILLISECONDS = 30_000;

/** The main thread gets so much longer to keep a limit by itself. */
const MARGIN_MILLISECONDS = 400;

/**
 * A provider that waits in `execSync`, or loops, lets no timer fire. So a thread keeps both limits: it sends the reply,
 * and at last ends the process and all below it. It is text because an author's bundle has no file for it.
 */
const WATCHDOG = `
const { hasReplied, descriptor, reply, replyAt, endAt } = require('node:worker_threads').workerData;
const fs = require('node:fs');
const end = (pid) => {
  const { stdout } = require('node:child_process').spawnSync('pgrep', ['-P', pid], { env: process.env });
  for (const child of String(stdout).match(/\\d+/g) ?? []) end(child);
  try { process.kill(pid, 'SIGKILL'); } catch {}
};
setTimeout(() => {
  if (Atomics.exchange(hasReplied, 0, 1)) return;
  try { fs.writeSync(descriptor, reply); fs.closeSync(descriptor); } catch {}
}, replyAt - Date.now());
setTimeout(end, endAt - Date.now(), process.pid);`;

export class Overtime {
  /** The longest that such work can take. */
  readonly seconds: number;
  /** Another process, if that is getting an answer which this one waits for. */
  rival: number | undefined;
  private readonly replyAt: number;
  private readonly hasReplied = new Int32Array(new SharedArrayBuffer(4));
  private readonly works = new Set<Promise<unknown>>();
  private controller: AbortController | undefined;

  /** `reply` is what the shell is sent on `descriptor` if the main thread is stuck at the deadline. */
  constructor(
    deadline: Deadline,
    private readonly descriptor: number,
    private readonly reply: string,
  ) {
    this.replyAt = Date.now() + deadline.millisecondsLeft;
    this.seconds = (deadline.millisecondsLeft + EXTRA_MILLISECONDS) / 1000;
  }

  get isBusy(): boolean {
    return this.works.size > 0;
  }

  /** Keeps the process until the work is done. The signal aborts when this time too is over. */
  async grant<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    if (!this.controller) this.startWatchdog();
    const result = work((this.controller ??= new AbortController()).signal);
    this.works.add(result);
    return result.finally(() => this.works.delete(result));
  }

  /** Takes the right to reply, unless the watchdog has. */
  mayReply(): boolean {
    return Atomics.exchange(this.hasReplied, 0, 1) === 0;
  }

  /** Waits until the work is done, or its time is over. */
  async finish(): Promise<void> {
    if (!this.isBusy) return;
    const left = this.replyAt + EXTRA_MILLISECONDS - Date.now();
    await Promise.race([Promise.allSettled(this.works), new Promise((resolve) => setTimeout(resolve, left))]);
    this.controller?.abort();
  }

  private startWatchdog(): void {
    const { hasReplied, descriptor, reply } = this;
    const replyAt = this.replyAt + MARGIN_MILLISECONDS;
    const workerData = { hasReplied, descriptor, reply, replyAt, endAt: replyAt + EXTRA_MILLISECONDS };
    try {
      // With the program's own flags and NODE_OPTIONS, the thread would run its preloads again.
      const settings = { eval: true, workerData, execArgv: [], env: { PATH: process.env.PATH } };
      new (builtin('node:worker_threads').Worker)(WATCHDOG, settings).unref();
    } catch (error) {
      debug('error', error);
    }
  }
}
