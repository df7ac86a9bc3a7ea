# Finds the blocks that answer a line in the compiled table, which docs/table-form.md describes. A function gives 1 when it
# is unsure, and then the program is asked.
#
# Reads from its caller:
#   raws           the finished words, as they were typed
#   raw            the word at the cursor, as it was typed
#   typed          the word at the cursor, without its quotes
# Sets in its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
#   seen           the earlier words, each after the number that the table records it under
#   separators     those of the pairs and lists that the cursor is in
#   has_wild       set if a finished word has yet to be expanded
#   literal        what _literal last made
# _walk declares these, and any function here may set them:
#   edges          the present state's block of fixed words. The next seven are its other fields
#   on_other       the state after any other word
#   on_wild        the state after a word that has yet to be expanded
#   on_stray       the state after an unknown option, or `skip`, `skip1` or `plain`
#   tag            the number under which a word is recorded here
#   for_word       the offers for a typed word
#   for_dashed     the offers for one that is like an option
#   option_blocks  the blocks of the options that are valid here
#   lenient        set if an unknown or repeated option is passed over
#   found          what _find last found, or the state that _step has reached
#   used           the ids of the options that have been given
#   steps          the values that the last option still takes
#   last           that option's STEPS as the table has them, where `b` lets true or false follow
#   ended          set after `--`
#   attached       the value in the same word as its option
#   value_tag      the number under which the next step's word is recorded
#   for_value      the offers for that word
#   offers         the numbers of the blocks that answer
#   typed_prefix   the start of typed that stays in front of the words, such as `--env=`

# Makes a block the present state.
function _tabrule_ID__enter -S -a block
    set -l others
    set -l states '(?<edges>\S+) (?<on_other>\S+) (?<on_wild>\S+) (?<on_stray>(?<lenient>skip)?\S*)'
    string match -qr "^$states (?<tag>\S+) (?<for_word>\S+) (?<for_dashed>\S+)(?<others>.*)" -- $_tabrule_ID__table[$block]
    string match -qra '(?<option_blocks>\d+)' -- "$others"
end

# Usage: START BLOCK... Sets found to the rest of the first line in the blocks that starts so.
function _tabrule_ID__find -S -a start
    set -l literal "\Q$start\E"
    string match -q -- '*\E*' $start; and _tabrule_ID__literal $start
    string match -qr "\n$literal(?<found>[^\t\n]*)" -- "$_tabrule_ID__table[1 $argv[2..]]"
end

# Uses the option that was found, and sets steps to those of its values. Gives 2 if it cannot stand here.
function _tabrule_ID__use -S
    string match -qr '^. (?<id>\d+) (?:-|(?<list>\S+)) (?<obstacles>\S+)' -- $found
    test "$list" != 1; or return 1
    not set -q lenient[1]; and string match -qr ",($used)," -- $obstacles; and return 2
    set used "$used|$id"
    string match -qra '(?<steps>[a-zA-Z]\d+)' -- "$list"
    set last $list
    return 0
end

# Reads a word that starts with a dash, and sets attached to the value in it, if it has one. Gives 2 as above.
function _tabrule_ID__options -S -a word
    set steps
    string match -qr '(?s)^(?<name>[^=]*)(?:=(?<attached>.*))?' -- $word
    # `--env.x` is of the family `--env.`, unless it is an option itself.
    set -q lenient[1]; and string match -q -- '*.*' $name; and not _tabrule_ID__find $name\t $option_blocks
    and string match -qr '^(?<name>[^.]*\.)' -- $name
    if begin
            not set -q attached[1]; or set -q lenient[1]; or string match -qr '^...' -- $name
        end; and _tabrule_ID__find $name\t $option_blocks
        _tabrule_ID__use; or return
        set -q attached[1]; and not set -q steps[1]; and not set -q lenient[1]; and return 2
    else
        # It may be letters, of which the first that needs a value takes the rest.
        string match -qr '(?s)^-(?<attached>[^-].*)' -- $word; or return 2
        while set -q attached[1]; and not string match -qr '^[aor]' -- "$steps[1]"
            string match -qr '(?s)^(?<letter>.)(?<attached>.+)?' -- $attached
            _tabrule_ID__find -$letter\t $option_blocks; or return 2
            _tabrule_ID__use; or return
        end
    end
    not set -q attached[1]; and string match -q 'a*' -- "$steps[1]"; and set steps
    return 0
