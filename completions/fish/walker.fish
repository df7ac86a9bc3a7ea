# Answers from the compiled table with builtins alone. Each function fails when it is unsure, and then the program is
# asked. docs/table.md describes the table. Named groups set variables, which is quicker than command substitution.

# Sets state to the fields of a block.
function _tabrule_ID__enter -S -a block
    string match -qra '(?<state>\S+)' -- $_tabrule_ID__table[$block]
end

# Reads a word as the value that an option waits for.
function _tabrule_ID__value -S -a word
    set -l state
    _tabrule_ID__enter $value
    set value
    test $state[2] != 1; or string match -qr "\n\Q$word\E " -- $_tabrule_ID__table[$state[1]]
end

# Uses an option, and sets value to the state that reads its value, if it takes one. Gives 2 if there is no such option.
function _tabrule_ID__use -S -a name
    string match -qr "\n\Q$name\E . (?<id>\d+) (?:-|(?<value>\d+)) (?<obstacles>\S+)" -- "$_tabrule_ID__table[1 $state[5..]]"
    or return 2
    string match -qr ",($used)," -- $obstacles; and return 1
    set used "$used|$id"
    test "$value" != 1
end

# Reads a finished word that starts with a dash.
function _tabrule_ID__options -S -a word
    if string match -qr '^(?<name>--[^=]*)=(?<rest>.*)' -- $word
        _tabrule_ID__use $name; and set -q value[1]; and _tabrule_ID__value $rest
        return
    end
    _tabrule_ID__use $word
    switch $status
        case 0
            return 0
        case 1
            return 1
    end
    string match -qr '^-(?<rest>[^=]+)$' -- $word; or return
    while not set -q value[1]; and string match -qr '^(?<letter>.)(?<others>.*)' -- $rest
        _tabrule_ID__use -$letter; or return
        set rest $others
    end
    test -z "$rest"; or _tabrule_ID__value $rest
end

# Sets found to the names that fit.
function _tabrule_ID__files -S -a kind extensions
    string match -qr '^(?<folder>.*/|)(?<base>.*)' -- $typed
    test "$base" != ..; or return
    string match -qr '^(?<dot>\.?)' -- $base
    set -l paths "$folder$dot"*
    string match -qr '[^ -~]' -- $paths; and return 1
    set paths (string match -i -- "$typed*" $paths)
    set -q paths[501]; and return 1
    for path in $paths
        if test -d $path
            set -a found $kept$path/
        else if test $kind = files; and begin
                test -z "$extensions"; or string match -qri "\.($extensions)\$" -- $path
            end
            set -a found $kept$path
        end
    end
end

# Walks the finished words, and fills the lists of candidates.
function _tabrule_ID__answer -a line
    set -l words
    set -l state
    set -l value
    set -l found
    set -l ended
    set -l kept ''
    set -l used 0
    set -l list sorted
    string match -qr '^(?:[\w./-]*/)?\Q'$_tabrule_ID__names[1]'\E [ A-Za-z0-9_%+,./:=@-]{0,2000}\z' -- $line; or return
    string match -qra ' +(?<words>\S*)' -- $line
    set -l typed $words[-1]
    set -e words[-1]
    _tabrule_ID__enter 2
    for word in $words
        if set -q value[1]
            _tabrule_ID__value $word; or return
            continue
        end
        switch $word
            case --
                not set -q ended[1]; and set ended 1
            case '-*'
                not set -q ended[1]; and _tabrule_ID__options $word
            case '*'
                string match -qr "\n\Q$word\E (?<next>\d+)" -- $_tabrule_ID__table[$state[1]]; or set next $state[2]
                _tabrule_ID__enter $next
        end
        or return
    end

    if test -z "$value$ended"; and string match -qr '^(?<name>--[^=]*)=(?<rest>.*)' -- $typed
        _tabrule_ID__use $name; and set -q value[1]; or return
        set kept $name=
        set typed $rest
    end
    if set -q value[1]
        _tabrule_ID__enter $value
    else if test $state[4] = a; or string match -q -- '-*' $typed
        test -z "$ended" -a $state[4] != n; and not string match -qr '^-[^-].' -- $typed; or return
        set -l kinds m
        test -n "$typed"; and set kinds ms
        set found (string replace -rf "^(\S+) [$kinds] \S+ \S+ (?!\S*,($used),)\S+(\t.*)" '$1$3' -- (string split \n -- $_tabrule_ID__table[1 $state[5..]]))
        string match -q -- "$typed*" $found; and set -g _tabrule_ID__sorted $found
        return
    end
    set -l block $_tabrule_ID__table[$state[3]]
    switch $block
        case 'f*'
            string match -qr '^(?<kind>\w+) ?(?<extensions>.*)' -- $block
            _tabrule_ID__files $kind $extensions; or return
        case '*'
            string match -qra "\n(?<found>(?i)\Q$typed\E.*)" -- $block
            set found $kept$found
            string match -q 'kept*' -- $block; and set list kept
    end
    # Whether a leading tilde would be expanded is for the program to say.
    set -q found[1]; and not string match -q -- '~*' $found; and set -g _tabrule_ID__$list $found
end
