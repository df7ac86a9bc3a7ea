# The script assigns the _tabrule_ID__ lists above this text, and puts the program's name in place of ID.
# It must run on PowerShell 7.

# Gives the typed word without its quotes, if the last answer still holds: with only more of the word typed.
function global:_tabrule_ID__recall([hashtable] $kept, [string] $raw) {
  if ($raw.Equals($kept.raw)) { return $kept.typed }
  # Any harder quoting is for the program to read.
  if ($null -eq $kept.keep -or $raw -notmatch '^''?([\w ./:=@+-]*)$') { return }
  $typed = $Matches[1]
  if (-not $typed.StartsWith($kept.typed, 'Ordinal') -or ($kept.typed -eq '' -and $typed -match '^-')) { return }
  if ($typed.IndexOfAny($kept.keep.ToCharArray(), $kept.typed.Length) -lt 0) { $typed }
}

function global:_tabrule_ID__complete($command, [int] $cursor) {
  $line = _tabrule_ID__line $command $cursor
  $program = $command.GetCommandName()
  if ($program) { $program = $ExecutionContext.InvokeCommand.GetCommand($program, 'Alias').Definition ?? $program }
  if ($program -notmatch '[/\\]') { $program = $_tabrule_ID__names[0] }
  $place = "$PWD`n$program`n$($line.Before)`n$($line.Later)"
  # The call that reads the line is a new one at each prompt.
  $prompt = (Get-PSCallStack).Where({ $_.Command -eq 'PSConsoleHostReadLine' }, 'First').InvocationInfo
  $kept = $global:_tabrule_ID__kept
  if ($prompt -and [object]::ReferenceEquals($prompt, $kept.prompt) -and $place.Equals($kept.place)) {
    $typed = _tabrule_ID__recall $kept $line.Raw
    $found = if ($null -ne $typed) { _tabrule_ID__show $kept $typed $line }
    # At a miss the program is asked, as it adds some words only where no other fits.
    if ($found) { return $found }
  }
  $global:_tabrule_ID__kept = @{}
  $answer = _tabrule_ID__ask $program $line
  $global:_tabrule_ID__kept = $answer + @{ prompt = $prompt; place = $place; raw = $line.Raw }
  _tabrule_ID__show $answer $answer.typed $line
}

function global:_tabrule_ID($command, [int] $cursor) {
  $found = try { _tabrule_ID__complete $command $cursor } catch { $global:Error.RemoveAt(0) }
  if ($found) { return $found }
  # With no result PowerShell would offer files. An empty one stops that but adds to $Error, so it is the last resort.
  $line = _tabrule_ID__line $command $cursor
  if ($line.Rest -or $line.Raw -match ',|^-.*:') { '' } else { $line.Raw }
}
