import type { Command } from 'commander';
import { DefinitionError } from '../../../grammar/errors.js';
import { HELP_LINE, whenNeeded } from '../entry-point.js';
import type { AdapterSettings } from '../framework.js';
import { addHelpText, labelOf } from './versions.js';

const serve = whenNeeded(() => import('./adapter.js'));

/**
 * Gives a commander program TAB completion. Call it once, after its commands are declared and before `parse()`. It
 * serves `completion` and `complete` and exits; for any other command line it returns.
 */
export async function addCompletion(cli: Command, settings: AdapterSettings = {}): Promise<void> {
  const given = cli as Partial<Command> | undefined;
  if (typeof given?.parseOptions !== 'function' || !Array.isArray(given.commands) || !Array.isArray(given.options)) {
    throw new DefinitionError('addCompletion: expected a Command of commander');
  }
  await serve(cli, settings);
  if (cli.commands.some((command) => labelOf(command).names.includes('completion'))) return;
  // A real command would change how a program without subcommands reads its arguments.
  addHelpText(cli, () => `\n${HELP_LINE} with: ${settings.name ?? labelOf(cli).names[0] ?? ''} completion install`);
}
