# Asks the program. docs/protocol.md has the request and the reply.

# Ends a job, and all the processes below it. A percent sign marks a built-in command whose name people give to an alias
# of their own.
def _tabrule_ID__stop [job: int] {
  mut level = job list | where id == $job | get pids | flatten
  let processes = if ($level | is-empty) { [] } else { %ps | select pid ppid }
  mut found = []
  while ($level | is-not-empty) {
    $found ++= $level
    let parents = $level
    $level = $processes | where ppid in $parents | get pid
  }
  try { job kill $job }
  for pid in $found { try { %kill --force --quiet $pid } }
}

# The words that start a command as a session of its own, which has no terminal on which to ask for a password. A job
# leads a process group, and such a process cannot start a session, so sh stands in between.
def _tabrule_ID__detach [] {
  if $nu.os-info.name == windows { return [] }
  let found = [[setsid '--'] $_tabrule_ID__setsid] | where (%which $it.0 | is-not-empty)
  if ($found | is-empty) { [] } else { ['/bin/sh' '-c' '"$@"; exit' sh] ++ $found.0 }
}

# Gives the lines of a command's frame. It runs as a job, so that the wait for it can end.
def _tabrule_ID__frame [call: list<string>] {
  let waiting = job id
  let tag = random int 1..
  let nowhere = if $nu.os-info.name == windows { 'NUL' } else { '/dev/null' }
  let job = job spawn {
    let rows = try {
      '' | run-external ...$call err> $nowhere | lines
      | skip until {|row| $row =~ '^\x1etabrule [12]$' and (null | job send $waiting --tag $tag; true) }
      | take until {|row| $row == "\u{1e}end" and (null | job send $waiting --tag ($tag - 1); true) }
      | collect
    } catch { [] }
    $rows | job send $waiting --tag $tag
  }
  # The providers' time starts with the frame's first line.
  let seconds = ($_tabrule_ID__seconds.0 | into int) + 1
  let rows = try { job recv --tag $tag --timeout 6sec | default { job recv --tag $tag --timeout ($seconds * 1sec) } }
  if $rows == null {
    _tabrule_ID__stop $job
    # The job may have had its last word meanwhile, and the mailbox is the user's too.
    try { job recv --tag $tag --timeout 50ms }
  }
  let isWhole = try { job recv --tag ($tag - 1) --timeout 0sec; true } catch { false }
  if $isWhole { $rows | default [] } else { [] }
}

# A program that knows only protocol 1 quotes nothing, and reads the line as bash would. Only plain words are safe.
def _tabrule_ID__plain [raw: string] {
  where $it =~ '^(?!.*\.\.\.)[\w-][\w./:=@-]*(\t|$)' and ($it | str starts-with $raw) | each {|row|
    let fields = $row | split row "\t"
    let text = if $fields.0 =~ '[/=]$' { $fields.0 } else { $fields.0 + ' ' }
    [$fields.0 '-' $fields.0 ($fields.1? | default '') $text $text] | str join "\t"
  }
}

# Gives the answer for a line: the typed word without its quotes, the rows, and the reply's other blocks.
# Gives null if there is no reply.
def _tabrule_ID__ask [program: string, line: string, raw: string] {
  let call = if ($_tabrule_ID__callback | is-empty) { [$program complete] } else { $_tabrule_ID__callback }
  # What is past the limit is refused anyway, and could be too long to pass on.
  let request = {
    COMP_LINE: ($line | str substring ..65540), COMP_POINT: '', TABRULE_PROTOCOL: '2', TABRULE_SHELL: nushell, TABRULE_GUARDED: '1'
    TABRULE_FORMAT: '5', TABRULE_BARE: ($_tabrule_ID__bare | str join)
    # Without this, npm's .cmd shim would run a node.cmd that lies in the user's folder.
    NoDefaultCurrentDirectoryInExePath: '1'
  }
  # Only a program that knows no later protocol goes by these flags.
  let frame = with-env $request { _tabrule_ID__frame ((_tabrule_ID__detach) ++ $call ++ ['--shell=plain' '--protocol=1']) }
  if ($frame | is-empty) { return null }
  if $frame.0? != "\u{1e}tabrule 2" { return {typed: $raw, rows: ($frame | skip 1 | _tabrule_ID__plain $raw)} }
  $frame.1 | split row "\u{1f}" | parse --regex '^(?<kind>\w+) (?<text>.*)'
  | reduce --fold {typed: $raw, rows: ($frame | skip 2)} {|block, answer| $answer | upsert $block.kind $block.text }
}
