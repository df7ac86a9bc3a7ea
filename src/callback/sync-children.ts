import childProcess from 'node:child_process';
import { syncBuiltinESMExports } from 'node:module';
import type { Deadline } from '../engine/deadline.js';
import { kill } from '../system/kill.js';

type SyncCall = (command: string, ...rest: unknown[]) => unknown;

/**
 * Holds `execSync` and its kin to the deadline, where no shell does. While one of them waits, no timer fires and no
 * JavaScript can be interrupted, so the limit has to go in with the call. Gives a function that lifts it again.
 */
export function limitSyncChildren(deadline: Deadline, beforeEach: () => void): () => void {
  const { execSync, execFileSync, spawnSync } = childProcess;
  const originals = { execSync, execFileSync, spawnSync };
  const limited =
    (call: SyncCall): SyncCall =>
    (command, ...rest) => {
      beforeEach();
      const given = rest.find((it) => it instanceof Object && !Array.isArray(it)) as { timeout?: number } | undefined;
      const timeout = Math.min(given?.timeout || Infinity, Math.ceil(deadline.millisecondsLeft));
      let ended: unknown;
      try {
        return (ended = call(command, ...rest.filter(Array.isArray), {
          ...given,
          timeout,
          killSignal: 9,
          detached: true,
        }));
      } catch (error) {
        throw (ended = error);
      } finally {
        const { pid } = Object(ended) as { pid?: number };
        if (pid) kill(-pid);
      }
    };
  const install = (calls: object): void => {
    Object.assign(childProcess, calls);
    syncBuiltinESMExports();
  };
  install(Object.fromEntries(Object.entries(originals).map(([name, call]) => [name, limited(call)])));
  return () => {
    install(originals);
  };
}
