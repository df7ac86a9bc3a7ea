// All that an ordinary run of a program loads. The build keeps it apart from the rest of tabrule.
import { isCallback, startedByScript } from '../../system/script-call.js';
import type { AdapterSettings } from './framework.js';

type Serve<Cli> = (cli: Cli, settings: AdapterSettings) => Promise<void>;

export const HELP_LINE = 'Set up TAB completion';

/** Settings in which an ordinary run could find nothing wrong. */
const PLAIN_SETTINGS = ['name', 'compile', 'deadlineSeconds'];

/** Gives a function that loads an adapter and lets it serve, if the command line or the settings call for that. */
export function whenNeeded<Cli>(load: () => Promise<{ serve: Serve<Cli> }>): Serve<Cli> {
  // Loading starts the timer that ends a callback which never reaches addCompletion.
  if (startedByScript()) void load();
  return async (cli, settings) => {
    const isOurs = process.argv[2] === 'completion' || isCallback(process.argv.slice(2));
    if (isOurs || Object.keys(settings).some((key) => !PLAIN_SETTINGS.includes(key))) {
      await (await load()).serve(cli, settings);
    }
  };
}
