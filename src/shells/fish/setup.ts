import { join } from 'node:path';
import code from '../../../completions/fish/probe.fish';
import { AS_IN_A_TERMINAL, xdg } from '../rc-files.js';
import type { Places, SetupForm } from '../shell.js';

function places(name: string): Places {
  const folder = join(xdg('XDG_CONFIG_HOME', '.config'), 'fish');
  const script = join(folder, 'completions', `${name}.fish`);
  return { script, elsewhere: [], rcFile: join(folder, 'config.fish'), loadsByItself: 'yes' };
}

export const fishSetup: SetupForm = { probe: { args: AS_IN_A_TERMINAL, code }, places, lastWins: false };
