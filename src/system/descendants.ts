import { builtin } from './builtins.js';
import { spawnable } from './find-command.js';
import { kill } from './kill.js';

function childrenOf(pid: number): number[] {
  const fs = builtin('node:fs');
  let listing: string;
  try {
    const tasks = fs.readdirSync(`/proc/${pid}/task`);
    listing = tasks.map((task) => fs.readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8')).join(' ');
  } catch {
    const file = spawnable('pgrep');
    const pgrep = file && builtin('node:child_process').spawnSync(file, ['-P', String(pid)], { encoding: 'utf8' });
    listing = !pgrep || pgrep.error ? '' : pgrep.stdout;
  }
  return listing.split(/\s+/).filter(Boolean).map(Number);
}

function stopBelow(parent: number): void {
  for (const pid of childrenOf(parent)) {
    stopBelow(pid);
    // The negative number reaches those of its group that have lost their parent.
    kill(-pid);
    kill(pid);
  }
}

export function hasChildren(): boolean {
  return process.getActiveResourcesInfo().includes('ProcessWrap');
}

/** Ends the processes that providers left running. */
export function stopDescendants(): void {
  if (hasChildren()) stopBelow(process.pid);
}
