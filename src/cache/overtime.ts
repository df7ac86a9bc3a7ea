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

/** The build puts the code of watchdog.ts here. Text needs no file of its own, and an author's bundler leaves it be. */
declare const TABRULE_WATCHDOG: string;

/** What the watchdog is given. The times are those of `Date.now()`. */
export interface WatchdogData {
  /** Is set to 1 by the thread that replies. */
  readonly hasReplied: Int32Array;
  readonly descriptor: number;
  readonly reply: string;
  readonly replyAt: number;
  readonly endAt: number;
}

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
    const workerData: WatchdogData = { hasReplied, descriptor, reply, replyAt, endAt: replyAt + EXTRA_MILLISECONDS };
    try {
      // With the program's own flags and NODE_OPTIONS, the thread would run its preloads again.
      const settings = { eval: true, workerData, execArgv: [], env: { PATH: process.env.PATH } };
      new (builtin('node:worker_threads').Worker)(TABRULE_WATCHDOG, settings).unref();
    } catch (error) {
      debug('error', error);
    }
  }
}
