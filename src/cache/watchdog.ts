// A thread that keeps the limits of overtime, since a provider that waits in `execSync`, or loops, lets no timer fire.
// It sends the reply, and at last ends the process. Nothing imports this file: the build embeds it in overtime.ts.
import { builtin } from '../system/builtins.js';
import { kill } from '../system/kill.js';
import type { WatchdogData } from './overtime.js';

const { hasReplied, descriptor, reply, replyAt, endAt } = builtin('node:worker_threads').workerData as WatchdogData;

function sendReply(): void {
  if (Atomics.exchange(hasReplied, 0, 1)) return;
  const fs = builtin('node:fs');
  try {
    fs.writeSync(descriptor, reply);
    fs.closeSync(descriptor);
  } catch {
    // The shell no longer listens.
  }
}

function endWithDescendants(pid: number): void {
  const { stdout } = builtin('node:child_process').spawnSync('pgrep', ['-P', String(pid)], { env: process.env });
  for (const child of String(stdout).match(/\d+/g) ?? []) endWithDescendants(Number(child));
  kill(pid);
}

setTimeout(sendReply, replyAt - Date.now());
setTimeout(endWithDescendants, endAt - Date.now(), process.pid);
