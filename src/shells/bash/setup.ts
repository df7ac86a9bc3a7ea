import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import code from '../../../completions/bash/probe.bash';
import addedBlock from '../../../completions/bash/rc-block-added.bash';
import { type Choices, hasOtherNames } from '../choices.js';
import { addedLists, asInTerminal, rcWord, xdg } from '../rc-files.js';
import { withoutComments } from '../script.js';
import type { Facts, Places, SetupForm } from '../shell.js';

function profiles(): string[] {
  const all = ['.bash_profile', '.bash_login', '.profile'].map((name) => join(homedir(), name));
  return [...new Set([...all.filter(existsSync), ...all])];
}

function places(name: string, facts: Facts, choices: Choices): Places {
  const standard = join(xdg('XDG_DATA_HOME', '.local/share', facts.dataHome), 'bash-completion');
  const chosen = (facts.userFolder ?? process.env.BASH_COMPLETION_USER_DIR)?.split(':').find(isAbsolute);
  const script = join(chosen ?? standard, 'completions', name);
  const word = rcWord(script);
  return {
    script,
    elsewhere: [join(standard, 'completions', name)],
    rcFile: join(homedir(), '.bashrc'),
    profiles: profiles(),
    rcLines: `if [ -n "\${BASH_VERSION-}" ] && [ -r ${word} ]; then . ${word}; fi`,
    sharing: {
      rcLines: withoutComments(addedBlock),
      lists: addedLists('bash', facts),
      line: `if [[ -r ${word} ]]; then . ${word}; fi`,
    },
    loadsByItself: facts.loadsOnDemand !== undefined && !hasOtherNames(choices),
  };
}

const probe = { args: asInTerminal, code };

export const bashSetup: SetupForm = { placesProbe: probe, probe, places, ofTwo: 'last' };
