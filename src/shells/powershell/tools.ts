import ask from '../../../completions/powershell/ask.ps1';
import line from '../../../completions/powershell/line.ps1';
import prelude from '../../../completions/powershell/prelude.ps1';
import runtime from '../../../completions/powershell/runtime.ps1';
import show from '../../../completions/powershell/show.ps1';
import type { ShellTools } from '../shell.js';
import { powershellString } from './quote.js';
import { powershellSetup, PROFILE } from './setup.js';

const TOO_OLD = 'This completion script needs PowerShell 7 (pwsh).';

export const powershellTools: ShellTools = {
  name: 'powershell',
  command: 'pwsh',
  title: 'PowerShell 7 (pwsh)',
  quote: powershellString,
  loadLine: (command) => `${command} | Out-String | Invoke-Expression`,
  script: {
    runtime: [line, ask, show, runtime],
    // Windows PowerShell 5.1 cannot parse the code, so it stands in a string until the version is known.
    assemble: (variables, code) =>
      [
        `if ($PSVersionTable.PSVersion.Major -lt 7) { Write-Warning '${TOO_OLD}' } else { & ([scriptblock]::Create(@'`,
        variables,
        code,
        "'@)) }",
      ].join('\n'),
    assign: (variable, values) => `$global:${variable} = @(${values.map(powershellString).join(', ')})`,
  },
  setup: powershellSetup,
  driver: {
    args: ['-NoLogo', '-NoExit'],
    runsFirst: (file) => ['-Command', `. ${powershellString(file)}`],
    extension: '.ps1',
    source: 'dotnet tool install --global PowerShell, or brew install powershell',
    rcFile: `.config/${PROFILE}`,
    prelude,
    env: { POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' },
    listKeys: '\t\t',
    continuesLines: false,
  },
};
