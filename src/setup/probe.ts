import { spawn } from 'node:child_process';
import type { Choices } from '../shells/installation.js';
import { scriptId, withoutComments } from '../shells/script.js';
import type { Facts, Places, Probe, ShellTools } from '../shells/shell.js';
import { findCommand } from '../system/find-command.js';
import { kill } from '../system/kill.js';
import { usersEnvironment } from './runner.js';

const SECONDS = 20;

export function shellBinary({ name, command: shell = name }: ShellTools): string | undefined {
  const login = process.env.SHELL ?? '';
  return (login.endsWith(`/${shell}`) ? findCommand(login) : undefined) ?? findCommand(shell);
}

export interface Ended {
  readonly stdout: string;
  readonly stderr: string;
  readonly timedOut: boolean;
}

/** Runs a program away from the terminal, which an interactive shell would otherwise take over. */
export async function runApart(
  file: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv,
  seconds: number,
): Promise<Ended> {
  const isWindows = process.platform === 'win32';
  const settings = { env, detached: !isWindows, windowsVerbatimArguments: isWindows && /\.(cmd|bat)$/i.test(file) };
  // Windows runs such a file only through its command interpreter.
  const [command, words] = settings.windowsVerbatimArguments
    ? [process.env.ComSpec ?? 'cmd.exe', ['/d', '/s', '/c', `"${[file, ...args].map((it) => `"${it}"`).join(' ')}"`]]
    : [file, args];
  const child = spawn(command, words, { ...settings, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = { stdout: '', stderr: '', timedOut: false };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (ended.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (ended.stderr += text));
  const stop = (): void => {
    if (child.pid) kill(-child.pid);
    // A daemon that it started may still hold the pipes.
    setTimeout(() => [child.stdout.destroy(), child.stderr.destroy()], 200).unref();
  };
  const timer = setTimeout(() => {
    ended.timedOut = true;
    stop();
  }, seconds * 1000);
  child.on('exit', stop).on('error', ({ message }) => (ended.stderr += message));
  await new Promise((resolve) => child.on('close', resolve));
  clearTimeout(timer);
  return ended;
}

async function ask(shell: ShellTools, probe: Probe, env: NodeJS.ProcessEnv): Promise<Facts> {
  const binary = shellBinary(shell);
  if (!binary) return {};
  const args = [...probe.args, withoutComments(probe.code)];
  const { stdout } = await runApart(binary, args, { ...usersEnvironment(), ...env }, SECONDS);
  // eslint-disable-next-line no-control-regex -- the separator is one that no rc file prints
  const facts = stdout.matchAll(/\x1e(\w+)=([^\x1e]*)\x1e/g);
  return Object.fromEntries(Array.from(facts, ([, key = '', value]) => [key, value === '' ? undefined : value]));
}

/** The variables that the shell exports, or the user's present ones if it did not say. */
export function environmentIn(facts: Facts): NodeJS.ProcessEnv {
  const exported = Object.entries(facts).filter(([key]) => key.startsWith('env_'));
  if (!exported.length) return usersEnvironment();
  return Object.fromEntries(exported.map(([key, value = '']) => [key.slice('env_'.length), value]));
}

/** Asks the user's shell where it looks for the completion of a command. */
export async function placesFor(shell: ShellTools, name: string): Promise<(choices?: Choices) => Places> {
  const { placesProbe } = shell.setup;
  const facts = placesProbe ? await ask(shell, placesProbe, { TABRULE_ID: '' }) : {};
  return (choices = {}) => shell.setup.places(name, facts, choices);
}

/** Asks the user's shell how it would complete a command. */
export async function probeCompletion(shell: ShellTools, name: string): Promise<Facts> {
  return ask(shell, shell.setup.probe, { TABRULE_NAME: name, TABRULE_ID: scriptId(name) });
}
