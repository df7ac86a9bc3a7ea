# shellcheck shell=bash disable=SC2154
# Runs a command under the shell's deadline. _run must be called in a subshell, or in a bash of its own as it is for fish.
# Three processes take part: _run reads with a timeout, _supervise ends the command when _run is gone, and the command.
#
# Its functions share:
#   start          the seconds that the program has to start, or 0 for the command of an `output`
# Sets in its caller:
#   file           the result of _hashed
# Global, each after _tabrule_ID__:
#   setsid         a command that does the work of setsid, where there is none

# Usage: COMMAND. Sets file to the one that bash has remembered for it, and that Enter would run, or else to nothing.
_tabrule_ID__hashed() {
  file=
  # BASH_CMDS saves a subshell, but bash 3.2 lacks it.
  if ((BASH_VERSINFO[0] >= 4)); then
    file=${BASH_CMDS[$1]-}
  elif \hash -t -- "$1" >/dev/null 2>&1; then
    file=$(\hash -t -- "$1")
  fi
}

# Usage: COMMAND... Starts a command in the background, as a session of its own. It then has no terminal on which to ask
# for a password.
_tabrule_ID__start() {
  local detach=() file=
  if \type -P setsid >/dev/null; then
    detach=(setsid --)
  elif \type -P "$_tabrule_ID__setsid" >/dev/null; then
    detach=("${_tabrule_ID__setsid[@]}")
  fi
  if ((start)) && \declare -F -- "$1" >/dev/null; then
    # A function stands for the program. It can have only a process group, which job control gives it.
    \set -m
  elif ((${#detach[@]})); then
    # setsid would search PATH anew, so it is given bash's own choice. Hashing the command saves the subshell of `type`.
    if \hash -t -- "$1" >/dev/null || \hash -- "$1"; then _tabrule_ID__hashed "$1"; fi
    \set -- exec "${detach[@]}" "${file:-$(\type -P -- "$1")}" "${@:2}"
  else
    # Nothing here can start a session, so a process group must do.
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
  # USR1 cuts the first wait short, while the command still runs.
  \wait $!
  \kill -KILL -- -$!
}

# Usage: SECONDS. Passes on the rest of descriptor 3, up to 16 MiB. A timed read would take it a byte at a time.
_tabrule_ID__relay() {
  \exec 4>&1
  # head copies from 3 to 4, and holds the pipe of `read` open as 5. So `read` returns when head ends, or the time does.
  \eval '\read -r -t $(($1 > 1 ? $1 : 1)) < <(\exec head -c 16777216 5>&1 <&3 >&4)'
  \kill $!
}

# Usage: START SECONDS COMMAND... Prints what the command has printed in time. With START, it has so many seconds to
# print a first \036, and SECONDS count from there. A dot then stands for any text in front of that.
_tabrule_ID__run() {
  local start=$1 seconds=$2 text='' first_kib=(-N 1024)
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 401)); then first_kib=(-d '' -n 1024); fi
  \shift 2
  # In POSIX mode, bash before 5.1 cannot even parse a process substitution, hence each eval.
  \set +eum +o posix
  \eval '\exec 3< <(_tabrule_ID__supervise "$@")'
  # However this ends, by the deadline or by Ctrl-C, the supervisor is told to end the command.
  # shellcheck disable=SC2064 # it is this process that must end
  \trap "\\kill $! 2>/dev/null" EXIT
  # In bash 3.2, Ctrl-\ would skip that trap, and the supervisor cannot catch it.
  \trap '\exit 131' QUIT
  local LC_ALL=C supervisor=$!

  # Wait for the frame to start. The supervisor then lets go of the pipe, so that it closes with the reply.
  if ((start)); then
    \read -r -t "$start" -d $'\036' -u 3 text || \return
    \kill -USR1 "$supervisor"
    \printf '%s\036' "${text:+.}"
  fi

  # Most replies end within the first KiB, and then need no process to relay them.
  SECONDS=0
  if IFS= \read -r -t "$seconds" "${first_kib[@]}" -u 3 text; then
    \printf %s "$text"
    _tabrule_ID__relay $((seconds - SECONDS))
  else
    \printf %s "$text"
    # After a whole reply, the program is left to exit by itself.
    if [[ $text == *$'\036end\n' ]]; then \trap - EXIT; fi
  fi

  # In overtime, the program goes on to fill its cache under a deadline of its own. KILL runs no trap that would end it.
  if ((start)) && [[ $text == $'tabrule 2\nlater '* ]]; then \kill -KILL "$supervisor"; fi
}
