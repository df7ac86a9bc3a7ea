# Runs after the user's configuration, and reports what `doctor` needs to know of $env.TABRULE_NAME.

def _probe [key: string, value: any] {
  print --no-newline $"\u{1e}($key)=($value)\u{1e}"
}

let stamp = scope variables | where name == $"$($env.TABRULE_ID)__stamp" | get 0?.value?.0?
_probe stamp $stamp
# Whenever the script is asked, it leaves its answer in a table.
let answers = $env.TABRULE_BRIEF == '1' or (try {
  $"($env.TABRULE_NAME) " | commandline complete | ignore
  stor open | query db $"SELECT 1 FROM ($env.TABRULE_ID)"; true
} catch { false })
if $stamp != null { _probe ours yes }
# A list of all commands would take longer than the rest.
let own = %which --all $env.TABRULE_NAME | where type not-in [external alias]
if ($own | append (scope externs | where name == $env.TABRULE_NAME) | is-not-empty) {
  _probe other $"a def or an extern named ($env.TABRULE_NAME)"
  if ($own.0?.path? | default '' | path exists) { _probe otherFile $own.0.path }
} else if $stamp != null and not $answers {
  _probe other 'an external completer that is set after the script, in an autoload folder'
}
for variable in ($env | transpose name value) {
  if ($variable.value | describe) == string { _probe $"env_($variable.name)" $variable.value }
}
_probe env_PATH ($env.PATH | str join (char esep))
_probe finished yes
exit
