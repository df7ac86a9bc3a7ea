# Turns an answer into Nushell's suggestions. Nushell neither filters nor quotes them.

# The rows whose word fits, by the user's settings. Those that start exactly as typed hide the others.
def _tabrule_ID__fitting [answer: record] {
  let exact = $answer.rows | where ($it | str starts-with $answer.typed)
  let settings = $env.config.completions
  if ($exact | is-not-empty) and $settings.algorithm == prefix { return $exact }
  let letters = $answer.typed | split chars | str replace --regex '[\\.+*?()|\[\]{}^$]' '\$0'
  let pattern = match $settings.algorithm {
    fuzzy => ('[^\t]*' + ($letters | str join '[^\t]*'))
    substring => ('[^\t]*' + ($letters | str join))
    _ => ($letters | str join)
  }
  let anyCase = '(?i:' + $pattern + ')'
  let wanted = if $settings.case_sensitive { '^(' + $pattern + '|' + $anyCase + '[^\t]*\ti\t)' } else { '^' + $anyCase }
  $exact ++ ($answer.rows | where $it =~ $wanted and not ($it | str starts-with $answer.typed))
}

# Gives a suggestion for each row that fits, or else those of the other command's line that the answer names.
def _tabrule_ID__show [answer: record, raw: string] {
  let rows = _tabrule_ID__fitting $answer | split column "\t" word flags label description short quoted
  if ($rows | is-empty) {
    if $answer.line? == null { return [] }
    # The places in these count from the start of the other command.
    return ($answer.line | url decode | commandline complete --detailed | each {|found|
      {value: ($found.value + (if $found.value =~ '[/\\]`?$| $' { '' } else { ' ' })), description: $found.description?}
    })
  }
  # Nushell inserts what the texts share, so all are quoted or none, unless the words share no more than is typed.
  let next = $answer.typed | str length --grapheme-clusters
  let share = ($rows.word | str substring --grapheme-clusters $next..$next | uniq | length) == 1
  let inQuotes = ($rows | length) > 1 and ($raw =~ '["\x27`]' or ($share and ($rows | any {|row| '"' in $row.short })))
  $rows | each {|row|
    {
      value: (if $inQuotes { $row.quoted } else { $row.short })
      display_override: $row.label
      description: (if $row.description != '' { $row.description })
    }
  }
}
