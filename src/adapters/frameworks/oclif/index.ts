import { whenNeeded } from '../entry-point.js';
import type { AdapterSettings } from '../framework.js';
import { loaderFor } from './config.js';

const serve = whenNeeded(() => import('./adapter.js'));

/**
 * Gives an oclif program TAB completion. Call it once in the program's `bin` file, before `execute()` or `run()`, with
 * a loaded Config or with the root as a path or `import.meta.url`. It serves `completion` and `complete` and exits; for
 * any other command line it returns.
 */
export async function addCompletion(cli: object | string, settings: AdapterSettings = {}): Promise<void> {
  await serve(loaderFor(cli), settings);
}
