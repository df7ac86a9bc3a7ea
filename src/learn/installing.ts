// Gives an added program's script to the shells, and takes it away again.
import { programFrom } from '../adapters/files/from-file.js';
import { programOf } from '../program/program.js';
import { dispatcher } from '../rules/dispatcher.js';
import { installedScripts } from '../setup/files.js';
import { install } from '../setup/install.js';
import { placesFor, probeCompletion } from '../setup/probe.js';
import { rivalOf } from '../setup/rival.js';
import { projectCopy, RUNNER_NAMES, usersEnvironment } from '../setup/runner.js';
import { uninstall } from '../setup/uninstall.js';
import { type ShellName, shells } from '../shells/index.js';
import type { Choices } from '../shells/choices.js';
import { scriptId } from '../shells/script.js';
import { findCommand } from '../system/find-command.js';
import { shown } from '../system/home.js';
import { UserError } from '../system/user-error.js';
import { addedLoading } from './added-loading.js';
import { withOriginal } from './original.js';
import { authorsScript } from './whose-script.js';

export interface InstallTask {
  readonly shells: readonly ShellName[];
  readonly choices: Choices;
  readonly dryRun: boolean;
  readonly force: boolean;
  readonly say: (line: string) => void;
}

function refuse(name: string, what: string): never {
  throw new UserError(`${name} has completion already: ${what}. To use what tabrule learns instead, add --force`);
}

export async function checkUnclaimed(name: string, shell: ShellName): Promise<void> {
  const tools = await shells[shell].tools();
  const facts = await probeCompletion(tools, name);
  if (facts.ours) {
    const [otherFile] = installedScripts(name, (await placesFor(tools, name))());
    refuse(
      name,
      `${shell} loads a script that tabrule wrote for it (${rivalOf(name, { other: scriptId(name), otherFile })})`,
    );
  }
  if (facts.other) refuse(name, `${shell} has one (${rivalOf(name, facts)})`);
}

/** A project's dependency is started through npx and its kin. */
function isOnlyInProject(name: string): boolean {
  return findCommand(name, usersEnvironment().PATH) === undefined && projectCopy(name) !== undefined;
}

export async function installAll(
  name: string,
  file: string,
  { shells: names, choices, dryRun, force, say }: InstallTask,
): Promise<void> {
  const program = withOriginal(await programFrom(file, name));
  for (const shell of await Promise.all(names.map((it) => shells[it].tools()))) {
    const authors = force ? undefined : authorsScript(name, (await placesFor(shell, name))());
    if (authors !== undefined) {
      say(
        `${shown(authors)} was not installed by tabrule add, so it stays. To replace it, run: tabrule add ${name} --shell ${shell.name} --force`,
      );
      continue;
    }
    const choosesRunners = choices.runners === undefined && shell.script.runners && isOnlyInProject(name);
    if (choosesRunners) say(`${name} is this project's, so --runners is on: TAB completes it behind ${RUNNER_NAMES}.`);
    await install({
      program,
      shell,
      dryRun,
      loading: addedLoading,
      choices: choosesRunners ? { ...choices, runners: true } : choices,
      say,
    });
  }
}

export async function uninstallAll(
  name: string,
  { shells: names, dryRun, say }: Omit<InstallTask, 'choices' | 'force'>,
): Promise<void> {
  // Uninstalling needs only the name, so a definition that no longer loads is no obstacle.
  const program = programOf(dispatcher().root, name, {});
  for (const shell of names)
    await uninstall({ program, shell: await shells[shell].tools(), dryRun, choices: {}, loading: addedLoading, say });
}
