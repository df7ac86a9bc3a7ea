import { Deadline } from '../engine/deadline.js';
import type { Awaitable } from '../grammar/source.js';
import { interruptAfter } from '../system/interrupt.js';

/** It lets a child that ran out of time be cleared away, and a task that starts late still answer. */
const MARGIN_MILLISECONDS = 150;

/** A deadline that also stops a task which never returns to the event loop, where no timer could fire. */
export class InterruptingDeadline extends Deadline {
  override run<T>(task: () => Awaitable<T>): Promise<T> {
    return super.run(() =>
      interruptAfter(Math.ceil(this.millisecondsLeft) + MARGIN_MILLISECONDS, task, () => this.lateness),
    );
  }
}
