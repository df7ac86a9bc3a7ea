import { DefinitionError } from '../../../grammar/errors.js';
import { HELP_LINE, whenNeeded } from '../entry-point.js';
import type { AdapterSettings } from '../framework.js';
import { registeredCommands } from './commands.js';
import { innerOf, type Instance } from './instance.js';

const serve = whenNeeded(() => import('./adapter.js'));

/**
 * Gives a yargs program TAB completion. Call it once, after its commands are declared and before `parse()`. It serves
 * `completion` and `complete` and exits; for any other command line it returns.
 */
export async function addCompletion(cli: object, settings: AdapterSettings = {}): Promise<void> {
  if (typeof (cli as Partial<Instance> | undefined)?.getStrictCommands !== 'function') {
    throw new DefinitionError('addCompletion: expected an instance of yargs 16 or later, as yargs(argv) gives');
  }
  // The singleton of `require('yargs')` only forwards calls, and any call that chains gives the instance behind it.
  const instance = (cli as Instance).options({});
  await serve(instance, settings);
  const inner = innerOf(instance);
  if (registeredCommands(inner).some(({ names }) => names.includes('completion'))) return;
  inner.getUsageInstance().command('completion', HELP_LINE, false, []);
}
