# Stores the last answer until the next prompt, and in $_tabrule_ID__lasting the newest 64 cached answers.

# Gives the typed word without its quotes, if an answer still holds: with only more of the word typed.
function global:_tabrule_ID__recall([hashtable] $answer, [string] $raw) {
  if ($raw.Equals($answer.raw)) { return $answer.typed }
  $stops = $answer.keep
  # Any harder quoting is for the program to read.
  if ($null -eq $stops -or $raw -notmatch '^''?([\w ./:=@+-]*)$') { return }
  $typed = $Matches[1]
  if (-not $typed.StartsWith($answer.typed, 'Ordinal') -or ($answer.typed -eq '' -and $typed -match '^-')) { return }
  if ($typed.IndexOfAny($stops.ToCharArray(), $answer.typed.Length) -lt 0) { $typed }
}

# The present state of all that a cached answer depends on, beside its place.
function global:_tabrule_ID__circumstances([hashtable] $answer, [string] $program) {
  $command = $ExecutionContext.InvokeCommand.GetCommand($program, 'Application').Path
  $files = foreach ($path in ($answer.files.Split("`t") + $command) -match '.') {
    $file = [System.IO.FileInfo]::new($path)
    $path, $file.Exists, $file.Length, $file.LastWriteTimeUtc.Ticks
  }
  $values = foreach ($name in $answer.variables.Split("`t")) { "$([Environment]::GetEnvironmentVariable($name))" }
  ($files + $values) -join "`0"
}

function global:_tabrule_ID__store([hashtable] $answer, [string] $program) {
  $global:_tabrule_ID__last_answer = $answer
  if (-not $answer.since) { return }
  $cached = $answer.Clone()
  $cached.typed = $cached.raw = $answer.stem
  $cached.circumstances = _tabrule_ID__circumstances $answer $program
  $global:_tabrule_ID__lasting = (@($cached) + $global:_tabrule_ID__lasting)[0..63]
}

# Gives the cached answers for a place that are still fresh, the newest first.
function global:_tabrule_ID__fresh([string] $place, [string] $program) {
  $now = [DateTimeOffset]::UtcNow.ToUnixTimeSeconds()
  foreach ($answer in $global:_tabrule_ID__lasting) {
    if (-not $place.Equals($answer.place) -or $now -lt [long] $answer.since -or $now -ge [long] $answer.until) { continue }
    if ($answer.circumstances.Equals((_tabrule_ID__circumstances $answer $program))) { $answer }
  }
}
