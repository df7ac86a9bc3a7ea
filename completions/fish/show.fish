# Gives the blocks of an answer to fish, whether they come from the table, a reply or a command. fish does the matching.

# Adds the paths that fish itself would offer, if they fit the kind and the pattern. A number after the kind marks a list.
function _tabrule_ID__paths -S -a kind pattern
    _tabrule_ID__literal $kept
    string match -qr -- "(?s)^$literal(?<token>.*)" $raw
    or set -l token "$(string sub -s (math 1 + (string length -- $kept)) -- $typed | string escape -n)"
    string match -qr '(^|/)\.\.$' -- $token; and set -a _tabrule_ID__sorted $typed/
    # fish completes a path after an equals sign by itself, but not after an option's letter.
    if test "$kind$pattern" = files; and not set -q reserved[1]; and string match -qr '(^|=)$' -- $kept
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
        set -a glued $kept$found
    end
    set -a _tabrule_ID__sorted $kept$found
end

# Adds the words of a block, whose lines are in lines. A long list is dear to copy.
function _tabrule_ID__words -S
    string match -qr '^words (?<flags>\S+) (?<tag>\d+)' -- $lines[1]
    set -e lines[1]
    set -q _tabrule_ID__bare[1]; and set -q lines[1]; and set lines (string replace -r '\t.*' '' -- $lines)
    test -n "$kept"; and set lines $kept$lines
    if test $tag != 0
        for word in (string replace -rf "^$tag " '' -- $seen | string escape --style=regex)
            set lines (string match -rv -- "^\Q$kept\E$word(\t|\$)" $lines)
        end
    end
    string match -q -- '*n*' $flags; and set -a glued $lines
    if string match -q -- '*k*' $flags
        set -a _tabrule_ID__ordered $lines
    else
        set -a _tabrule_ID__sorted $lines
    end
end

# Fills the lists that the rules of `complete` read, and sets missed if the blocks have nothing to say.
function _tabrule_ID__show -S
    set -l kept ''
    set -l glued
    set -l paths
    set -l command
    set -l wrapped
    set -l reserved
    _tabrule_ID__literal $typed
    set -l prefix $literal
    set missed 1
    for block in $blocks
        string match -qra '(?<lines>[^\n]+)' -- $block
        switch $lines[1]
            case 'kept *'
                string match -qr '^kept (?<kept>.*)' -- $block
            case 'words -r*'
                set -a reserved (string match -re -- ^$prefix $lines[2..])
            case 'words *'
                # fish takes a typed star for a wildcard even in quotes, and would insert the wrong rest.
                string match -qr '\*([*?]|$)' -- $typed; or _tabrule_ID__words
            case 'command *'
                string match -qr '(?<command>\d+) ?(?<wrapped>\S+)?' -- $block
            case 'f*'
                set paths $kept $lines
            case 'hint *'
                set missed
        end
    end
    if set -q command[1]; and not string match -qri -- ^$prefix $_tabrule_ID__sorted $_tabrule_ID__ordered
        set -l words $raws $raw
        set command -$command
        set words $wrapped $words[$command..-1]
        set -l found (complete -C "$words")
        set -g _tabrule_ID__sorted $found
        set -g _tabrule_ID__ordered
        set -g _tabrule_ID__files
    else if contains spare $blocks; and string match -qr -- ^$prefix $_tabrule_ID__sorted $_tabrule_ID__ordered
        set paths
    else if set -q paths[1]
        set kept $paths[1]
        _tabrule_ID__paths $paths[2..]
    end
    if string match -qri -- ^$prefix $_tabrule_ID__sorted $_tabrule_ID__ordered
        set missed
    else
        set -a _tabrule_ID__sorted $reserved
        # fish looks inside the words when none starts with what was typed.
        set -q paths[1]; or set -q command[1]; or string match -qri -- $prefix $_tabrule_ID__sorted $_tabrule_ID__ordered; and set missed
    end

    # With a second, longer candidate, fish inserts what the two share and no space.
    set -q glued[1]; or return 0
    set -l fitting (string match -rei -- ^$prefix $_tabrule_ID__sorted $_tabrule_ID__ordered)
    set -l exact (string match -re -- ^$prefix $fitting); or set exact $fitting
    not set -q exact[2]; and contains -- $exact $glued; and string match -qr '^(?<word>[^\t]*[^\t@=/:.,-])(\t|$)' -- $exact
    and set -a _tabrule_ID__sorted $word.
end
