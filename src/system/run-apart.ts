import { spawn } from 'node:child_process';
import { kill } from './kill.js';
import { MOST_BYTES } from './sizes.js';

export interface Ended {
  readonly stdout: string;
  readonly stderr: string;
  readonly timedOut: boolean;
}

export interface Bounds {
  readonly seconds: number;
  /** It is ended when it has printed so many characters. */
  readonly mostOutput?: number;
  readonly cwd?: string;
  readonly signal?: AbortSignal;
}

/** Runs a program away from the terminal, which an interactive shell would take over. Its process group ends with it. */
export async function runApart(
  file: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv,
  { seconds, mostOutput = MOST_BYTES, cwd, signal }: Bounds,
): Promise<Ended> {
  const isWindows = process.platform === 'win32';
  const settings = {
    env,
    cwd,
    detached: !isWindows,
    windowsVerbatimArguments: isWindows && /\.(cmd|bat)$/i.test(file),
  };
  // Windows runs such a file only through its command interpreter.
  const [command, words] = settings.windowsVerbatimArguments
    ? [process.env.ComSpec ?? 'cmd.exe', ['/d', '/s', '/c', `"${[file, ...args].map((it) => `"${it}"`).join(' ')}"`]]
    : [file, args];
  const child = spawn(command, words, { ...settings, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = { stdout: '', stderr: '', timedOut: false };
  const stop = (): void => {
    if (child.pid) kill(-child.pid);
    // A daemon that it started may still hold the pipes.
    setTimeout(() => [child.stdout.destroy(), child.stderr.destroy()], 200).unref();
  };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text: string) => {
      ended[stream] = (ended[stream] + text).slice(0, mostOutput);
      if (ended[stream].length === mostOutput) stop();
    });
  }
  signal?.addEventListener('abort', stop);
  const timer = setTimeout(() => {
    ended.timedOut = true;
    stop();
  }, seconds * 1000);
  child.on('exit', stop).on('error', ({ message }) => (ended.stderr += message));
  await new Promise((resolve) => child.on('close', resolve));
  clearTimeout(timer);
  signal?.removeEventListener('abort', stop);
  return ended;
}
