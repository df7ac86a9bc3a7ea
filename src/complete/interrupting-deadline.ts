import { Deadline } from '../rules/deadline.js';
import type { Awaitable } from '../rules/source.js';
import { builtin } from '../values/builtins.js';

const SLOT = Symbol.for('tabrule.task');

/** A deadline that also stops a task which never returns to the event loop, where no timer could fire. */
export class InterruptingDeadline extends Deadline {
  override run<T>(task: () => Awaitable<T>): Promise<T> {
    return super.run(() => {
      Reflect.set(globalThis, SLOT, task);
      try {
        // A task that starts after another has used up the time still gets a moment to answer.
        const timeout = Math.max(this.millisecondsLeft, 100);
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
