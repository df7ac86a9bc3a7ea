# Keeps the last deadline.
#
# Sets in its caller:
#   text           what the command printed
# Its functions share:
#   pid            the process that runs it

# Usage: SIGNAL. Sends it to the group that pid leads. Without job control there is none, and its children must do.
_tabrule_ID__signal() {
  \kill -$1 -- -$pid 2>/dev/null || \command pkill -$1 -P $pid 2>/dev/null
}

# Usage: START SECONDS COMMAND... Sets text to what the command has printed in time, up to 16 MiB, and then \036 and its
# status. With START, it has so many seconds to print a first \036, and SECONDS count from there. Nothing is left of it.
_tabrule_ID__run() {
  local fd pid chunk ended
  local -F SECONDS=0 limit=$(( $1 ? $1 : $2 ))
  local -i waiting=$1 size count
  text=
  {
    \exec {fd}< <(
      \print $sysparams[pid]
      \trap : PIPE
      "${@[3,-1]}" </dev/null 2>/dev/null
      \print -n $'\036'$? 2>/dev/null
      \kill -KILL -- -$sysparams[pid] 2>/dev/null
    )
    \read -u $fd pid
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
