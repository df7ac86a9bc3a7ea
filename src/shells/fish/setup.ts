import { join } from 'node:path';
import loader from '../../../completions/fish/loader.fish';
import code from '../../../completions/fish/probe.fish';
import dispatcher from '../../../completions/fish/runner-rules.fish';
import { type Choices, hasOtherNames } from '../installation.js';
import { AS_IN_A_TERMINAL, xdg } from '../rc-files.js';
import { headingOf, scriptId, withoutComments } from '../script.js';
import type { Facts, Places, SetupForm } from '../shell.js';

/** fish parses all of a file that it reads, so the stub cannot stand in the script. */
function loaderCode(name: string, { aliases = [], runners }: Choices): string {
  const lines = [...(runners ? [loader, dispatcher] : []), ...aliases.map((alias) => `complete -c ${alias} -w NAME`)];
  const text = withoutComments(lines.join('\n')).replaceAll('NAME', name).replaceAll('_tabrule_ID', scriptId(name));
  return `${headingOf('fish', name)}\n${text}\n`;
}

function places(name: string, _: Facts, choices: Choices): Places {
  const folder = join(xdg('XDG_CONFIG_HOME', '.config'), 'fish');
  const atStart = join(folder, 'conf.d', `tabrule-${name}.fish`);
  return {
    script: join(folder, 'completions', `${name}.fish`),
    loader: hasOtherNames(choices) ? { file: atStart, code: loaderCode(name, choices) } : undefined,
    elsewhere: [atStart],
    rcFile: join(folder, 'config.fish'),
    loadsByItself: 'yes',
  };
}

export const fishSetup: SetupForm = { probe: { args: AS_IN_A_TERMINAL, code }, places, lastWins: false };