end

# Sets value_tag and for_value from the next step's block.
function _tabrule_ID__value -S
    string match -qr '(?<block>\d+)' -- $steps[1]
    string match -qr '(?<value_tag>\S+) (?<for_value>\S+)' -- $_tabrule_ID__table[$block] '0 1'
end

# Gives a word to the next step.
function _tabrule_ID__take -S -a word
    _tabrule_ID__value
    set -a seen "$value_tag $word"
    string match -qi 'm*' -- $steps[1]; or set -e steps[1]
    return 0
end

# Succeeds if the word would be read as an option here.
function _tabrule_ID__is_dashed -S -a word
    test -z "$ended" -a $on_stray != plain; and string match -qr '(?s)^-(?!\.?\d).' -- $word
end

# Sets found as below for a word that starts with a dash. Fails if it is an ordinary word after all.
function _tabrule_ID__step_dashed -S -a word
    set -l before $used
    if set -q ended[1]
        test x$word = x--; or return
        set found 1
        return 0
    end
    test $on_stray != plain; or return
    if test x$word = x--
        set ended 1
        _tabrule_ID__find --\t $edges; or set found
        return 0
    end
    _tabrule_ID__options $word
    switch $status
        case 0
            if set -q attached[1]; and set -q steps[1]
                _tabrule_ID__take $attached
                string match -q 'm*' -- "$steps[1]"; and set steps
            end
            set found
            return 0
        case 1
            set found 1
            return 0
    end
    # No option has this name. A negative number is an ordinary word.
    set used $before
    set steps
    set last
    string match -qr '^(?:skip)?(?<found>\d.*)?' -- $on_stray
    _tabrule_ID__is_dashed $word
end

# Reads a word as it was typed. Sets found to the next state, or to 0 and any program's name if another command starts here.
function _tabrule_ID__step -S -a raw
    set -l word $raw
    set -l wild
    if string match -qr -- '^~|["\'\\\\$(*?{]' $raw
        set word "$(string unescape -- $raw)"
        _tabrule_ID__expands $raw; and set wild 1; and set has_wild 1
    end
    if set -q last[1]
        set found
        contains -- $last/$word b/true b/false; and set last; and return 0
        set last
    end
    if set -q steps[1]
        # An option ends the values that may be left out. Any other word is the next value.
        string match -qr '^[OoMm]' -- $steps[1]; and _tabrule_ID__is_dashed $word; and set steps
        set found
        set -q steps[1]; and _tabrule_ID__take $word; and return 0
    end
    string match -qr '(?s)^-.' -- $word; and _tabrule_ID__step_dashed $word; and return 0
    set -a seen "$tag $word"
    if set -q wild[1]
        set found $on_wild
    else if not _tabrule_ID__find $word\t $edges
        set found $on_other
    end
end

# Adds blocks for the options that can still be given. Second spellings wait for a dash.
function _tabrule_ID__offer_options -S
    set -l lines (string split \n -- $_tabrule_ID__table[1 $option_blocks])
    set -l kinds - m
    string match -q -- '-*' $typed; and set kinds - '[ms]' -r r
    string match -qr '^[^\t]*\tn ' -- $lines; and set -a kinds -n n
    while set -q kinds[1]
        set -a blocks (string join \n -- "words $kinds[1] 0" (string replace -rf "^(.*)\t$kinds[2] \S+ \S+ (?!\S*,($used),)\S+(\t.*)" '$1$3' -- $lines) | string collect)
        set -e kinds[1 2]
    end
end

