# Runs after the user's profile, and reports what `doctor` needs to know of $env:TABRULE_NAME.

Set-StrictMode -Off
[Console]::OutputEncoding = [System.Text.UTF8Encoding]::new($false)
function _probe($key, $value) { [Console]::Write("`u{1e}$key=$value`u{1e}") }

# The usual cmdlets would each load a module, which takes as long as all else here.
$stamp = $ExecutionContext.SessionState.PSVariable.GetValue("${env:TABRULE_ID}__stamp")
_probe stamp $stamp
if ($stamp) { _probe ours yes }
if ($stamp -and -not $env:TABRULE_BRIEF) {
  # Whenever the script is asked, it stores its answer.
  try { $null = TabExpansion2 "$env:TABRULE_NAME " ($env:TABRULE_NAME.Length + 1) } catch { }
  if ($null -eq (Get-Variable -Name "${env:TABRULE_ID}__last_answer" -ValueOnly)) {
    _probe other 'a completer that is registered after the script'
  }
}
if ($ExecutionContext.InvokeCommand.GetCommand($env:TABRULE_NAME, 'Function')) { _probe kind function }
# Windows spells it Path.
foreach ($variable in [Environment]::GetEnvironmentVariables().GetEnumerator()) {
  _probe "env_$($variable.Key -replace '^path$', 'PATH')" $variable.Value
}
_probe finished yes
