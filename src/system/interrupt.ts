import { builtin } from './builtins.js';

const SLOT = Symbol.for('tabrule.task');

/** Runs a task that may never return to the event loop, as a regular expression can. Throws `late` if it takes too long. */
export function interruptAfter<T>(milliseconds: number, task: () => T, late: () => Error): T {
  Reflect.set(globalThis, SLOT, task);
  try {
    return builtin('node:vm').runInThisContext("globalThis[Symbol.for('tabrule.task')]()", {
      timeout: milliseconds,
    }) as T;
  } catch (error) {
    throw (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? late() : error;
  }
}
