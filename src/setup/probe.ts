import type { Choices } from '../shells/installation.js';
import { scriptId, withoutComments } from '../shells/script.js';
import type { Facts, Places, Probe, ShellTools } from '../shells/shell.js';
import { findCommand } from '../system/find-command.js';
import { runApart } from '../system/run-apart.js';
import { usersEnvironment } from './runner.js';

const SECONDS = 20;

export function shellBinary({ name, command: shell = name }: ShellTools): string | undefined {
  const login = process.env.SHELL ?? '';
  return (login.endsWith(`/${shell}`) ? findCommand(login) : undefined) ?? findCommand(shell);
}

async function ask(shell: ShellTools, probe: Probe, env: NodeJS.ProcessEnv): Promise<Facts> {
  const binary = shellBinary(shell);
  if (!binary) return {};
  const args = [...probe.args, withoutComments(probe.code)];
  const { stdout } = await runApart(binary, args, { env: { ...usersEnvironment(), ...env }, seconds: SECONDS });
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
