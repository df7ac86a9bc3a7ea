# The script assigns the _tabrule_ID__ lists above this text, and puts the program's name in place of ID.
# It must run on fish 3.4 and later.

# Drops the last answer.
function _tabrule_ID__forget --on-event fish_prompt --on-event fish_cancel
    set -g _tabrule_ID__kept
    set -g _tabrule_ID__missed
end

# Sets blocks to the last answer, if that still holds: for the same line, with only more of the word typed.
function _tabrule_ID__recall -S
    test "$_tabrule_ID__kept[1]" = $place; or return
    set -l parts (string escape --style=regex -- $_tabrule_ID__kept[2 3])
    test -n "$parts[1]"; or set parts[1] '(?!-)'
    string match -qr -- "^$parts[1]""[^$parts[2]]*\z" $typed; or return
    set seen (string split \n -- $_tabrule_ID__kept[4])
    set blocks $_tabrule_ID__kept[5..]
    return 0
end

# Runs as the condition of the rules below, once for each TAB, and fills their lists. Behind a package runner it is
# given the file that would be started, and the line from the program's name on.
function _tabrule_ID -a copy own
    set -g _tabrule_ID__sorted
    set -g _tabrule_ID__ordered
    set -g _tabrule_ID__files
    set -l line "$(commandline -cp)"
    set -l raw "$(commandline -ct)"
    set -l literal
    _tabrule_ID__literal $line
    # Most versions of fish show a completion nothing after the word at the cursor, but 4.0 does.
    string match -qr -- "(?s)^$literal(?<later>.*)" "$(commandline -p)"
    set -l program $_tabrule_ID__names[1]
    if set -q copy[1]
        set program $copy
        set line $own
    else if string match -q -- "*/$program*" $line
        set -l typed (string match -- "*/$program" (commandline -cpo)[1] | string replace -r '^(~|\$HOME)/' "$HOME/")
        test -x "$typed"; and set program $typed
    end
    set -l raws
    set -l typed
    set -l blocks
    set -l seen
    set -l stops
    set -l separators
    set -l has_wild
    set -l missed
    set -l untrusted
    set -l reload
    set -l asked 1
    _tabrule_ID__lex $line; and set asked
    set -q typed[1]; or set typed $raw
    set -l place "$PWD $program $raws"\t"$later"
    test "$_tabrule_ID__missed" = $place\t$raw; and set asked 1

    if set -q asked[1]; or not _tabrule_ID__recall
        _tabrule_ID__trusts $program; or set untrusted 1
        if test -n "$asked$untrusted"; or not _tabrule_ID__walk; or not _tabrule_ID__output
            set asked 1
            set -g _tabrule_ID__kept
            _tabrule_ID__ask
        end
    end
    set -q stops[1]; and set -g _tabrule_ID__kept $place $typed $stops "$(string join \n -- $seen)" $blocks
    _tabrule_ID__show
    # A miss gives nothing, and then a second TAB on the same line goes to the program.
    set -g _tabrule_ID__missed
    set -q missed[1]; and not set -q asked[1]; and set _tabrule_ID__missed $place\t$raw
    set -q reload[1]; and source $_tabrule_ID__saved
    return 0
end

_tabrule_ID__forget
_tabrule_ID__load (status current-filename)

for _tabrule_name in $_tabrule_ID__names
    complete -c $_tabrule_name -e
    # Autosuggestions run no condition, and would suggest files.
    complete -c $_tabrule_name -f
    complete -c $_tabrule_name -n _tabrule_ID -a '$_tabrule_ID__sorted'
    # This stands between the two, so that one of them has run the function first.
    complete -c $_tabrule_name -n 'set -q _tabrule_ID__files[1]' -F
    complete -c $_tabrule_name -n _tabrule_ID -k -a '$_tabrule_ID__ordered'
end
set -e _tabrule_name
true
