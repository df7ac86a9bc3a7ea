import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import type { Choices } from '../shells/choices.js';
import { scriptId, withoutComments } from '../shells/script.js';
import type { Facts, Finding, Places, Probe, ShellTools } from '../shells/shell.js';
import { findCommand } from '../system/find-command.js';
import { runApart } from '../system/run-apart.js';
import { type NewTerminal, newTerminalFor } from './new-terminal.js';
import { usersEnvironment } from './runner.js';

const SECONDS = 20;

export function shellBinary({ name, command: shell = name }: ShellTools): string | undefined {
  const login = process.env.SHELL ?? '';
  return (login.endsWith(`/${shell}`) ? findCommand(login) : undefined) ?? findCommand(shell);
}

const terminals = new Map<string, Promise<NewTerminal>>();

/** It is worked out once, since on macOS that takes a `ps` for each process above this one. */
export function terminalFor({ name }: ShellTools): Promise<NewTerminal> {
  const terminal = terminals.get(name) ?? newTerminalFor(name);
  terminals.set(name, terminal);
  return terminal;
}

/** In a project's folder, a version manager would put that project's programs on PATH. */
function startingFolder(): string | undefined {
  return existsSync(homedir()) ? homedir() : undefined;
}

async function ask(shell: ShellTools, probe: Probe, own: NodeJS.ProcessEnv, isLogin?: boolean): Promise<Facts> {
  const binary = shellBinary(shell);
  if (!binary) return {};
  const { env, logins } = await terminalFor(shell);
  const args = [...probe.args(isLogin ?? logins[0]), withoutComments(probe.code)];
  const { stdout, failure } = await runApart(binary, args, {
    env: { ...env, ...own },
    seconds: SECONDS,
    cwd: startingFolder(),
  });
  if (failure !== undefined) return { failure };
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

/** Asks the user's shell where it looks for the completion of a command. The answer serves for other commands too. */
export async function placesFor(
  shell: ShellTools,
  name: string,
): Promise<(choices?: Choices, command?: string) => Places> {
  const { placesProbe } = shell.setup;
  const configHome = (await terminalFor(shell)).env.XDG_CONFIG_HOME ?? '';
  const facts = { configHome, ...(placesProbe && (await ask(shell, placesProbe, { TABRULE_ID: '' }))) };
  return (choices = {}, command = name) => shell.setup.places(command, facts, choices);
}

/**
 * Asks a new shell how it would complete a command, in each way in which the user starts one. Gives what the first says
 * that has not loaded the script, if there is one. `isBrief` is for a caller that wants to know only that.
 */
export async function probeCompletion(shell: ShellTools, name: string, isBrief = false): Promise<Facts> {
  const own = { TABRULE_NAME: name, TABRULE_ID: scriptId(name), TABRULE_BRIEF: isBrief ? '1' : '' };
  const { logins } = await terminalFor(shell);
  const all = await Promise.all(logins.map((isLogin) => ask(shell, shell.setup.probe, own, isLogin)));
  return all.find(({ ours }) => !ours) ?? all[0] ?? {};
}

/** Why a shell has reported nothing. */
export function unfinished({ name }: ShellTools, { failure }: Facts): Required<Finding> {
  if (failure !== undefined)
    return { text: `a new ${name} cannot be started: ${failure}`, fix: `let this program start ${name}` };
  const fix = 'look in its rc file for a command that waits, exits or starts another shell';
  return { text: `a new ${name} did not get through its rc file`, fix };
}
