import type { Program } from '../callback/program.js';
import { DefinitionError, NoMatchError } from '../grammar/errors.js';
import { allWarnings } from '../rules/check/warnings.js';
import { dispatcher } from '../rules/dispatcher.js';
import type { Loading } from '../setup/files.js';
import { shells } from '../shells/index.js';
import { scriptFor } from '../shells/script.js';
import { writeFully } from '../system/stdout.js';
import { UserError } from '../system/user-error.js';
import { completionRule, type CompletionTask } from './completion-rule.js';
import { helpFor } from './help.js';

/** Carries out `tool completion ...`, and gives the exit status. Only an added program has a `loading`. */
export async function runCompletion(program: Program, argv: readonly string[], loading?: Loading): Promise<number> {
  const command = dispatcher([completionRule()]);
  const help = await helpFor({ name: program.name, root: command.root }, argv);
  if (help !== undefined) {
    writeFully(1, help);
    return 0;
  }
  try {
    const task = (await command.run(argv)) as CompletionTask;
    // The doctor has them among its findings.
    if (task.action !== 'doctor')
      for (const text of await allWarnings(program.root)) writeFully(2, `${program.name}: warning: ${text}\n`);
    if (task.action !== 'print') return await (await import('../setup/index.js')).runSetup(program, task, loading);
    writeFully(1, await scriptFor(await shells[task.shell].tools(), program, task.choices));
    return 0;
  } catch (error) {
    if (!(error instanceof NoMatchError || error instanceof DefinitionError || error instanceof UserError)) throw error;
    writeFully(2, `${program.name}: ${error.message}\n`);
    return error instanceof UserError ? 1 : 2;
  }
}
