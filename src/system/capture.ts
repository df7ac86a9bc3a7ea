// Runs commands at a TAB, under its deadline. run-apart.ts and run-program.ts serve the other commands.
import { builtin } from './builtins.js';
import { spawnable } from './find-command.js';
import { endGroup, HAS_GROUPS } from './process-group.js';
import { MOST_BYTES } from './sizes.js';

export interface Captured {
  readonly stdout: string;
  readonly stderr: string;
  /** Null if a signal ended it. */
  readonly status: number | null;
}

export interface CaptureSettings {
  readonly cwd: string;
  readonly signal: AbortSignal;
  readonly env?: NodeJS.ProcessEnv | undefined;
}

/** Runs a command with no shell, no input and no terminal. Nothing that it started outlives it or the signal. */
export function capture(command: string, args: readonly string[], settings: CaptureSettings): Promise<Captured> {
  const { cwd, signal, env = process.env } = settings;
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const file = spawnable(command);
    if (file === undefined) throw new Error(`${command}: not found`);
    const child = builtin('node:child_process').spawn(file, args, {
      cwd,
      // Other programs take these to mean that they are being asked for completions.
      env: Object.fromEntries(Object.entries(env).filter(([name]) => !name.startsWith('COMP_'))),
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: HAS_GROUPS,
    });
    const abandon = (reason: Error): void => {
      endGroup(child);
      child.stdout.destroy();
      child.stderr.destroy();
      reject(reason);
    };
    const onAbort = (): void => {
      abandon(signal.reason as Error);
    };
    signal.addEventListener('abort', onAbort);

    let size = 0;
    const [stdout = [], stderr = []] = [child.stdout, child.stderr].map((stream) => {
      const chunks: Buffer[] = [];
      stream.on('data', (chunk: Buffer) => {
        chunks.push(chunk);
        size += chunk.length;
        if (size > MOST_BYTES) abandon(new RangeError(`${command} printed more than 16 MiB`));
      });
      return chunks;
    });
    child.on('error', (error: NodeJS.ErrnoException) => {
      reject(error.code === 'ENOENT' ? new Error(`${command}: not found`) : error);
    });
    child.on('exit', () => {
      endGroup(child);
    });
    child.on('close', (status) => {
      signal.removeEventListener('abort', onAbort);
      resolve({ stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString(), status });
    });
  });
}
