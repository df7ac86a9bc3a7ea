# shellcheck shell=bash disable=SC2154
# Tells bash of the script.
#
# It reads _tabrule_ID__names, and shares no other variable.

# Each command sets $_ to its last argument, so the last one here is given what the user's last command left.
_tabrule_ID() {
  local _tabrule_last=$_ _tabrule_status=$?
  _tabrule_ID__complete "${1-}" "$_tabrule_status" || :
  : "$_tabrule_last"
}

\complete -F _tabrule_ID -- "${_tabrule_ID__names[@]}"
