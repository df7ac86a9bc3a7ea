// Runs programs for the `tabrule` command. Code in an author's bundle cannot import execa, and uses run-apart.ts.
import type { ChildProcess } from 'node:child_process';
import { constants } from 'node:os';
import { execa } from 'execa';
import { endGroup, endGroupWith, HAS_GROUPS } from './process-group.js';
import { MOST_BYTES } from './sizes.js';

export interface RunSettings {
  readonly seconds: number;
  /** The whole environment. */
  readonly env: NodeJS.ProcessEnv;
  readonly cwd?: string | undefined;
  readonly input?: string;
  /** It is ended when it has printed so many characters. */
  readonly mostOutput?: number;
}

export interface Run {
  readonly stdout: string;
  readonly stderr: string;
  readonly timedOut: boolean;
  /** It printed more than `mostOutput`. */
  readonly wasCut: boolean;
  /** Why it did not end with status 0, if it did not. */
  readonly failure: string | undefined;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const running = new Set<ChildProcess>();

/** Turns a signal into an exit, so that `exit` listeners clean up. Gives a function that undoes this. */
export function exitOnSignals(): () => void {
  const exit = (signal: NodeJS.Signals): void => {
    running.forEach(endGroup);
    process.exit(128 + constants.signals[signal]);
  };
  for (const signal of SIGNALS) process.on(signal, exit);
  return () => {
    for (const signal of SIGNALS) process.off(signal, exit);
  };
}

/** Runs a program in a process group of its own, which ends with it, at the deadline, or at Ctrl-C. */
export async function runProgram(file: string, args: readonly string[], settings: RunSettings): Promise<Run> {
  const { seconds, env, cwd, input, mostOutput = MOST_BYTES } = settings;
  // The terminal sends its Ctrl-C to this process's group alone.
  const restoreSignals = exitOnSignals();
  const subprocess = execa(file, args, {
    ...(input === undefined ? { stdin: 'ignore' } : { input }),
    env,
    extendEnv: false,
    cwd,
    detached: HAS_GROUPS,
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: mostOutput,
    stripFinalNewline: false,
    reject: false,
  });
  const child = subprocess as unknown as ChildProcess;
  running.add(child);
  endGroupWith(child);
  // At the cap, execa closes the pipe and leaves the program running.
  for (const pipe of [child.stdout, child.stderr]) {
    pipe?.on('close', () => {
      if (!pipe.readableEnded && running.has(child)) endGroup(child);
    });
  }
  const result = await subprocess;
  running.delete(child);
  restoreSignals();
  // A program that could not be started has no output at all.
  const { stdout = '', stderr = '' } = result as Partial<Pick<Run, 'stdout' | 'stderr'>>;
  return { stdout, stderr, timedOut: result.timedOut, wasCut: result.isMaxBuffer, failure: result.shortMessage };
}
