import { builtin } from './builtins.js';

/** Appends one line to the file that TABRULE_DEBUG names. */
export function debug(event: 'request' | 'provider' | 'reply' | 'error', detail: unknown): void {
  const file = process.env.TABRULE_DEBUG;
  if (!file) return;
  const text = JSON.stringify(detail instanceof Error ? (detail.stack ?? detail.message) : detail);
  try {
    builtin('node:fs').appendFileSync(file, `${new Date().toISOString()} ${process.pid} ${event} ${text}\n`, {
      mode: 0o600,
    });
  } catch {
    // A log that cannot be written must not cost the user a completion.
  }
}
