import { capture, type CaptureSettings } from '../../../system/capture.js';
import type { Invocation, Script } from './spec.js';

export function invocationOf(script: Script): Invocation {
  if (typeof script === 'string') return { command: 'sh', args: ['-c', script] };
  return 'command' in script ? script : { command: script[0] ?? '', args: script.slice(1) };
}

/** Fig's executeCommand. Old specs pass a string for a shell, and get its output alone. */
export async function execute(
  script: Script,
  { cwd: here, signal }: CaptureSettings,
  onFailure?: () => void,
): Promise<unknown> {
  const { command, args = [], cwd = here, env } = invocationOf(script);
  const result = await capture(command, args, { cwd, signal, env: { ...process.env, ...env } });
  if (result.status !== 0) onFailure?.();
  const stdout = result.stdout.replace(/^\n+|\n+$/g, '');
  return typeof script === 'string' ? stdout : { ...result, stdout };
}

/** Runs a spec's own code, and gives up on it and on the commands that it started when the time is over. */
export async function within<T>(
  milliseconds: number,
  work: (signal: AbortSignal) => Promise<T>,
  outer?: AbortSignal,
): Promise<T> {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      reject(new Error(`no answer within ${milliseconds / 1000} s`));
    }, milliseconds).unref();
  });
  try {
    return await Promise.race([work(AbortSignal.any([controller.signal, ...(outer ? [outer] : [])])), expiry]);
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
