import { join } from 'node:path';
import places from '../../../completions/powershell/places.ps1';
import probe from '../../../completions/powershell/probe.ps1';
import addedBlock from '../../../completions/powershell/rc-block-added.ps1';
import { inHome } from '../../system/home.js';
import { addedLists, xdg } from '../rc-files.js';
import { withoutComments } from '../script.js';
import type { SetupForm } from '../shell.js';
import { powershellString } from './quote.js';

export const PROFILE = 'powershell/Microsoft.PowerShell_profile.ps1';

/** A path as a word of a profile, which people copy between machines. */
function profileWord(path: string): string {
  const relative = inHome(path);
  return relative === undefined ? powershellString(path) : `($HOME + ${powershellString(`/${relative}`)})`;
}

export const powershellSetup: SetupForm = {
  placesProbe: { args: () => ['-NoProfile', '-NonInteractive', '-Command'], code: places },
  probe: { args: () => ['-NonInteractive', '-Command'], code: probe },
  places(name, facts) {
    const script = join(xdg('XDG_DATA_HOME', '.local/share'), 'tabrule', 'powershell', `${name}.ps1`);
    const word = profileWord(script);
    // Test-Path would load a module at every start.
    const line = `if ([System.IO.File]::Exists(${word})) { . ${word} }`;
    return {
      script,
      elsewhere: [],
      rcFile: facts.profile ?? join(xdg('XDG_CONFIG_HOME', '.config'), PROFILE),
      rcLines: line,
      sharing: { rcLines: withoutComments(addedBlock), lists: addedLists('ps1', facts), line },
      loadsByItself: false,
    };
  },
  runsScript: (args) =>
    !args.some((arg) => /^-noe/i.test(arg)) && args.some((arg) => /^-(c|f|command|file)$|\.ps1$/i.test(arg)),
  ofTwo: 'last',
};
