import type { Deadline } from '../engine/deadline.js';
import { kill } from '../system/kill.js';

interface SpawnSyncBinding {
  spawn: (options: { timeout?: number | undefined }) => { pid: number; signal: string | null };
}

let lifted = false;

/** Lets tabrule's own clean-up start processes once the deadline has passed. */
export function liftSyncLimit(): void {
  lifted = true;
}

/**
 * Holds `execSync` and its kin to the deadline. While one of them waits, no timer fires and no JavaScript can be
 * interrupted, so the limit has to go in with the call. All of them end in this one binding, whenever and however a
 * provider loads them.
 */
export function limitSyncChildren(deadline: Deadline, beforeEach: () => void): void {
  let binding: SpawnSyncBinding;
  try {
    binding = (process as unknown as { binding(name: string): SpawnSyncBinding }).binding('spawn_sync');
  } catch {
    return;
  }
  const { spawn } = binding;
  binding.spawn = (options) => {
    if (lifted) return spawn(options);
    beforeEach();
    const timeout = Math.min(options.timeout || Infinity, Math.ceil(deadline.millisecondsLeft));
    const result = spawn(Object.assign(options, { timeout, killSignal: 9, detached: true }));
    if (result.pid > 0) kill(-result.pid);
    return result;
  };
}
