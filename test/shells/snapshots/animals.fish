# fish completion for animals, written by tabrule (script format 1).
set -g _tabrule_animals__stamp 'stamp-78b6020f11f0f55b'
set -g _tabrule_animals__names 'animals'
set -g _tabrule_animals__fingerprint '5ddd4e2a'
set -g _tabrule_animals__supervisor 'exec </dev/null 2>/dev/null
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
trap \'stop_below $$; exit 130\' INT HUP TERM
sleep "$seconds" >/dev/null &
timer=$!
{
  "$@"
  kill "$timer"
} &
wait "$timer" && stop_below $$
wait' 'tabrule' '4'
function _tabrule_animals__ask -a program line
    set -l _tabrule_name (string match -rg '\$(\w+)[^$]*$' -- $line)
    set -q _tabrule_name[1]; and set -q $_tabrule_name
    and set -fx TABRULE_VARIABLE "$_tabrule_name=$$_tabrule_name"
    set -fx COMP_LINE $line
    set -fx COMP_POINT
    set -l call $program complete --shell=fish --protocol=1
    if command -q $call[1]; and command -q sh
        command sh -c $_tabrule_animals__supervisor $call
    else if type -q $call[1]
        $call </dev/null
    end
end
function _tabrule_animals__call -a program line
    set -l reply (_tabrule_animals__ask $program $line 2>/dev/null)
    set -l first (contains -i -- \x1e'tabrule 1' $reply); or return
    set -l last (contains -i -- \x1eend $reply); or return
    set -l list $reply[(math $first + 1)]
    set -e reply[$last..-1]
    set -e reply[1..(math $first + 1)]
    switch $list
        case command
            set -l found (complete -C "$reply")
            set -g _tabrule_animals__sorted $found
            set -g _tabrule_animals__kept
        case sorted kept
            set -g _tabrule_animals__$list $reply
    end
end
function _tabrule_animals
    set -g _tabrule_animals__sorted
    set -g _tabrule_animals__kept
    set -l line (commandline -cp | string collect)
    set -l program $_tabrule_animals__names[1]
    set -l typed (string match -- "*/$program" (commandline -cpo))[1]
    if set -q typed[1]
        set typed (string replace -r '^(~|\$HOME)/' "$HOME/" -- $typed)
        test -x $typed; and set program $typed
    end
    _tabrule_animals__call $program "$line"
    return 0
end
for _tabrule_name in $_tabrule_animals__names
    complete -c $_tabrule_name -e
    complete -c $_tabrule_name -f -n _tabrule_animals -a '$_tabrule_animals__sorted'
    complete -c $_tabrule_name -f -n _tabrule_animals -k -a '$_tabrule_animals__kept'
end
set -e _tabrule_name
true