# Sets offers to the list for a typed word that starts with a dash.
function _tabrule_ID__dashed -S
    set -l before $used
    set offers $for_dashed
    _tabrule_ID__find $typed $option_blocks; and return
    _tabrule_ID__options $typed
    switch $status
        case 1
            return 1
        case 2
            string match -q -- '*=*' $typed; and string match -q '*1' $on_stray; and return 1
        case 0
            if not set -q attached[1]
                # A cluster is no option's name, but it is a whole word.
                set -a blocks "words - 0"\n$typed\t
            else if set -q steps[1]
                set typed_prefix (string sub -l (math (string length -- $typed) - (string length -- $attached)) -- $typed)
                set -a blocks "kept $typed_prefix"
                _tabrule_ID__value
                set offers $for_value
            end
    end
    set used $before
    return 0
end

# Follows the typed word into a pair or a list, and adds the blocks for the part at the cursor.
function _tabrule_ID__part -S -a block
    set -l fields
    set -l rest
    string match -qra '\G ?(?<fields>\S+)' -- $_tabrule_ID__table[$block]
    set -l offers $fields[3]
    set -l typed_prefix $typed_prefix
    set -a separators $fields[2]
    _tabrule_ID__literal $typed_prefix
    string match -qr -- "(?s)^$literal(?<rest>.*)" $typed
    while string match -qr -- "(?s)^(?<item>.*?)\Q$fields[2]\E(?<rest>.*)" "$rest"
        set typed_prefix $typed_prefix$item$fields[2]
        if test $fields[1] = pair
            _tabrule_ID__literal "$fields[5] $item$fields[2]"
            set -q seen[1]; and set -a seen (string replace -rf -- "^$literal" "$fields[4] " $seen)
            _tabrule_ID__find $item\t $block; and set offers $found; or set offers $fields[6]
            break
        end
        set -a seen "$fields[4] $item"
        set fields[5] (math $fields[5] - 1)
    end
    test $fields[1]/$fields[5] = list/0; and set offers $fields[6]
    set -a blocks "kept $typed_prefix"
    _tabrule_ID__offer $offers
end

# Adds the blocks of a list of offers.
function _tabrule_ID__offer -S -a list
    set -l numbers
    string match -qra '(?<numbers>\w+)' -- $list
    contains 1 $numbers; and return 1
    for number in $numbers
        if test $number = o
            set -q ended[1]; or _tabrule_ID__offer_options
        else if string match -qr '^(pair|list) ' -- $_tabrule_ID__table[$number]
            _tabrule_ID__part $number; or return
            set -a blocks "kept $typed_prefix"
        else
            set -a blocks $_tabrule_ID__table[$number]
        end
    end
    return 0
end

# Walks the finished words, and sets blocks to those that answer the typed one.
function _tabrule_ID__walk -S
    set -l edges
    set -l on_other
    set -l on_wild
    set -l on_stray
    set -l tag
    set -l for_word
    set -l for_dashed
    set -l option_blocks
    set -l lenient
    set -l steps
    set -l found
    set -l value_tag
    set -l for_value
    set -l last
    set -l ended
    set -l attached
    set -l offers
    set -l typed_prefix ''
    set -l used 0
    set -l rest $raws
    _tabrule_ID__enter 2
    for word in $raws
        _tabrule_ID__step $word
        switch "$found"
            case '0*'
                set blocks "command $(count $rest last) $(string sub -s 2 $found)"
                return 0
            case 1
                return 1
            case ''
            case '*'
                _tabrule_ID__enter $found
        end
        set -e rest[1]
    end

    set -l dashed $typed
    test "x$typed" = x-; and set dashed --
    string match -qr '^[OoMm]' -- "$steps[1]"; and _tabrule_ID__is_dashed $dashed; and set steps
    if set -q steps[1]
        _tabrule_ID__value
        set offers $for_value
    else if not _tabrule_ID__is_dashed $dashed
        set offers $for_word
        string match -q -- '-*' $typed; and set -a offers o
        not set -q raws[1]; and string match -qr '^[^-]' -- $typed; and set -a offers $_tabrule_ID__table[4]
    else if test "x$typed" = x-
        set offers $for_dashed
    else
        _tabrule_ID__dashed; or return
    end
    _tabrule_ID__offer "$offers"; or return
    # What a variable stands for may fit words that its name does not.
    not string match -qr '(?<!\\\\)\$' -- $raw; or not _tabrule_ID__expands $raw; or string match -qr '^f' -- $blocks
end
