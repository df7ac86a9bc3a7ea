import { stopDescendants } from '../system/descendants.js';

/** Ends the process, whatever the program has left running. */
export function exit(status: number): never {
  stopDescendants();
  process.exit(status);
}

/** Children may be out of the reach of a signal. Without any, the signal's default is the surer way to end. */
export function watchSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM']) if (!process.listenerCount(signal)) process.on(signal, () => exit(130));
}
