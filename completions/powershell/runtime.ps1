# The script assigns the _tabrule_ID__ lists above this text, and puts the program's name in place of ID.
# It must run on PowerShell 7.
#
# Beside those lists, the files share only the answers of store.ps1. An answer is a table of `rows`, and an entry
# for each other block of the reply. docs/protocol.md says what each holds. A line is what line.ps1 gives.

# Gives the results for the word at the cursor, from a stored answer or else from the program.
function global:_tabrule_ID__complete($command, [int] $cursor) {
  $line = _tabrule_ID__line $command $cursor
  $program = $command.GetCommandName()
  if ($program) { $program = $ExecutionContext.InvokeCommand.GetCommand($program, 'Alias').Definition ?? $program }
  if ($program -notmatch '[/\\]') { $program = $_tabrule_ID__names[0] }
  $place = "$PWD`n$program`n$($line.Before)`n$($line.AfterCursor)"
  # The call that reads the line is a new one at each prompt.
  $prompt = (Get-PSCallStack).Where({ $_.Command -eq 'PSConsoleHostReadLine' }, 'First').InvocationInfo
  $last = $global:_tabrule_ID__last_answer
  if (-not ($prompt -and [object]::ReferenceEquals($prompt, $last.prompt) -and $place.Equals($last.place))) { $last = $null }
  foreach ($stored in @($last) + @(_tabrule_ID__fresh $place $program)) {
    $typed = if ($stored) { _tabrule_ID__recall $stored $line.Raw }
    $found = if ($null -ne $typed) { _tabrule_ID__show $stored $typed $line }
    # At a miss the program is asked, as it adds some words only where no other fits.
    if ($found) { return $found }
  }
  $global:_tabrule_ID__last_answer = @{}
  $overtime = $last.later
  $answer = _tabrule_ID__ask $program $line ($line.Raw.Equals($last.raw) -and $null -eq $overtime)
  _tabrule_ID__store ($answer + @{ prompt = $prompt; place = $place; raw = $line.Raw }) $program
  _tabrule_ID__show $answer $answer.typed $line
}

# The completer. It lets no error through.
function global:_tabrule_ID($command, [int] $cursor) {
  $found = try { _tabrule_ID__complete $command $cursor } catch { $global:Error.RemoveAt(0) }
  if ($found) { return $found }
  if ($global:_tabrule_ID__last_answer.isMissing) { return }
  # With no result PowerShell offers files, which is right only if there was no reply. An empty one stops that
  # but adds to $Error, so it is given only where nothing else will do.
  $line = _tabrule_ID__line $command $cursor
  if ($line.Rest -or $line.Raw -match ',|^-.*:') { '' } else { $line.Raw }
}
