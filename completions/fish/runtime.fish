# The script assigns the _tabrule_ID__ lists above this text, and puts the program's name in place of ID.
# It must run on fish 3.4 and later.

function _tabrule_ID__ask -a program line confirm
    # The last variable in the line may be one that is not exported.
    set -l _tabrule_name (string match -rg '\$(\w+)[^$]*$' -- $line)
    set -q _tabrule_name[1]; and set -q $_tabrule_name
    and set -fx TABRULE_VARIABLE "$_tabrule_name=$$_tabrule_name"
    # What is past the limit is refused anyway, and could be too long to pass on.
    set -fx COMP_LINE (string sub -l 65537 -- $line | string collect)
    set -fx COMP_POINT
    set -l call $program complete
    set -q _tabrule_ID__callback[1]; and set call $_tabrule_ID__callback
    type -q -- $call[1]; and $call --shell=fish --protocol=1 $_tabrule_ID__fingerprint $confirm </dev/null
end

function _tabrule_ID__call -a program line confirm
    set -l reply (_tabrule_ID__ask $program $line $confirm 2>/dev/null)
    set -l first (contains -i -- \x1e'tabrule 1' $reply); or return
    set -l last (contains -i -- \x1eend $reply); or return
    if contains -- \x1estale $reply[-1]
        set -g _tabrule_ID__trusted
    else if set -q confirm[1]
        _tabrule_ID__vouch (_tabrule_ID__locate $program) $reply[(math $last + 2)..]
    end
    set -l list $reply[(math $first + 1)]
    set -e reply[$last..-1]
    set -e reply[1..(math $first + 1)]
    switch $list
        case command
            set -l found (complete -C "$reply")
            set -g _tabrule_ID__sorted $found
            set -g _tabrule_ID__kept
        case sorted kept
            set -g _tabrule_ID__$list $reply
    end
end

# Runs as the condition of the completions below, once for each TAB, and fills their two lists.
function _tabrule_ID
    set -g _tabrule_ID__sorted
    set -g _tabrule_ID__kept
    set -l lines (commandline -cp)
    set -l program $_tabrule_ID__names[1]
    if string match -q -- "*/$program*" $lines
        set -l typed (string match -- "*/$program" (commandline -cpo)[1] | string replace -r '^(~|\$HOME)/' "$HOME/")
        test -x "$typed"; and set program $typed
    end
    set -l confirm
    _tabrule_ID__trusts $program; or set confirm --confirm=1
    not set -q confirm[1]; and not set -q lines[2]; and _tabrule_ID__answer "$lines"
    or _tabrule_ID__call $program (string join \n -- $lines | string collect) $confirm
    return 0
end

_tabrule_ID__load (status current-filename)

for _tabrule_name in $_tabrule_ID__names
    complete -c $_tabrule_name -e
    # Autosuggestions run no condition, and would suggest files.
    complete -c $_tabrule_name -f
    complete -c $_tabrule_name -n _tabrule_ID -a '$_tabrule_ID__sorted'
    complete -c $_tabrule_name -n _tabrule_ID -k -a '$_tabrule_ID__kept'
end
set -e _tabrule_name
true
