import { join } from 'node:path';
import places from '../../../completions/nushell/places.nu';
import probe from '../../../completions/nushell/probe.nu';
import { xdg } from '../rc-files.js';
import type { SetupForm } from '../shell.js';

/** The flags with a value that leave it interactive. */
const TAKES_VALUE = /^(-[a-z]*[em]|--(execute|(env-|plugin-)?config|table-mode|log-level))$/;

export const nushellSetup: SetupForm = {
  placesProbe: { args: () => ['--no-config-file', '--commands'], code: places },
  // Only this way of giving it code loads the autoload folders first.
  probe: { args: () => ['--no-history', '--execute'], code: probe },
  places(name, facts) {
    const data = facts.data ?? join(xdg('XDG_DATA_HOME', '.local/share'), 'nushell');
    const rcFile = facts.config ?? join(xdg('XDG_CONFIG_HOME', '.config'), 'nushell', 'config.nu');
    return { script: join(data, 'vendor', 'autoload', `${name}.nu`), elsewhere: [], rcFile, loadsByItself: true };
  },
  runsScript: (args) => args.some((arg, at) => !arg.startsWith('-') && !TAKES_VALUE.test(args[at - 1] ?? '')),
  ofTwo: 'either',
};
