import ask from '../../../completions/powershell/ask.ps1';
import line from '../../../completions/powershell/line.ps1';
import register from '../../../completions/powershell/register.ps1';
import runtime from '../../../completions/powershell/runtime.ps1';
import show from '../../../completions/powershell/show.ps1';
import store from '../../../completions/powershell/store.ps1';
import type { ShellTools } from '../shell.js';
import { powershellString } from './quote.js';
import { powershellSetup } from './setup.js';

const TOO_OLD = 'This completion script needs PowerShell 7 (pwsh).';

export const powershellTools: ShellTools = {
  name: 'powershell',
  command: 'pwsh',
  title: 'PowerShell 7 (pwsh)',
  quote: powershellString,
  loadLine: (command) => `${command} | Out-String | Invoke-Expression`,
  script: {
    runtime: [line, ask, store, show, runtime],
    register,
    // Windows PowerShell 5.1 cannot parse the code, which is one more reason to keep it in a string.
    assemble: ({ id, label, variables, code, registration }) => [
      `if ($PSVersionTable.PSVersion.Major -lt 7) { Write-Warning '${TOO_OLD}' } else { & {`,
      label,
      `$global:${id}__code = @'`,
      variables,
      code,
      "'@",
      registration,
      '} }',
    ],
    assign: (variable, values) => `$global:${variable} = @(${values.map(powershellString).join(', ')})`,
  },
  setup: powershellSetup,
};
