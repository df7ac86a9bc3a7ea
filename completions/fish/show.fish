# Gives the blocks of an answer to fish, whether they come from the table, a reply or a command. fish does the matching.

# Adds the paths that fish itself would offer, if they fit the kind and the pattern.
function _tabrule_ID__paths -S -a kind pattern
    # fish completes a path after an equals sign by itself, but not after an option's letter.
    set -l start $kept
    string match -q -- '*=' $kept; and set start ''
    set -l token (string sub -s (math 1 + (string length -- $start)) -- $raw)
    string match -qr '(^|[/=])\.\.$' -- $token; and set -a _tabrule_ID__sorted $typed/
    if test "$kind$pattern$start" = files; and not set -q reserved[1]
        set -g _tabrule_ID__files 1
        return
    end
    set -l wanted '/$'
    test $kind = files; and set wanted "(?i)/\$|^~[^/]*\t|$pattern"
    set -a _tabrule_ID__sorted $start(complete -C "_tabrule_no_such_command $token" | string match -re -- $wanted)
end

# Adds the words of a block, given as its lines.
function _tabrule_ID__words -S -a header
    string match -qr '^words (?<flags>\S+) (?<tag>\d+)' -- $header
    set -l lines $kept$argv[2..]
    if test $tag != 0
        for word in (string replace -rf "^$tag " '' -- $seen | string escape --style=regex)
            set lines (string match -rv -- "^\Q$kept\E$word(\t|\$)" $lines)
        end
    end
    set -l list _tabrule_ID__sorted
    string match -q -- '*k*' $flags; and set list _tabrule_ID__ordered
    set -l fit (string match -rei -- ^$prefix $lines)
    set -a fitting $fit
    string match -q -- '*n*' $flags; and set -a glued $fit
    # fish looks inside the words only when none starts with what was typed.
    if set -q fit[1]
        set -a $list $fit
    else if not string match -q -- '-r*' $flags
        set -a $list $lines
    end
end

# Fills the lists that the rules of `complete` read, and sets missed if the blocks have nothing to say.
function _tabrule_ID__show -S
    set -l kept ''
    set -l fitting
    set -l glued
    set -l paths
    set -l command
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
                string match -qr '\*([*?]|$)' -- $typed; or _tabrule_ID__words $lines
            case 'command *'
                string match -qr '(?<command>\d+)' -- $block
            case 'f*'
                set paths $kept $lines
            case 'hint *'
                set missed
        end
    end
    if set -q command[1]; and not set -q fitting[1]
        set -l words $raws $raw
        set command -$command
        set -l found (complete -C "$words[$command..-1]")
        set -g _tabrule_ID__sorted $found
        set -g _tabrule_ID__ordered
        set -g _tabrule_ID__files
    else if set -q paths[1]
        set kept $paths[1]
        _tabrule_ID__paths $paths[2..]
    end
    string match -qri -- ^$prefix $_tabrule_ID__sorted $_tabrule_ID__ordered; or set -a _tabrule_ID__sorted $reserved
    set -q paths[1]; or set -q command[1]; or string match -qri -- $prefix $_tabrule_ID__sorted $_tabrule_ID__ordered; and set missed

    # With a second, longer candidate, fish inserts what the two share and no space.
    set -q glued[1]; or return 0
    set -l exact (string match -re -- ^$prefix $fitting); or set exact $fitting
    not set -q exact[2]; and contains -- $exact $glued; and string match -qr '^(?<word>[^\t]*[^\t@=/:.,-])(\t|$)' -- $exact
    and set -a _tabrule_ID__sorted $word.
end
