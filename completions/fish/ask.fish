# Gets blocks from the program.
#
# Reads from its caller:
#   line           the line up to the cursor
#   after_cursor   the rest of the line
#   program        the command to call back
#   untrusted      set if the table may be out of date
#   afresh         set at a second TAB on a miss
# Sets in its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
#   stops          if the answer may be reused as more is typed: the characters that end that
#   seen           the earlier words, each after the number that the table records it under
#   reload         set if the installed script has been written again
# Global, each after _tabrule_ID__:
#   installed      the id of the release that an installed script was made from
#   tried          the last release for which this shell has asked to have the script written again
#   run_code       the code of bash/run.bash

# Usage: START SECONDS COMMAND... Runs a command under the last deadline. That takes bash, as fish has no timed read.
function _tabrule_ID__run
    command bash -p -c $_tabrule_ID__run_code tabrule $argv </dev/null 2>/dev/null
end

# Prints the program's reply. docs/protocol.md has the request.
function _tabrule_ID__request -a program line after_cursor confirm afresh release
    # The last variable in the line may be one that is not exported.
    set -l _tabrule_name (string match -rg '\$(\w+)[^$]*$' -- $line)
    set -q _tabrule_name[1]; and set -q $_tabrule_name
    and set -fx TABRULE_VARIABLE "$_tabrule_name=$$_tabrule_name"
    # What is past the limit is refused anyway, and could be too long to pass on.
    string match -qr '(?s)^(?<line>.{0,65535}.{0,2})' -- $line
    string match -qr '(?s)^(?<after_cursor>.{0,4096})' -- $after_cursor
    set -fx COMP_LINE $line
    set -fx COMP_POINT
    set -fx TABRULE_LATER $after_cursor
    set -fx TABRULE_PROTOCOL 2
    set -fx TABRULE_FORMAT 5
    set -fx TABRULE_SHELL fish
    set -fx TABRULE_CONFIRM $confirm
    set -fx TABRULE_FINGERPRINT $_tabrule_ID__fingerprint
    set -fx TABRULE_BARE $_tabrule_ID__bare
    set -fx TABRULE_AFRESH $afresh
    set -fx TABRULE_RENEW $release
    set -q _tabrule_ID__saved[1]; and test $program = $_tabrule_ID__names[1]
    and set -fx TABRULE_INSTALLED "$_tabrule_ID__installed $_tabrule_ID__saved"
    set -l seconds (math $_tabrule_ID__seconds + 1 + 20 x (count $release))
    set -l call $program complete
    set -q _tabrule_ID__callback[1]; and set call $_tabrule_ID__callback
    # Only a program that knows no later protocol goes by these flags.
    set -a call --shell=plain --protocol=1
    if not functions -q -- $call[1]; and command -q bash
        set -fx TABRULE_GUARDED 1
        # The script serves every folder, so it is not written in a project's.
        set -q release[1]; and set -p call sh -c 'cd / && exec "$@"' sh
        _tabrule_ID__run 6 $seconds $call
    else if type -q -- $call[1]
        # In one substitution, what a builtin prints can overtake what a program has printed before it.
        set -l printed "$($call </dev/null 2>/dev/null)"
        printf '%s\x1e%s' $printed $status
    end
end

# Sets blocks to the program's answer, and stops to the characters up to which that holds.
function _tabrule_ID__ask -S
    set blocks
    set seen
    set stops
    set -l suspect
    set -l reply ''
    _tabrule_ID__may_start; and set reply (_tabrule_ID__request $program $line "$after_cursor" "$untrusted" "$afresh" | string collect)
    set -l protocol
    string match -qr '(?s)(?:^|\x1e)tabrule (?<protocol>[12])\n(?<text>[^\x1e]*)\n\x1eend' -- $reply
    if not set -q protocol[1]
        # A program that has no such command obeys, or says so. Status 1 and silence may well be a crash.
        if not string match -qr 'tabrule [12]' -- $reply
            string match -qr '\x1e\d\d?$' -- $reply; and set -a _tabrule_ID__failures $suspect
            string match -qr '\x1e0$' -- $reply; and set -a _tabrule_ID__strangers $suspect
            string match -qr '(?s)\x1e2$|.\x1e\d+$' -- $reply; and set -a _tabrule_ID__failures $suspect
        end
        # With no reply, TAB does what it does for any command.
        set blocks files
        return
    end
    set _tabrule_ID__failures
    if test $protocol = 1
        set blocks "words - 0"\n$text
        return
    end
    string match -qra '(?<parts>[^\x1f]+)' -- $text
    for block in $parts
        switch $block
            case stale
                set -g _tabrule_ID__trusted
            case 'release*'
                _tabrule_ID__start_trusting (_tabrule_ID__locate $program) (string split \n -- $block)[2..]
            case 'renew *'
                # The program writes the installed script again, which may take much longer than an answer.
                test "$_tabrule_ID__tried" = $block; and continue
                set -g _tabrule_ID__tried $block
                _tabrule_ID__request $program $line '' '' '' (string sub -s 7 $block) | string match -q reload; and set reload 1
            case reload
                set reload 1
            case 'later *' 'cached *'
                # A program of an earlier release does not say all that its `cached` answer depends on.
            case 'answer *'
                _tabrule_ID__store $block
            case 'keep *'
                string match -qr '^keep (?<stops>.*)' -- $block
            case 'seen*'
                set seen (string split \n -- $block)
            case '*'
                set -a blocks $block
        end
    end
end
