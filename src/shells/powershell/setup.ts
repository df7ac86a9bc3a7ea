import { join } from 'node:path';
import places from '../../../completions/powershell/places.ps1';
import probe from '../../../completions/powershell/probe.ps1';
import { inHome } from '../../system/home.js';
import { xdg } from '../rc-files.js';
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
    return {
      script,
      elsewhere: [],
      rcFile: facts.profile ?? join(xdg('XDG_CONFIG_HOME', '.config'), PROFILE),
      // Test-Path would load a module at every start.
      rcLines: `if ([System.IO.File]::Exists(${word})) { . ${word} }`,
      loadsByItself: false,
    };
  },
  runsScript: (args) =>
    !args.some((arg) => /^-noe/i.test(arg)) && args.some((arg) => /^-(c|f|command|file)$|\.ps1$/i.test(arg)),
  ofTwo: 'last',
};
