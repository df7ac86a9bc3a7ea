# shellcheck shell=bash
# Keeps the last deadline. This must run in a subshell, or in a bash of its own as it does for fish.

# Runs a command in a process group of its own, prints \036 and its status, and leaves nothing of that group behind.
_tabrule_ID__supervise() {
  \set -m
  # The program gets a moment to end those of its children that have left the group.
  \trap '\kill -TERM -- -$!; \command sleep 0.2; \kill -KILL -- -$!; \exit' HUP INT TERM
  "$@" &
  # A reply has an end of its own, and the program closes the pipe when it has written that.
  if ((start)); then \exec >/dev/null; fi
  \wait $!
  \printf '\036%s' $?
  \kill -KILL -- -$!
}

# Usage: START SECONDS COMMAND... Prints what the command has printed in time, up to 16 MiB. With START, it has so many
# seconds to print a first \036, and SECONDS count from there.
_tabrule_ID__run() {
  local start=$1 seconds=$2 text='' all=(-N 16777216)
  \shift 2
  \set +eu
  \exec 3< <(_tabrule_ID__supervise "$@")
  \trap '\kill $! 2>/dev/null' EXIT
  local LC_ALL=C
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 401)); then all=(-d ''); fi
  if ((start)); then \read -r -t "$start" -d $'\036' -u 3 || \return; fi
  IFS= \read -r -t "$seconds" "${all[@]}" -u 3 text
  \printf %s "$text"
  if [[ $text == *$'\036end\n' ]]; then \trap - EXIT; fi
}
