# Tells PowerShell of the script. The rest of it waits in a string, and is compiled at the first TAB.
#
# $_tabrule_ID__code holds that string until then.

$global:_tabrule_ID__last_answer = $null
$global:_tabrule_ID__lasting = @()
$names = [System.Collections.Generic.List[string]] $_tabrule_ID__names
# PowerShell does not look through an alias for a completer. Get-Alias would load a module at every start.
foreach ($alias in $ExecutionContext.InvokeCommand.GetCommands('*', 'Alias', $true)) {
  if ($alias.Definition -match "(^|[/\\])$([regex]::Escape($names[0]))(\.(cmd|exe|ps1))?$") { $names.Add($alias.Name) }
}
Register-ArgumentCompleter -Native -CommandName $names -ScriptBlock {
  param($word, $command, $cursor)
  Set-StrictMode -Off
  $ErrorActionPreference = 'Continue'
  if ($global:_tabrule_ID__code) {
    & ([scriptblock]::Create($global:_tabrule_ID__code))
    $global:_tabrule_ID__code = $null
  }
  _tabrule_ID $command $cursor
}
