# Keeps the last deadline.
#
# Sets in its caller:
#   text           what the command printed
# Its functions share:
#   child          the command's process
#   pid            the process that waits for it
# Global, each after _tabrule_ID__:
#   setsid         a command that does the work of setsid, where there is none

# Usage: PROGRAM ARGUMENT... Becomes that program, as a session of its own. It then has no terminal on which to ask for a
# password.
_tabrule_ID__become() {
  local -a detach=(setsid --)
  [[ ${detach[1]:c} == /* ]] || detach=($_tabrule_ID__setsid)
  [[ ${detach[1]:c} == /* ]] || detach=()
  \exec command $detach "${1:c}" "${@[2,-1]}"
}

# Usage: SIGNAL. Sends it to the command's group. A function is in that of pid, and without job control in none.
_tabrule_ID__signal() {
  \kill -$1 -- -$child 2>/dev/null || \kill -$1 -- -$pid 2>/dev/null || \command pkill -$1 -P $pid,$child 2>/dev/null
}

# Usage: START SECONDS COMMAND... Sets text to what the command has printed in time, up to 16 MiB, and then \036 and its
# status. With START, it has so many seconds to print a first \036, and SECONDS count from there. Nothing is left of it.
_tabrule_ID__run() {
  local fd child pid chunk ended
  local -F SECONDS=0 limit=$(( $1 ? $1 : $2 ))
  local -i waiting=$1 size count
  text=
  {
    \exec {fd}< <(
      \trap : PIPE
      \unsetopt bg_nice
      { \print $sysparams[pid] $sysparams[ppid]; "${@[3,-1]}" } </dev/null 2>/dev/null &
      \wait $!
      \print -n $'\036'$? 2>/dev/null
      \kill -KILL -- -$! -$sysparams[pid] 2>/dev/null
    )
    \read -u $fd child pid
    while (( SECONDS < limit && size <= 16777216 )) && \sysread -i $fd -s 1048576 -c count -t $(( limit - SECONDS )) chunk; do
      text+=$chunk size+=count
      (( waiting )) && [[ $chunk == *$'\036'* ]] && waiting=0 limit=$(( SECONDS + $2 ))
      [[ $chunk == *$'\036'(<->|end$'\n') ]] && ended=1 && break
    done
    # The program goes on to fill its cache, and keeps that deadline itself. Its subshell would hold the terminal.
    (( $1 )) && [[ -n $ended && $text == *$'\036tabrule 2\nlater '* ]] && \kill -KILL $pid 2>/dev/null
    # The pipe closes as the child ends. If its SIGCHLD came later, it could interrupt the drawing of the line.
    [[ -n $ended ]] && \sysread -i $fd -t 0.1 chunk && \sysread -i $fd -t 0.1 chunk
  } always {
    # The program gets a moment to end those of its children that have left the group.
    [[ -n $pid && -z $ended ]] && _tabrule_ID__signal TERM && \command sleep 0.2 && _tabrule_ID__signal KILL
    [[ -n $fd ]] && \exec {fd}<&-
  }
  [[ -n $ended ]]
}

\zmodload zsh/system
