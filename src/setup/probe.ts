import { execa } from 'execa';
import bashProbe from '../../completions/bash/probe.bash';
import fishProbe from '../../completions/fish/probe.fish';
import zshProbe from '../../completions/zsh/probe.zsh';
import zshPlaces from '../../completions/zsh/places.zsh';
import type { ShellName } from '../shells/names.js';
import { scriptId, withoutComments } from '../shells/script.js';
import { findCommand } from '../system/find-command.js';
import { kill } from '../system/kill.js';
import { usersEnvironment } from './runner.js';

/** What a shell reported. `finished` is missing if its rc file hung, or replaced it by another program. */
export type Facts = Readonly<Partial<Record<string, string>>>;

const SECONDS = 20;

/** Terminals on macOS start login shells. */
export const STARTS_AS_LOGIN = process.platform === 'darwin';

export function shellBinary(shell: ShellName): string | undefined {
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
  const child = execa(file, args, { env, extendEnv: false, stdin: 'ignore', detached: true, reject: false });
  const stop = (): void => {
    if (child.pid) kill(-child.pid);
    // A daemon that it started may still hold the pipes.
    setTimeout(() => [child.stdout.destroy(), child.stderr.destroy()], 200).unref();
  };
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    stop();
  }, seconds * 1000);
  child.on('exit', stop);
  const { stdout, stderr } = await child;
  clearTimeout(timer);
  return { stdout, stderr, timedOut };
}

async function ask(shell: ShellName, flags: readonly string[], code: string, env: NodeJS.ProcessEnv): Promise<Facts> {
  const binary = shellBinary(shell);
  if (!binary) return {};
  const args = [...flags, ...(STARTS_AS_LOGIN ? ['-l'] : []), '-i', '-c', withoutComments(code)];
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

/** Asks the user's shell where it looks for completions. */
export async function probePlaces(shell: ShellName): Promise<Facts> {
  if (shell === 'fish') return {};
  return shell === 'bash' ? ask(shell, [], bashProbe, { TABRULE_ID: '' }) : ask(shell, ['-f'], zshPlaces, {});
}

/** Asks the user's shell how it would complete a command. */
export async function probeCompletion(shell: ShellName, name: string): Promise<Facts> {
  const env = { TABRULE_NAME: name, TABRULE_ID: scriptId(name) };
  return ask(shell, [], { bash: bashProbe, zsh: zshProbe, fish: fishProbe }[shell], env);
}
