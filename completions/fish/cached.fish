# Stores cached answers, and reuses them from one prompt to the next. docs/protocol.md has their form.
#
# Reads from its caller:
#   raws           the finished words, as they were typed
#   after_cursor   the rest of the line
# Sets in its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
# Its functions share:
#   text           the result of the last helper
# Global, each after _tabrule_ID__:
#   answers        five items for each, the newest first: its three first lines, its circumstances and its blocks

# Sets text to the present state of what this first line of an answer names.
function _tabrule_ID__circumstances -S -a header
    set text ''
    for each in (string split ' ' -- $header)[5..]
        switch $each
            case -
                set text "$text$raws"\t"$after_cursor"
            case '*'
                set -qx $each; and set text "$text$$each"
        end
        set text $text\x1f
    end
end

# Stores a cached answer in front of the 15 before it.
function _tabrule_ID__store -S -a block
    set -l text
    string match -qr '(?s)^(?<header>[^\n]*)\n(?<file>[^\n]*)\n(?<folder>[^\n]*)\n(?<words>.*)' -- $block
    _tabrule_ID__circumstances $header
    set -g _tabrule_ID__answers $header $file $folder $text "$words" $_tabrule_ID__answers[..75]
end

# Adds the words of the answer that a block names, under that block's second line. Fails if none holds.
function _tabrule_ID__add_answer -S -a block
    set -l text
    string match -qr '^cached (?<name>.*)\nwords -(?<form>.*)' -- $block
    # A file's time and its age add up to the present, which spares a process from fish 3.6 on.
    builtin -q path; and set -l times (path mtime / 2>/dev/null; path mtime -R / 2>/dev/null)
    set -q times[2]; or set -l times (command date +%s) 0
    set -l now (math $times[1] + $times[2])
    set -l at -4
    while set at (math $at + 5); and set -q _tabrule_ID__answers[$at]
        string match -qr "^answer $name (?<since>\d+) (?<until>\d+)" -- $_tabrule_ID__answers[$at]; or continue
        set -l answer $_tabrule_ID__answers[$at..(math $at + 4)]
        test $now -ge $since -a $now -lt $until -a -e $answer[2]; or continue
        contains -- $answer[3] . (builtin realpath . 2>/dev/null); or continue
        _tabrule_ID__circumstances $answer[1]
        test "$text" = $answer[4]; or continue
        string match -qra 'words -(?<flags>n?) 0(?<lines>[^\x1d]*)' -- $answer[5]
        for each in $lines
            set -a blocks "words -$flags[1]$form$each"
            set -e flags[1]
        end
        return 0
    end
    return 1
end

# Replaces each `cached` among blocks. Fails if the program must be asked.
function _tabrule_ID__reuse -S
    string match -q 'cached *' -- $blocks; or return 0
    set -l all $blocks
    set blocks
    for block in $all
        if string match -q 'cached *' -- $block
            _tabrule_ID__add_answer $block; or return
        else
            set -a blocks $block
        end
    end
    return 0
end
