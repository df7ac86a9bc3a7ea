# Asks the program. docs/protocol.md has the request and the reply.

# Gives what a program prints in time from its frame on, as UTF-8 whatever the console's code page is.
function global:_tabrule_ID__run([string] $file, [string[]] $arguments, [hashtable] $request) {
  # A session of its own has no terminal on which to ask for a password.
  foreach ($detach in $IsWindows ? @() : (@('setsid', '--'), $_tabrule_ID__setsid)) {
    $found = $ExecutionContext.InvokeCommand.GetCommand($detach[0], 'Application')
    if (-not $found) { continue }
    $file, $arguments = @($found.Path) + $detach[1..$detach.Count] + $file + $arguments
    break
  }
  $start = [System.Diagnostics.ProcessStartInfo]::new($file)
  foreach ($argument in $arguments) { $start.ArgumentList.Add($argument) }
  foreach ($name in $request.Keys) { $start.Environment[$name] = $request[$name] }
  $start.Environment['TABRULE_GUARDED'] = '1'
  # Without this, npm's .cmd shim would run a node.cmd that lies in the user's folder.
  $start.Environment['NoDefaultCurrentDirectoryInExePath'] = '1'
  $folder = $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath
  if ([System.IO.Directory]::Exists($folder)) { $start.WorkingDirectory = $folder }
  $start.RedirectStandardInput = $start.RedirectStandardOutput = $start.RedirectStandardError = $true
  $start.StandardOutputEncoding = [System.Text.UTF8Encoding]::new($false)
  $process = [System.Diagnostics.Process]::Start($start)
  $reply = ''
  try {
    $process.StandardInput.Close()
    $null = $process.StandardError.BaseStream.CopyToAsync([System.IO.Stream]::Null)
    $clock = [System.Diagnostics.Stopwatch]::StartNew()
    do {
      $row = $process.StandardOutput.ReadLineAsync()
      $left = 6000 - $clock.ElapsedMilliseconds
      if ($left -le 0 -or -not $row.Wait([int] $left) -or $null -eq $row.Result) { return '' }
    } until ($row.Result -cmatch '^\x1etabrule \d+$')
    # The providers' time starts with the frame's first line.
    $body = $process.StandardOutput.ReadToEndAsync()
    if ($body.Wait(1000 * (1 + [int] $_tabrule_ID__seconds[0]))) { $reply = $body.Result }
    "$($row.Result)`n$reply"
  } finally {
    # After `later`, the program goes on to fill its cache, and keeps that deadline itself.
    if (-not $reply.StartsWith('later ') -and -not $process.WaitForExit(100)) { $process.Kill($true) }
    $process.Dispose()
  }
}

# A function or a script runs in this process, where no deadline can be kept.
function global:_tabrule_ID__call($command, [string[]] $arguments, [hashtable] $request) {
  $status = $global:LASTEXITCODE
  $encoding = [Console]::OutputEncoding
  $before = @{}
  try {
    foreach ($name in $request.Keys) {
      $before[$name] = [Environment]::GetEnvironmentVariable($name) ?? [NullString]::Value
      [Environment]::SetEnvironmentVariable($name, $request[$name])
    }
    [Console]::OutputEncoding = [System.Text.UTF8Encoding]::new($false)
    (& $command @arguments 2>$null) -join "`n"
  } finally {
    foreach ($name in $before.Keys) { [Environment]::SetEnvironmentVariable($name, $before[$name]) }
    [Console]::OutputEncoding = $encoding
    $global:LASTEXITCODE = $status
  }
}

# Gives all that the program prints for a line.
function global:_tabrule_ID__request([string] $program, [string] $line, [string] $afterCursor, [bool] $isAfresh) {
  # What is past the limit is refused anyway, and could be too long to pass on.
  if ($line.Length -gt 65536) { return '' }
  $request = @{ COMP_LINE = $line; COMP_POINT = 'end'; TABRULE_PROTOCOL = '2'; TABRULE_FORMAT = '5'; TABRULE_SHELL = 'powershell' }
  $request.PWD = $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath
  $request.TABRULE_BARE = "$_tabrule_ID__bare"
  $request.TABRULE_AFRESH = $isAfresh ? '1' : ''
  $request.TABRULE_LATER = $afterCursor.Substring(0, [Math]::Min($afterCursor.Length, 4096))
  # The last variable in the line may be one that is not in the environment.
  if ($line -match '\$\{?(\w+)(?![\w:])[^$]*$') {
    $value = (Get-Variable -Name $Matches[1] -Scope Global -ErrorAction Ignore).Value
    if ($value -is [string] -or $value -is [System.Management.Automation.PathInfo]) {
      $request.TABRULE_VARIABLE = "$($Matches[1])=$value"
    }
  }
  $name, $arguments = if ($_tabrule_ID__callback) { $_tabrule_ID__callback } else { $program, 'complete' }
  # Only a program that knows no later protocol goes by these flags.
  $arguments = @($arguments) + '--shell=plain', '--protocol=1'
  $commands = $ExecutionContext.InvokeCommand
  $command = $commands.GetCommand($name, 'Alias, Function')
  if ($command -is [System.Management.Automation.AliasInfo]) { $command = $command.ResolvedCommand }
  # On Windows this finds npm's .cmd shim, which can be given a deadline, before its .ps1.
  $command ??= $commands.GetCommand($name, 'Application') ?? $commands.GetCommand($name, 'ExternalScript')
  if ($command -is [System.Management.Automation.ApplicationInfo]) { _tabrule_ID__run $command.Path $arguments $request }
  elseif ($command) { _tabrule_ID__call $command $arguments $request }
}

# Gives the answer for a line: the typed word without its quotes, the rows, and the reply's other blocks.
# It has `isMissing` if there is no reply.
function global:_tabrule_ID__ask([string] $program, [hashtable] $line, [bool] $isAfresh) {
  $answer = @{ typed = $line.Raw; rows = @() }
  $reply = [string] (_tabrule_ID__request $program ($line.Before + $line.Raw) $line.AfterCursor $isAfresh)
  if ($reply -cnotmatch '(?m)^\x1etabrule ([12])\n([^\x1e]*)\n\x1eend') { return $answer + @{ isMissing = $true } }
  $rows = $Matches[2].Split("`n")
  if ($Matches[1] -eq '1') {
    # Such a program quotes nothing, and reads the line as bash would. Only plain words are safe.
    if ($line.Raw -notmatch '^[\w/=-]*$') { return $answer }
    $answer.rows = @(foreach ($row in $rows -cmatch '^(?!-[^-\t]*[.:])[\w-][\w./:=@-]*(\t|$)') {
      $word, $description = $row.Split("`t")
      "$word`t-`t$word`t$description`t$word$(if ($word -notmatch '[/=]$') { ' ' })"
    })
    return $answer
  }
  foreach ($block in $rows[0].Split([char] 0x1f)) {
    if ($block -match '^(\w+) (.*)') { $answer[$Matches[1]] = $Matches[2] }
  }
  if ($rows.Count -gt 1) { $answer.rows = $rows[1..($rows.Count - 1)] }
  $answer
}
