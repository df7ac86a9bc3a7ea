import { join } from 'node:path';
import code from '../../../completions/fish/probe.fish';
import { AS_IN_A_TERMINAL, xdg } from '../rc-files.js';
import type { Facts, Places, SetupForm } from '../shell.js';

function places(name: string, _: Facts, runners: boolean): Places {
  const folder = join(xdg('XDG_CONFIG_HOME', '.config'), 'fish');
  const onDemand = join(folder, 'completions', `${name}.fish`);
  const always = join(folder, 'conf.d', `tabrule-${name}.fish`);
  return {
    script: runners ? always : onDemand,
    elsewhere: [onDemand, always],
    rcFile: join(folder, 'config.fish'),
    loadsByItself: 'yes',
  };
}

export const fishSetup: SetupForm = { probe: { args: AS_IN_A_TERMINAL, code }, places, lastWins: false };
