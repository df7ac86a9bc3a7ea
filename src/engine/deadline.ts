import type { Awaitable } from '../grammar/source.js';

const DEFAULT_SECONDS = 2;

/** The time that the providers of one request share. */
export class Deadline {
  private controller: AbortController | undefined;
  private timer: NodeJS.Timeout | undefined;
  private expiry: Promise<never> | undefined;
  private closed = false;
  private readonly end: number;

  constructor(private readonly seconds: number = DEFAULT_SECONDS) {
    this.end = Date.now() + seconds * 1000;
  }

  /** Does something under the usual deadline, and leaves no timer behind. */
  static async over<T>(work: (deadline: Deadline) => Promise<T>): Promise<T> {
    const deadline = new Deadline();
    try {
      return await work(deadline);
    } finally {
      deadline.closed = true;
      clearTimeout(deadline.timer);
    }
  }

  /** Made on demand, since loading AbortController is a cost that most requests can do without. */
  get signal(): AbortSignal {
    return (this.controller ??= new AbortController()).signal;
  }

  get millisecondsLeft(): number {
    return Math.max(1, this.end - Date.now());
  }

  protected get lateness(): Error {
    return new Error(`no answer within ${this.seconds} s`);
  }

  /** Settles as the task does, or rejects when time is up. */
  async run<T>(task: () => Awaitable<T>): Promise<T> {
    const result = task();
    this.expiry ??= new Promise((_, reject) => {
      const expire = (): void => {
        reject(this.lateness);
        this.controller?.abort(this.lateness);
      };
      // Most tasks need no I/O and are done before the next tick, and so spare the cost of a first timer.
      process.nextTick(() => {
        if (!this.closed) this.timer = setTimeout(expire, this.millisecondsLeft);
      });
    });
    return Promise.race([result, this.expiry]);
  }
}
