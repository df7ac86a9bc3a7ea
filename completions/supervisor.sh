# shellcheck shell=sh
# Usage: sh -c "$supervisor" tabrule SECONDS COMMAND...
# Runs the callback for every shell. Node keeps its own deadline, but cannot if the program hangs before tabrule
# starts or blocks in a system call. Then, and on Ctrl-C, this ends it with all that it started.

exec </dev/null 2>/dev/null
seconds=$1
shift
command -v sleep >/dev/null || exec "$@"

stop_below() {
  for child in $(cat /proc/"$1"/task/*/children || pgrep -P "$1"); do
    stop "$child"
  done
}

stop() {
  stop_below "$1"
  kill -9 "$1"
}

trap 'stop_below $$; exit 130' INT HUP TERM
sleep "$seconds" >/dev/null &
timer=$!
{
  "$@"
  kill "$timer"
} &
wait "$timer" && stop_below $$
wait
