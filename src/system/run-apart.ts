// Runs programs for `install` and `doctor`. These are part of an author's bundle, which holds no other package.
import { spawn } from 'node:child_process';
import { endGroup, endGroupWith, HAS_GROUPS } from './process-group.js';
import { MOST_BYTES } from './sizes.js';

export interface Ended {
  readonly stdout: string;
  readonly stderr: string;
  readonly timedOut: boolean;
  /** Why it could not be started. */
  readonly failure?: string;
}

/** Runs a program away from the terminal, which an interactive shell would take over. Its process group ends with it. */
export async function runApart(
  file: string,
  args: readonly string[],
  {
    env,
    seconds,
    cwd,
  }: { readonly env: NodeJS.ProcessEnv; readonly seconds: number; readonly cwd?: string | undefined },
): Promise<Ended> {
  const isBatch = process.platform === 'win32' && /\.(cmd|bat)$/i.test(file);
  // Windows runs such a file only through its command interpreter.
  const [command, words] = isBatch
    ? [process.env.ComSpec ?? 'cmd.exe', ['/d', '/s', '/c', `"${[file, ...args].map((it) => `"${it}"`).join(' ')}"`]]
    : [file, args];
  const settings = { env, cwd, detached: HAS_GROUPS, windowsVerbatimArguments: isBatch };
  const ended = { stdout: '', stderr: '', timedOut: false };
  let child;
  try {
    child = spawn(command, words, { ...settings, stdio: ['ignore', 'pipe', 'pipe'] });
  } catch (error) {
    // Node and Deno can forbid a program to start any other.
    return { ...ended, failure: (error as Error).message };
  }
  endGroupWith(child);
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text: string) => {
      ended[stream] += text;
      if (ended[stream].length < MOST_BYTES) return;
      endGroup(child);
      child[stream].destroy();
    });
  }
  const timer = setTimeout(() => {
    ended.timedOut = true;
    endGroup(child);
  }, seconds * 1000);
  child.on('error', ({ message }) => (ended.stderr += message));
  await new Promise((resolve) => child.on('close', resolve));
  clearTimeout(timer);
  return ended;
}
