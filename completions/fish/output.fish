# Runs the command of an output(), with values from the line.
#
# Reads from its caller:
#   after_cursor   the rest of the line
#   seen           the earlier words, each after the number that the table records it under
#   separators     those of the pairs and lists that the cursor is in
#   has_wild       set if a finished word has yet to be expanded
# Sets in its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
#   stops          if the answer may be reused as more is typed: the characters that end that
# Its functions share:
#   text           the result of the last helper
#   call           the words to run

# Sets text to `=` and a word of a command, to `-` if the word has no value, or to `?` if only the program can tell.
# It reads part, since a group stands once for each value.
function _tabrule_ID__command_word -S -a block
    string match -qr '^(?<tag>\d+) (?<variable>\S+) (?<text>.*)' -- $block
    test $variable != -; and set -qx $variable; and test -n "$$variable"; and set text "=$$variable"
    set -l values
    for each in $seen
        string match -qr "(?s)^$tag (?<noted>.*)" -- $each; and set -a values "=$noted"; and set text $values[-1]
    end
    set -q values[2]; and string match -q '*,' $part; and set text '?'
end

# Usage: PART... Sets call to the words. Gives 2 if there is nothing to run, and 1 if only the program can tell.
function _tabrule_ID__command_words -S
    for part in $argv
        set -l group
        for number in (string split -n , -- $part)
            set -l text $_tabrule_ID__table[$number]
            if not string match -q '=*' -- $text
                set -q has_wild[1]; or string match -qr '\s-' -- "$after_cursor"; and return 1
                _tabrule_ID__command_word $text
                test $text = '?'; and return 1
                string match -q '=-*' -- $text; and return 2
                test $text = -; and not string match -q '*,' $part; and return 2
            end
            set -a group $text
        end
        contains -- - $group; and continue
        for text in $group
            string match -qr '(?s)^=(?<word>.*)' -- $text
            set -a call "$word"
        end
    end
    return 0
end

# Replaces a block by the lines of its command. Fails if only the program can show them.
function _tabrule_ID__run_output -S -a block seconds
    string match -qr '^output (?<numbers>.*)\n(?<header>.*)' -- $block
    command -q bash; or return
    set -l call
    _tabrule_ID__command_words (string split ' ' -- $numbers)
    set -l verdict $status
    set -l at (contains -i -- $block $blocks)
    set blocks[$at] $header
    test $verdict = 0; or return (math 2 - $verdict)
    # A command that failed, or did not end, is a miss: the next TAB asks the program, which says why.
    string match -qr '(?s)^(?!\x1e[1-9])(?<text>.*)\x1e\d+\z' -- (_tabrule_ID__run 0 $seconds $call | string collect)
    or return 0
    string match -qr '[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\x{2028}-\x{202e}\x{2066}-\x{2069}]|(^|[\r\n])~' -- $text; and return 1
    string match -qra '(?<lines>[^\r\n]+)' -- $text
    set -q lines[100001]; or set blocks[$at] (string join \n -- $header $lines | string collect)
    set stops '$'"$(string join '' -- $separators)"
    return 0
end

# Runs the command of each `output` among blocks. They share the time. Fails if an `unless` has a value.
function _tabrule_ID__output -S
    string match -qr '^(output|unless) ' -- $blocks; or return 0
    set -l outputs
    set -l call
    for block in $blocks
        if string match -qr '^unless (?<folder>.*)' -- $block
            _tabrule_ID__command_words $folder; and not set -q call[1]; or return 1
        end
        string match -q 'output *' -- $block; and set -a outputs $block
    end
    for block in $outputs
        _tabrule_ID__run_output $block (math "ceil($_tabrule_ID__seconds / $(count $outputs))"); or return
    end
    return 0
end
