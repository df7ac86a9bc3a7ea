# Stores the last answer, since Nushell asks again at every key while its menu is open, and the cached answers, which last
# past the prompt. A completer can set no variable, so they lie in tables of Nushell's database in memory.

def _tabrule_ID__forget [table: string = _tabrule_ID] {
  try { stor open | query db $'DROP TABLE IF EXISTS ($table)' | ignore }
}

# Adds an answer to a table, which holds the newest 64.
def _tabrule_ID__add_row [table: string, answer: record] {
  try {
    stor open | query db $"CREATE TABLE IF NOT EXISTS ($table) \(place TEXT, answer BLOB)"
    stor open | query db $"INSERT INTO ($table) VALUES \(?, ?)" --params [($answer.place | to json) ($answer | to msgpack)]
    stor open | query db $"DELETE FROM ($table) WHERE rowid <= \(SELECT max\(rowid) FROM ($table)) - 64"
  }
}

# The present state of all that a cached answer depends on, beside its place.
def _tabrule_ID__circumstances [answer: record, program: string] {
  let files = ($answer.files | split row "\t") ++ (%which --all $program | get path)
  let values = $answer.variables | split row "\t" | each {|name| [($env | get --optional $name)] }
  $files | each {|file| try { %ls --directory $file | select name size modified } catch { [] } } | append $values | to nuon
}

def _tabrule_ID__store [answer: record, program: string] {
  _tabrule_ID__forget
  _tabrule_ID__add_row _tabrule_ID $answer
  if $answer.since? == null { return }
  let cached = {typed: $answer.stem, raw: $answer.stem, circumstances: (_tabrule_ID__circumstances $answer $program)}
  _tabrule_ID__add_row _tabrule_ID__lasting ($answer | merge $cached)
}

# Gives an answer for this word, if it still holds: with only more of the word typed.
def _tabrule_ID__narrow [answer: record, raw: string] {
  if $answer.raw == $raw { return $answer }
  let overtime = $answer.later?
  if $overtime != null { return ($answer | update typed ($raw | str replace --all '"' '')) }
  let stops = $answer.keep?
  # Any harder quoting is for the program to read.
  if $stops == null or $raw =~ '[\x27`\\(]' { return null }
  let typed = $raw | str replace --all '"' ''
  if not ($typed | str starts-with $answer.typed) or ($answer.typed == '' and $typed =~ '^-') { return null }
  let more = $typed | str substring ($answer.typed | str length)..
  if ($stops | split chars | any {|stop| $stop in $more }) { null } else { $answer | update typed $typed }
}

# Gives the answers of a table that hold for this line, the newest first.
def _tabrule_ID__recall [table: string, place: list<string>, raw: string] {
  let query = $'SELECT answer FROM ($table) WHERE place = ? ORDER BY rowid DESC'
  try { stor open | query db $query --params [($place | to json)] } catch { [] }
  | each {|row| _tabrule_ID__narrow ($row.answer | from msgpack) $raw }
}
