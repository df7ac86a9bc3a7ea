import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import code from '../../../completions/bash/probe.bash';
import { type Choices, hasOtherNames } from '../installation.js';
import { AS_IN_A_TERMINAL, rcWord, STARTS_AS_LOGIN, xdg } from '../rc-files.js';
import type { Facts, Places, SetupForm } from '../shell.js';

/** Whether a profile sources ~/.bashrc. A comment, a message or a file such as .bashrc.local does not count. */
function readsBashrc(profile: string): boolean {
  const code = profile.replace(/\\\n/g, '').replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|(?<![^\s;])#.*/g, (part) =>
    // Of a quoted text, only a single word can be the file's name.
    /^#|\s/.test(part) ? '' : part.replace(/["']/g, ''),
  );
  const sourced = code.matchAll(
    /(?:^|[;&|{()]|\b(?:then|else|do|builtin|command) )[ \t]*\\?(?:source|\.)[ \t]+([^\s;&|)]+)/gm,
  );
  const bashrc = /(^|[\s=/])\.(\{(\S*,)?)?bashrc(?![\w./-])/;
  // A variable may stand for it, as in a loop over files.
  const inVariable = (code.match(/(\w=|\bfor \w+ in )[^;\n]*/g) ?? []).some((words) => bashrc.test(words));
  return Array.from(sourced).some(([, file = '']) => bashrc.test(file) || (inVariable && /\$\{?\w+\}?$/.test(file)));
}

function bashRcFile(): string {
  const bashrc = join(homedir(), '.bashrc');
  if (!STARTS_AS_LOGIN) return bashrc;
  const profile = ['.bash_profile', '.bash_login', '.profile'].map((name) => join(homedir(), name)).find(existsSync);
  if (profile === undefined) return join(homedir(), '.bash_profile');
  return readsBashrc(readFileSync(profile, 'latin1')) ? bashrc : profile;
}

function places(name: string, facts: Facts, choices: Choices): Places {
  const standard = join(xdg('XDG_DATA_HOME', '.local/share', facts.dataHome), 'bash-completion');
  const chosen = (facts.userFolder ?? process.env.BASH_COMPLETION_USER_DIR)?.split(':').find(isAbsolute);
  const script = join(chosen ?? standard, 'completions', name);
  return {
    script,
    elsewhere: [join(standard, 'completions', name)],
    rcFile: bashRcFile(),
    rcLines: `if [ -n "\${BASH_VERSION-}" ] && [ -r ${rcWord(script)} ]; then . ${rcWord(script)}; fi`,
    loadsByItself: facts.loadsOnDemand && !hasOtherNames(choices) ? 'yes' : 'no',
  };
}

const probe = { args: AS_IN_A_TERMINAL, code };

export const bashSetup: SetupForm = { placesProbe: probe, probe, places, ofTwo: 'last' };
