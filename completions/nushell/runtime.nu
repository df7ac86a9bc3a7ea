# The script assigns the _tabrule_ID__ lists above this text, and puts the program's name in place of ID.
# It must run on Nushell 0.114 and later.
#
# The files share no variable but those lists. An answer is a record of `rows`, and a field for each other block of
# the reply. docs/protocol.md says what each holds.

# Nushell cuts an expression into pieces. These are the ones that can be told to belong together.
def _tabrule_ID__line [words: list<string>] {
  $words | window 2 | each {|pair|
    if $pair.0 in ['$env' '$nu'] { '.' + $pair.1 } else if $pair.0 =~ '^-.*=$' and $pair.1 == '(' { '(' } else { ' ' + $pair.1 }
  } | prepend $_tabrule_ID__names.0 | str join
}

# Gives the suggestions for the last of the words, from a stored answer or else from the program.
def _tabrule_ID__complete [command: string, words: list<string>] {
  let raw = $words | last
  # Half an escape arrives apart from its string, and would be replaced alone.
  if $raw =~ '^\\' and ($words | drop | last) =~ '^"([^"\\]|\\.)*$' { return [] }
  let place = [$env.PWD] ++ ($words | drop)
  let isPath = $command =~ '[/\\]' and ($command | path parse).stem == ($_tabrule_ID__names.0 | path parse).stem
  let program = if $isPath { $command | path expand --no-symlink } else { $_tabrule_ID__names.0 }
  let last = _tabrule_ID__recall _tabrule_ID $place $raw | get --optional 0
  let overtime = if $last != null { $last.later? }
  if $overtime != null {
    # Nushell calls at every key, and several times for one. Each call would wait for a provider that is still at work.
    let isAtWork = (^/bin/sh -c 'kill -0 "$1"' sh $overtime | complete).exit_code == 0
    if $isAtWork or (date now) - $last.time < 250ms { return (_tabrule_ID__show $last $raw) }
  } else if $last != null {
    let found = _tabrule_ID__show $last $raw
    # At the first miss the program is asked, as it adds some words only where no other fits.
    if ($found | is-not-empty) or $last.missed { return $found }
  }
  let now = date now | format date '%s' | into int
  for cached in (_tabrule_ID__recall _tabrule_ID__lasting $place $raw) {
    if $now < ($cached.since | into int) or $now >= ($cached.until | into int) { continue }
    if $cached.circumstances != (_tabrule_ID__circumstances $cached $program) { continue }
    let found = _tabrule_ID__show $cached $raw
    if ($found | is-not-empty) { return $found }
  }
  let answer = _tabrule_ID__ask $program (_tabrule_ID__line $words) $raw
  # With no reply, Nushell is left to offer files.
  if $answer == null { return null }
  let found = _tabrule_ID__show $answer $raw
  _tabrule_ID__store ($answer | merge {place: $place, raw: $raw, missed: ($found | is-empty), time: (date now)}) $program
  $found
}

# From 0.116 on, a completer gets its inputs by the names of its parameters. Any other name gets the words.
def _tabrule_ID__pass [completer: closure, words: list<string>, inputs: record] {
  let names = view source $completer | parse --regex '^\{\s*\|(?<list>[^|]*)\|' | get list | str join
    | str replace --all --regex ':\s*\w+(<.*?>+)?' '' | parse --regex '(?<name>\w+)' | get name
  do $completer ...($names | each {|name| [(if $name in $inputs { $inputs | get $name } else { $words })] } | flatten)
}

# Nushell has one completer for all external commands, so the one that was there answers for the others.
$env.config.completions.external.completer = do {
  let earlier = $env.config.completions.external.completer?
  {|place, token?, buffer?|
    # A closure holds a copy for each mention of an outer variable, so that each further script would multiply the cost.
    let previous = $earlier
    let isByName = ($place | describe) =~ '^record'
    let words = if $isByName { $place.command } else { $place }
    let command = $words.0 | str replace --regex '^\^?(["\x27`]?)(.*)\1$' '$2'
    let name = $command | path basename
    if ($name | str replace --regex '(?i)\.(cmd|exe)$' '') in $_tabrule_ID__names or $name in $_tabrule_ID__names {
      # After an error Nushell would offer files.
      try { _tabrule_ID__complete $command $words } catch { [] }
    } else if $previous == null {
      null
    } else if $isByName {
      _tabrule_ID__pass $previous $words {place: $place, token: $token, buffer: $buffer}
    } else {
      do $previous $words
    }
  }
}

# A script that is loaded again starts afresh, as in the other shells.
_tabrule_ID__forget _tabrule_ID__lasting
$env.config.hooks.pre_execution = $env.config.hooks.pre_execution? | append {|| _tabrule_ID__forget }
$env.config.hooks.pre_prompt = $env.config.hooks.pre_prompt? | append {|| _tabrule_ID__forget }
