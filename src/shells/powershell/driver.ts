import prelude from '../../../completions/powershell/prelude.ps1';
import type { DriverForm } from '../driver.js';
import { powershellString } from './quote.js';
import { PROFILE } from './setup.js';

export const powershellDriver: DriverForm = {
  args: ['-NoLogo', '-NoExit'],
  runsFirst: (file) => ['-Command', `. ${powershellString(file)}`],
  extension: '.ps1',
  source: 'dotnet tool install --global PowerShell, or brew install powershell',
  rcFile: `.config/${PROFILE}`,
  prelude,
  env: { POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' },
  listKeys: '\t\t',
  continuesLines: false,
};
