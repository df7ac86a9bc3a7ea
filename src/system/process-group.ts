import type { ChildProcess } from 'node:child_process';
import { kill } from './kill.js';

/** On Windows, `detached` would open a console window, and make no group. */
export const HAS_GROUPS = process.platform !== 'win32';

const QUIET_MILLISECONDS = 200;

export function endGroup({ pid }: ChildProcess): void {
  if (pid) kill(-pid);
}

/** A daemon that has left the group may hold the pipes open for good, so they are closed once they are quiet. */
function closeWhenQuiet({ stdout, stderr }: ChildProcess): void {
  const bytesRead = (): number =>
    [stdout, stderr].reduce((sum, pipe) => sum + ((pipe as { bytesRead?: number } | null)?.bytesRead ?? 0), 0);
  const check = (): void => {
    const before = bytesRead();
    // On a busy machine a timer fires before the pipes have been read. Node reads them before it runs an immediate.
    setImmediate(() => {
      if (bytesRead() > before) check();
      else for (const pipe of [stdout, stderr]) pipe?.destroy();
    });
  };
  setTimeout(check, QUIET_MILLISECONDS).unref();
}

/** When the child ends, so does the rest of its process group. All that it has printed is still read. */
export function endGroupWith(child: ChildProcess): void {
  child.on('exit', () => {
    endGroup(child);
    closeWhenQuiet(child);
  });
}
