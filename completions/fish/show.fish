# Gives the blocks of an answer to fish, whether they come from the table, a reply or a command. fish does the matching.
#
# Reads from its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
#   typed          the word at the cursor, without its quotes
#   raw            the word at the cursor, as it was typed
#   raws           the finished words, as they were typed
#   seen           the earlier words, each after the number that the table records it under
# Sets in its caller:
#   missed         set if the answer has nothing to say
#   literal        what _literal last made
# It fills the global lists _tabrule_ID__sorted, _tabrule_ID__ordered and _tabrule_ID__files.
# Its functions share:
#   typed_prefix   the start of typed that stays in front of the words, such as `--env=`
#   lines          those of the block at hand
#   no_space       the candidates that want no space after them
#   last_resort    the candidates that are offered only if no other fits

# Adds the paths that fish itself would offer, if they fit the kind and the pattern. A number after the kind marks a list.
function _tabrule_ID__paths -S -a kind pattern
    _tabrule_ID__literal $typed_prefix
    string match -qr -- "(?s)^$literal(?<token>.*)" $raw
    or set -l token "$(string sub -s (math 1 + (string length -- $typed_prefix)) -- $typed | string escape -n)"
    string match -qr '(^|/)\.\.$' -- $token; and set -a _tabrule_ID__sorted $typed/
    # fish completes a path after an equals sign by itself, but not after an option's letter, and fish 4 not in quotes.
    if test "$kind$pattern" = files; and not set -q last_resort[1]; and string match -qr '(^|=)$' -- $typed_prefix
        and not string match -qr -- "^$literal(?<==).*['\"]" $raw
        set -g _tabrule_ID__files 1
        return
    end
    set -l wanted '/$'
    string match -q 'files*' $kind; and set wanted "(?i)/\$|^~[^/]*\t|$pattern"
    set -l found (complete -C "_tabrule_no_such_command $token" | string match -re -- $wanted)
    # fish gives only the names that fit best, which may all be refused.
    not set -q found[1]; and string match -qr '(?<token>^(.*/)?\.?)[^/]+$' -- $token
    and set found (complete -C "_tabrule_no_such_command $token" | string match -re -- $wanted)
    if string match -qr ' (?<tag>\d+)' -- $kind
        for item in (string replace -rf "^$tag (.*[^/])\$" '$1' -- $seen | string escape --style=regex)
            set found (string match -rv -- "^$item\$" $found)
        end
        set -a no_space $typed_prefix$found
    end
    set -a _tabrule_ID__sorted $typed_prefix$found
end

# Adds the words of a block, whose lines are in lines. A long list is dear to copy.
function _tabrule_ID__words -S
    string match -qr '^words (?<flags>\S+) (?<tag>\d+)' -- $lines[1]
    set -e lines[1]
    set -q _tabrule_ID__bare[1]; and set -q lines[1]; and set lines (string replace -r '\t.*' '' -- $lines)
    test -n "$typed_prefix"; and set lines $typed_prefix$lines
    if test $tag != 0
        for word in (string replace -rf "^$tag " '' -- $seen | string escape --style=regex)
            set lines (string match -rv -- "^\Q$typed_prefix\E$word(\t|\$)" $lines)
        end
    end
    string match -q -- '*n*' $flags; and set -a no_space $lines
    if string match -q -- '*k*' $flags
        set -a _tabrule_ID__ordered $lines
    else
        set -a _tabrule_ID__sorted $lines
    end
end

# Fills the lists that the rules of `complete` read, and sets missed if the blocks have nothing to say.
function _tabrule_ID__show -S
    set -l typed_prefix ''
    set -l no_space
    set -l paths
    set -l command
    set -l wrapped
    set -l last_resort
    _tabrule_ID__literal $typed
    set -l typed_pattern $literal
    set missed 1
    for block in $blocks
        string match -qra '(?<lines>[^\n]+)' -- $block
        switch $lines[1]
            case 'kept *'
                string match -qr '^kept (?<typed_prefix>.*)' -- $block
            case 'words -r*'
                set -a last_resort (string match -re -- ^$typed_pattern $lines[2..])
            case 'words *'
                # fish takes a typed star for a wildcard even in quotes, and would insert the wrong rest.
                string match -qr '\*([*?]|$)' -- $typed; or _tabrule_ID__words
            case 'command *'
                string match -qr '(?<command>\d+) ?(?<wrapped>\S+)?' -- $block
            case 'f*'
                set paths $typed_prefix $lines
            case 'hint *'
                set missed
        end
    end
    if set -q command[1]; and not string match -qri -- ^$typed_pattern $_tabrule_ID__sorted $_tabrule_ID__ordered
        set -l words $raws $raw
        set command -$command
        set words $wrapped $words[$command..-1]
        set -l found (complete -C "$words")
        set -g _tabrule_ID__sorted $found
        set -g _tabrule_ID__ordered
        set -g _tabrule_ID__files
    else if contains spare $blocks; and string match -qr -- ^$typed_pattern $_tabrule_ID__sorted $_tabrule_ID__ordered
        set paths
    else if set -q paths[1]
        set typed_prefix $paths[1]
        _tabrule_ID__paths $paths[2..]
    end
    if string match -qri -- ^$typed_pattern $_tabrule_ID__sorted $_tabrule_ID__ordered
        set missed
    else
        set -a _tabrule_ID__sorted $last_resort
        # fish looks inside the words when none starts with what was typed.
        set -q paths[1]; or set -q command[1]; or string match -qri -- $typed_pattern $_tabrule_ID__sorted $_tabrule_ID__ordered; and set missed
    end

    # With a second, longer candidate, fish inserts what the two share and no space.
    set -q no_space[1]; or return 0
    set -l fitting (string match -rei -- ^$typed_pattern $_tabrule_ID__sorted $_tabrule_ID__ordered)
    set -l exact (string match -re -- ^$typed_pattern $fitting); or set exact $fitting
    not set -q exact[2]; and contains -- $exact $no_space; and string match -qr '^(?<word>[^\t]*[^\t@=/:.,-])(\t|$)' -- $exact
    and set -a _tabrule_ID__sorted $word.
end
