import type { Program } from '../complete/serve.js';
import { writeFully } from '../complete/stdout.js';
import { dispatcher } from '../rules/dispatcher.js';
import { DefinitionError } from '../rules/errors.js';
import { NoMatchError } from '../rules/outcome.js';
import { scriptFor } from '../shells/script.js';
import { completionRule, type CompletionTask } from './completion-rule.js';
import { helpFor } from './help.js';

/** Carries out `tool completion ...`, and gives the exit status. */
export async function runCompletion(program: Program, argv: readonly string[]): Promise<number> {
  const command = dispatcher([completionRule()]);
  const help = await helpFor({ name: program.name, root: command.root }, argv);
  if (help !== undefined) {
    writeFully(1, help);
    return 0;
  }
  try {
    const task = (await command.run(argv)) as CompletionTask;
    writeFully(1, scriptFor(task.shell, program, task));
    return 0;
  } catch (error) {
    if (!(error instanceof NoMatchError || error instanceof DefinitionError)) throw error;
    writeFully(2, `${program.name}: ${error.message}\n`);
    return 2;
  }
}
