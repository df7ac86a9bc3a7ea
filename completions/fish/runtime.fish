# The script assigns the _tabrule_ID__ lists above this text, and puts the program's name in place of ID.
# It must run on fish 3.4 and later.
#
# A TAB starts at _tabrule_ID, which declares the variables that the other files share. A function with -S can read and
# set those of its caller.
# Its functions share:
#   line           the line up to the cursor
#   after_cursor   the rest of the line
#   program        the command to call back
#   raw            the word at the cursor, as it was typed
#   typed          the word at the cursor, without its quotes
#   raws           the finished words, as they were typed
#   untrusted      set if the table may be out of date
#   afresh         set at a second TAB on a miss
#   line_key       all but the typed word that an answer depends on
#   blocks         the answer, as blocks that docs/table-form.md describes
#   stops          if the answer may be reused as more is typed: the characters that end that
#   seen           the earlier words, each after the number that the table records it under
#   missed         set if the answer has nothing to say
#   reload         set if the installed script has been written again
#   asked          set if the program is, or has been, asked
# Global, each after _tabrule_ID__:
#   names          the program's name, then its aliases
#   table          the blocks of the table
#   fingerprint    that of the definition which the table was made from
#   seconds        the providers' time
#   file, callback for a definition file: that file, and the command that answers for it
#   bare           set if there are to be no descriptions
#   last_answer    line_key, typed, stops, seen, and then the blocks
#   missed         the line on which the last TAB found nothing
#   sorted         the candidates for fish to sort
#   ordered        those whose order it must keep
#   files          set if fish should add files itself

# Drops the last answer.
function _tabrule_ID__forget --on-event fish_prompt --on-event fish_cancel
    set -g _tabrule_ID__last_answer
    set -g _tabrule_ID__missed
end

# Sets blocks to the last answer, if that still holds: for the same line, with only more of the word typed.
function _tabrule_ID__recall -S
    test "$_tabrule_ID__last_answer[1]" = $line_key; or return
    set -l parts (string escape --style=regex -- $_tabrule_ID__last_answer[2 3])
    test -n "$parts[1]"; or set parts[1] '(?!-)'
    string match -qr -- "^$parts[1]""[^$parts[2]]*\z" $typed; or return
    set seen (string split \n -- $_tabrule_ID__last_answer[4])
    set blocks $_tabrule_ID__last_answer[5..]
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
    string match -qr -- "(?s)^$literal(?<after_cursor>.*)" "$(commandline -p)"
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
    set -l afresh
    set -l reload
    set -l asked 1
    _tabrule_ID__lex $line; and set asked
    set -q typed[1]; or set typed $raw
    set -l line_key "$PWD $program $raws"\t"$after_cursor"
    test "$_tabrule_ID__missed" = $line_key\t$raw; and set asked 1; and set afresh 1

    if set -q asked[1]; or not _tabrule_ID__recall
        _tabrule_ID__trusts $program; or set untrusted 1
        if test -n "$asked$untrusted"; or not _tabrule_ID__walk; or not _tabrule_ID__reuse; or not _tabrule_ID__output
            set asked 1
            set -g _tabrule_ID__last_answer
            _tabrule_ID__ask
        end
    end
    set -q stops[1]; and set -g _tabrule_ID__last_answer $line_key $typed $stops "$(string join \n -- $seen)" $blocks
    _tabrule_ID__show
    # A miss gives nothing, and then a second TAB on the same line goes to the program.
    set -g _tabrule_ID__missed
    set -q asked[1]; and set -q stops[1]; and set missed
    set -q missed[1]; and set _tabrule_ID__missed $line_key\t$raw
    set -q reload[1]; and source $_tabrule_ID__saved
    return 0
end

_tabrule_ID__forget
_tabrule_ID__load (status current-filename)

for _tabrule_name in $_tabrule_ID__names
    # Autosuggestions run no condition, and would suggest files.
    complete -c $_tabrule_name -f
    complete -c $_tabrule_name -n _tabrule_ID -a '$_tabrule_ID__sorted'
    # This stands between the two, so that one of them has run the function first.
    complete -c $_tabrule_name -n 'set -q _tabrule_ID__files[1]' -F
    complete -c $_tabrule_name -n _tabrule_ID -k -a '$_tabrule_ID__ordered'
end
set -e _tabrule_name
true
