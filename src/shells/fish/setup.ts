import { join } from 'node:path';
import loader from '../../../completions/fish/loader.fish';
import runnerLoader from '../../../completions/fish/runner-loader.fish';
import code from '../../../completions/fish/probe.fish';
import addedBlock from '../../../completions/fish/rc-block-added.fish';
import dispatcher from '../../../completions/fish/runner-rules.fish';
import { type Choices, hasOtherNames } from '../choices.js';
import { addedLists, asInTerminal, pathWord, xdg } from '../rc-files.js';
import { loaderOf, withoutComments } from '../script.js';
import type { Facts, Places, SetupForm } from '../shell.js';
import { fishString } from './quote.js';

const loaderFor = (name: string): string => loaderOf('fish', name, loader);

/** fish parses all of a file that it reads, so what it must know from its start cannot stand in the script. */
function startCode(name: string, { aliases = [], runners }: Choices): string {
  const wrappers = aliases.map((alias) => `complete -c ${alias} -w NAME`);
  return loaderOf('fish', name, [...(runners ? [runnerLoader, dispatcher] : []), ...wrappers].join('\n'));
}

function places(name: string, facts: Facts, choices: Choices): Places {
  const folder = join(xdg('XDG_CONFIG_HOME', '.config', facts.configHome), 'fish');
  const atTab = { file: join(folder, 'completions', `${name}.fish`), code: loaderFor(name) };
  const atStart = { file: join(folder, 'conf.d', `tabrule-${name}.fish`), code: startCode(name, choices) };
  const scriptIn = (dataHome?: string): string =>
    join(xdg('XDG_DATA_HOME', '.local/share', dataHome), 'tabrule/fish', `${name}.fish`);
  const script = scriptIn(facts.dataHome);
  const word = pathWord(script, fishString);
  const line = `if test -r ${word}; source ${word}; end`;
  return {
    script,
    loaders: hasOtherNames(choices) ? [atTab, atStart] : [atTab],
    elsewhere: [atTab.file, atStart.file, scriptIn('')],
    rcFile: join(folder, 'config.fish'),
    rcLines: line,
    sharing: { rcLines: withoutComments(addedBlock), lists: addedLists('fish', facts), line },
    loadsByItself: true,
  };
}

export const fishSetup: SetupForm = {
  probe: { args: asInTerminal, code },
  places,
  loader: loaderFor,
  needsCommand: true,
  ofTwo: 'both',
};
