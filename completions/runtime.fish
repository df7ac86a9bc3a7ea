# The script assigns the _tabrule_ID__ lists above this text, and puts the program's name in place of ID.
# It must run on fish 3.4 and later.

function _tabrule_ID__ask -a program line
    # The last variable in the line may be one that is not exported.
    set -l _tabrule_name (string match -rg '\$(\w+)[^$]*$' -- $line)
    set -q _tabrule_name[1]; and set -q $_tabrule_name
    and set -fx TABRULE_VARIABLE "$_tabrule_name=$$_tabrule_name"
    set -fx COMP_LINE $line
    set -fx COMP_POINT
    set -l call $program complete --shell=fish --protocol=1
    if command -q $call[1]; and command -q sh
        command sh -c $_tabrule_ID__supervisor $call
    else if type -q $call[1]
        $call </dev/null
    end
end

function _tabrule_ID__call -a program line
    set -l reply (_tabrule_ID__ask $program $line 2>/dev/null)
    set -l first (contains -i -- \x1e'tabrule 1' $reply); or return
    set -l last (contains -i -- \x1eend $reply); or return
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
    set -l line (commandline -cp | string collect)
    set -l program $_tabrule_ID__names[1]
    set -l typed (string match -- "*/$program" (commandline -cpo))[1]
    if set -q typed[1]
        set typed (string replace -r '^(~|\$HOME)/' "$HOME/" -- $typed)
        test -x $typed; and set program $typed
    end
    _tabrule_ID__call $program "$line"
    return 0
end

for _tabrule_name in $_tabrule_ID__names
    complete -c $_tabrule_name -e
    complete -c $_tabrule_name -f -n _tabrule_ID -a '$_tabrule_ID__sorted'
    complete -c $_tabrule_name -f -n _tabrule_ID -k -a '$_tabrule_ID__kept'
end
set -e _tabrule_name
true
