import { DefinitionError } from '../../../grammar/errors.js';
import { whenNeeded } from '../entry-point.js';
import type { AdapterSettings } from '../framework.js';

const serve = whenNeeded(() => import('./adapter.js'));

/**
 * Gives TAB completion to a program that uses `parseArgs` of `node:util`. Call it once with the same config, before
 * `parseArgs()`. It serves `completion` and `complete` and exits; for any other command line it returns.
 */
export async function addCompletion(cli: object, settings: AdapterSettings = {}): Promise<void> {
  const given: unknown = cli;
  const keys = ['options', 'args', 'strict', 'allowPositionals', 'allowNegative', 'tokens'];
  const isObject = typeof given === 'object' && given !== null && !Array.isArray(given);
  if (!isObject || (Object.keys(given).length > 0 && !keys.some((key) => key in given))) {
    throw new DefinitionError('addCompletion: expected the config of util.parseArgs, such as { options }');
  }
  await serve(cli, settings);
}
