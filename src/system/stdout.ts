import { builtin } from './builtins.js';

/** Writes all of the text before it returns, so that `process.exit()` cannot cut it. */
export function writeFully(descriptor: number, text: string): void {
  const fs = builtin('node:fs');
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += fs.writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/**
 * Keeps standard output for the reply, and gives the descriptor that now leads there. What providers and their
 * children print goes nowhere, and no child can keep the shell waiting by holding its pipe open.
 */
export function reserveStdout(): number {
  const fs = builtin('node:fs');
  try {
    // Shells give a pipe. A socket cannot be opened again, and a file would lose its place.
    if (fs.fstatSync(1).isFIFO()) {
      const reserved = fs.openSync('/dev/fd/1', fs.constants.O_WRONLY);
      // Node has no dup2(), but open() takes the lowest free number.
      fs.closeSync(1);
      fs.openSync('/dev/null', 'w');
      return reserved;
    }
  } catch {
    // The pipe is another user's, or the system has no /dev/fd.
  }
  process.stdout.write = (): boolean => true;
  return 1;
}
