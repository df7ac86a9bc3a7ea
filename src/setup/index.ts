import type { Program } from '../callback/program.js';
import { type ShellName, shells } from '../shells/index.js';
import type { Choices } from '../shells/choices.js';
import { refuseForeignHome } from '../system/home.js';
import { writeFully } from '../system/stdout.js';
import { currentShell } from './current-shell.js';
import { doctor } from './doctor.js';
import type { Loading } from './files.js';
import { install } from './install.js';
import { underItsNames } from './other-names.js';
import { ownLoading } from './own-loading.js';
import { probeCompletion } from './probe.js';
import { uninstall } from './uninstall.js';

export interface SetupTask {
  readonly action: 'install' | 'uninstall' | 'doctor';
  readonly shell: ShellName | undefined;
  readonly dryRun: boolean;
  /** What the user has not said stays as it was installed. */
  readonly choices: Choices;
}

/** Carries out `install`, `uninstall` or `doctor`, and gives the exit status. */
export async function runSetup(
  program: Program,
  { action, shell: chosen, dryRun, choices }: SetupTask,
  loading: Loading = ownLoading,
): Promise<number> {
  // The doctor starts the user's shell, which writes files of its own.
  if (action !== 'uninstall') refuseForeignHome();
  const say = (line: string): void => {
    writeFully(1, `${line}\n`);
  };
  const { shell, reason } = chosen ? { shell: chosen, reason: undefined } : await currentShell();
  if (reason) say(`Using ${shell}, ${reason}. Choose another with --shell.`);
  const tools = await shells[shell].tools();
  // The program's own name may be no command here, or a function of the shell.
  const isWanted = async (): Promise<boolean> =>
    action === 'uninstall' || (!dryRun && (await probeCompletion(tools, program.name, true)).kind === 'function');
  let isWell = true;
  for (const [at, named] of (await underItsNames(program, isWanted)).entries()) {
    // An alias can have only one completion.
    const own = at ? { ...choices, aliases: undefined } : choices;
    const job = { program: named, shell: tools, dryRun, choices: own, loading, say };
    if (action === 'doctor') isWell = (await doctor(job)) && isWell;
    else await (action === 'install' ? install(job) : uninstall(job));
  }
  return isWell ? 0 : 1;
}
