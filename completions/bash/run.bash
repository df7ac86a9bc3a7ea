# shellcheck shell=bash disable=SC2154
# Keeps the last deadline. This must run in a subshell, or in a bash of its own as it does for fish.
#
# Its functions share:
#   start          the seconds that the command has to start, or 0
# Global, each after _tabrule_ID__:
#   setsid         a command that does the work of setsid, where there is none

# Usage: COMMAND... Starts a command in the background, as a session of its own. It then has no terminal on which to ask
# for a password. A function, which may stand for the program, gets only a process group.
_tabrule_ID__start() {
  local detach=(setsid --) file=
  \type -P setsid >/dev/null || { \type -P "$_tabrule_ID__setsid" >/dev/null && detach=("${_tabrule_ID__setsid[@]}"); } || detach=()
  if ((start)) && \declare -F -- "$1" >/dev/null; then
    \set -m
  elif ((${#detach[@]})); then
    # It must be the file that bash has remembered, as it would be for Enter. The first way spares a process.
    if ((BASH_VERSINFO[0] >= 4)) && { \hash -t -- "$1" >/dev/null || \hash -- "$1"; }; then file=${BASH_CMDS[$1]}; fi
    \set -- exec "${detach[@]}" "${file:-$(\type -P -- "$1")}" "${@:2}"
  else
    \set -m -- exec -- "$@"
  fi
  "$@" &
}

# Usage: COMMAND... Runs a command, prints \036 and its status, and leaves nothing of its process group behind.
_tabrule_ID__supervise() {
  # The program gets a moment to end those of its children that have left the group. Under job control, bash 3.2 would
  # give the terminal to sleep, and the user's shell would then exit. For a job, a bash that is not interactive
  # would signal the group in which it believes the job to be, hence disown.
  \trap '\set +m; \disown; \kill -TERM -- -$!; \command sleep 0.2; \kill -KILL -- -$!; \exit 143' HUP INT QUIT TERM
  # A reply has an end of its own, and the program closes the pipe when it has written that.
  \trap '\exec >/dev/null' USR1
  _tabrule_ID__start "$@"
  \wait $!
  \printf '\036%s' $?
  \wait $!
  \kill -KILL -- -$!
}

# Usage: SECONDS. Passes on the rest of descriptor 3, up to 16 MiB. A timed read would take it a byte at a time.
_tabrule_ID__relay() {
  \exec 4>&1
  \eval '\read -r -t $(($1 > 1 ? $1 : 1)) < <(\exec head -c 16777216 5>&1 <&3 >&4)'
  \kill $!
}

# Usage: START SECONDS COMMAND... Prints what the command has printed in time. With START, it has so many seconds to
# print a first \036, and SECONDS count from there. A dot then stands for any text in front of that.
_tabrule_ID__run() {
  local start=$1 seconds=$2 text='' first=(-N 1024)
  \shift 2
  # In POSIX mode, bash before 5.1 cannot even parse a process substitution, hence each eval.
  \set +eum +o posix
  \eval '\exec 3< <(_tabrule_ID__supervise "$@")'
  # shellcheck disable=SC2064 # it is this process that must end
  \trap "\\kill $! 2>/dev/null" EXIT
  # In bash 3.2, Ctrl-\ would skip that trap, and the supervisor cannot catch it.
  \trap '\exit 131' QUIT
  local LC_ALL=C supervisor=$!
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 401)); then first=(-d '' -n 1024); fi
  if ((start)); then
    \read -r -t "$start" -d $'\036' -u 3 text || \return
    \kill -USR1 "$supervisor"
    \printf '%s\036' "${text:+.}"
  fi
  SECONDS=0
  if IFS= \read -r -t "$seconds" "${first[@]}" -u 3 text; then
    \printf %s "$text"
    _tabrule_ID__relay $((seconds - SECONDS))
  else
    \printf %s "$text"
    if [[ $text == *$'\036end\n' ]]; then \trap - EXIT; fi
  fi
  # The program goes on to fill its cache, and keeps that deadline itself.
  if ((start)) && [[ $text == $'tabrule 2\nlater '* ]]; then \kill -KILL "$supervisor"; fi
}
