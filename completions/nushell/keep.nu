# Keeps the last answer, since Nushell asks again at every key while its menu is open. A completer can set no
# variable, so the answer lies in a table of Nushell's database in memory.

def _tabrule_ID__forget [] {
  try { stor open | query db 'DROP TABLE IF EXISTS _tabrule_ID' | ignore }
}

def _tabrule_ID__keep [answer: record] {
  _tabrule_ID__forget
  try {
    stor open | query db 'CREATE TABLE _tabrule_ID (answer BLOB)'
    stor open | query db 'INSERT INTO _tabrule_ID VALUES (?)' --params [($answer | to msgpack)]
  }
}

# Gives the last answer, if that still holds: for the same line, with only more of the word typed.
def _tabrule_ID__recall [place: list<string>, raw: string] {
  let answer = try { stor open | query db 'SELECT answer FROM _tabrule_ID' | get 0.answer | from msgpack }
  if $answer == null or $answer.place != $place { return null }
  if $answer.raw == $raw { return $answer }
  # Any harder quoting is for the program to read.
  if $answer.keep? == null or $raw =~ '[\x27`\\(]' { return null }
  let typed = $raw | str replace --all '"' ''
  if not ($typed | str starts-with $answer.typed) or ($answer.typed == '' and $typed =~ '^-') { return null }
  let more = $typed | str substring ($answer.typed | str length)..
  if ($answer.keep | split chars | any {|stop| $stop in $more }) { null } else { $answer | update typed $typed }
}
