import { join } from 'node:path';
import loader from '../../../completions/fish/loader.fish';
import runnerLoader from '../../../completions/fish/runner-loader.fish';
import code from '../../../completions/fish/probe.fish';
import dispatcher from '../../../completions/fish/runner-rules.fish';
import { type Choices, hasOtherNames } from '../installation.js';
import { AS_IN_A_TERMINAL, xdg } from '../rc-files.js';
import { loaderOf } from '../script.js';
import type { Facts, Places, SetupForm } from '../shell.js';

const loaderFor = (name: string): string => loaderOf('fish', name, loader);

/** fish parses all of a file that it reads, so what it must know from its start cannot stand in the script. */
function startCode(name: string, { aliases = [], runners }: Choices): string {
  const wrappers = aliases.map((alias) => `complete -c ${alias} -w NAME`);
  return loaderOf('fish', name, [...(runners ? [runnerLoader, dispatcher] : []), ...wrappers].join('\n'));
}

function places(name: string, facts: Facts, choices: Choices): Places {
  const folder = join(xdg('XDG_CONFIG_HOME', '.config'), 'fish');
  const atTab = { file: join(folder, 'completions', `${name}.fish`), code: loaderFor(name) };
  const atStart = { file: join(folder, 'conf.d', `tabrule-${name}.fish`), code: startCode(name, choices) };
  const scriptIn = (dataHome?: string): string =>
    join(xdg('XDG_DATA_HOME', '.local/share', dataHome), 'tabrule/fish', `${name}.fish`);
  return {
    script: scriptIn(facts.dataHome),
    loaders: hasOtherNames(choices) ? [atTab, atStart] : [atTab],
    elsewhere: [atTab.file, atStart.file, scriptIn('')],
    rcFile: join(folder, 'config.fish'),
    loadsByItself: 'yes',
  };
}

export const fishSetup: SetupForm = {
  probe: { args: AS_IN_A_TERMINAL, code },
  places,
  loader: loaderFor,
  ofTwo: 'both',
};
