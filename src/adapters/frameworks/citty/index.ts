import { DefinitionError } from '../../../grammar/errors.js';
import { HELP_LINE, whenNeeded } from '../entry-point.js';
import type { AdapterSettings } from '../framework.js';
import type { CittyCommand } from './command.js';

const serve = whenNeeded(() => import('./adapter.js'));

/**
 * Gives a citty program TAB completion. Call it once with the root command, before `runMain()`. It serves `completion`
 * and `complete` and exits; for any other command line it returns.
 */
export async function addCompletion(cli: object, settings: AdapterSettings = {}): Promise<void> {
  const given: unknown = cli;
  const parts = ['meta', 'args', 'subCommands', 'run'];
  if (typeof given !== 'object' || !given || !parts.some((part) => Object.hasOwn(given, part))) {
    throw new DefinitionError('addCompletion: expected the root command of citty, as defineCommand() gives');
  }
  const root = cli as CittyCommand;
  await serve(root, settings);
  // A first subcommand would change how a program reads its arguments, and citty's help has no other place for a line.
  const { subCommands } = root;
  if (typeof subCommands !== 'object' || subCommands instanceof Promise) return;
  if (!Object.keys(subCommands).length || 'completion' in subCommands) return;
  const completion = { meta: { name: 'completion', description: HELP_LINE } };
  Reflect.set(root, 'subCommands', { ...subCommands, completion });
}
