# Lets the test driver see prompts and read the line. See src/testing/session.ts.

function _driver_signal($text) { [Console]::Write("`e]7770;$text`a") }

function _driver_line {
  $line = $null
  [Microsoft.PowerShell.PSConsoleReadLine]::GetBufferState([ref] $line, [ref] $null)
  $line
}

$global:_driver_prompts = 0
$global:_driver_empty = $false
function prompt {
  # PSReadLine remembers the prompt's row, and the driver moves that to the top after an empty line.
  if ($global:_driver_empty) { [Console]::Write("`e[2J`e[H") }
  $global:_driver_empty = $false
  _driver_signal "prompt $((++$global:_driver_prompts))"
  '>>> '
}

Set-PSReadLineOption -PredictionSource None -HistorySaveStyle SaveNothing -CompletionQueryItems 100000 -BellStyle None
Set-PSReadLineKeyHandler -Chord 'Ctrl+x,a' -Function BeginningOfLine
Set-PSReadLineKeyHandler -Chord 'Ctrl+x,b' -Function BackwardChar
Set-PSReadLineKeyHandler -Chord 'Ctrl+x,k' -ScriptBlock {
  [Microsoft.PowerShell.PSConsoleReadLine]::Replace(0, (_driver_line).Length, '')
}
Set-PSReadLineKeyHandler -Chord 'Ctrl+x,s' -ScriptBlock {
  # The line is not drawn while more keys are waiting.
  [Microsoft.PowerShell.PSConsoleReadLine]::Insert('')
  _driver_signal idle
}
Set-PSReadLineKeyHandler -Chord 'Ctrl+x,l' -ScriptBlock {
  [System.IO.File]::WriteAllText($env:TABRULE_DRIVER_FILE, (_driver_line))
}
Set-PSReadLineKeyHandler -Chord 'Ctrl+x,e' -ScriptBlock {
  $global:_driver_empty = -not (_driver_line)
  $errors = $null
  $null = [System.Management.Automation.Language.Parser]::ParseInput((_driver_line), [ref] $null, [ref] $errors)
  if ($errors) { _driver_signal incomplete } else { [Microsoft.PowerShell.PSConsoleReadLine]::AcceptLine() }
}
