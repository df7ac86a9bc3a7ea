import { Deadline } from '../engine/deadline.js';
import type { Awaitable } from '../grammar/source.js';
import { builtin } from '../system/builtins.js';

const SLOT = Symbol.for('tabrule.task');

/** A deadline that also stops a task which never returns to the event loop, where no timer could fire. */
export class InterruptingDeadline extends Deadline {
  override run<T>(task: () => Awaitable<T>): Promise<T> {
    return super.run(() => {
      Reflect.set(globalThis, SLOT, task);
      try {
        // The margin lets a child that ran out of time be cleared away, and a task that starts late still answer.
        const timeout = Math.ceil(this.millisecondsLeft) + 150;
        return builtin('node:vm').runInThisContext("globalThis[Symbol.for('tabrule.task')]()", {
          timeout,
        }) as Awaitable<T>;
      } catch (error) {
        throw (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
          ? this.lateness
          : error;
      }
    });
  }
}
