# fish completion for animals, written by tabrule (script format 1).
for _tabrule_name in 'animals'
    for _tabrule_file in $fish_complete_path/$_tabrule_name.fish
        test -f $_tabrule_file; or continue
        test $_tabrule_file = (status current-filename); or complete -C "$_tabrule_name --" >/dev/null 2>&1
        break
    end
end
set -e _tabrule_file
set -g _tabrule_animals__stamp 'stamp-15ae6772385b8c6d'
set -g _tabrule_animals__names 'animals'
set -g _tabrule_animals__release
set -g _tabrule_animals__fingerprint '--fingerprint=65c6cd9f'
set -g _tabrule_animals__file
set -g _tabrule_animals__callback
set -g _tabrule_animals__table '' '16 1 3 d' 'sorted
select	Choose an animal
kill	Remove an animal' 'sorted
cow
camel
dog
cat' '17 1 4 d' '18 1 4 d' 'sorted
give	Feed it
take_to	Take it for a walk' '19 1 7 d' '1 1 1 a' 'sorted
fish
pasture
meat' '20 1 10 d' 'sorted
wood
sea
desert' '21 1 12 d' '1 1 1 a' '1 1 1 a' '
select 5
kill 6' '
cow 8
camel 8
dog 8
cat 8' '
cow 9
camel 9
dog 9
cat 9' '
give 11
take_to 13' '
fish 14
pasture 14
meat 14' '
wood 15
sea 15
desert 15'
function _tabrule_animals__enter -S -a block
    string match -qra '(?<state>\S+)' -- $_tabrule_animals__table[$block]
end
function _tabrule_animals__value -S -a word
    set -l state
    _tabrule_animals__enter $value
    set value
    test $state[2] != 1; or string match -qr "\n\Q$word\E " -- $_tabrule_animals__table[$state[1]]
end
function _tabrule_animals__use -S -a name
    string match -qr "\n\Q$name\E . (?<id>\d+) (?:-|(?<value>\d+)) (?<obstacles>\S+)" -- "$_tabrule_animals__table[1 $state[5..]]"
    or return 2
    string match -qr ",($used)," -- $obstacles; and return 1
    set used "$used|$id"
    test "$value" != 1
end
function _tabrule_animals__options -S -a word
    if string match -qr '^(?<name>--[^=]*)=(?<rest>.*)' -- $word
        _tabrule_animals__use $name; and set -q value[1]; and _tabrule_animals__value $rest
        return
    end
    _tabrule_animals__use $word
    switch $status
        case 0
            return 0
        case 1
            return 1
    end
    string match -qr '^-(?<rest>[^=]+)$' -- $word; or return
    while not set -q value[1]; and string match -qr '^(?<letter>.)(?<others>.*)' -- $rest
        _tabrule_animals__use -$letter; or return
        set rest $others
    end
    test -z "$rest"; or _tabrule_animals__value $rest
end
function _tabrule_animals__files -S -a kind extensions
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
function _tabrule_animals__answer -a line
    set -l words
    set -l state
    set -l value
    set -l found
    set -l ended
    set -l kept ''
    set -l used 0
    set -l list sorted
    string match -qr '^(?:[\w./-]*/)?\Q'$_tabrule_animals__names[1]'\E [ A-Za-z0-9_%+,./:=@-]{0,2000}\z' -- $line; or return
    string match -qra ' +(?<words>\S*)' -- $line
    set -l typed $words[-1]
    set -e words[-1]
    _tabrule_animals__enter 2
    for word in $words
        if set -q value[1]
            _tabrule_animals__value $word; or return
            continue
        end
        switch $word
            case --
                not set -q ended[1]; and set ended 1
            case '-*'
                not set -q ended[1]; and _tabrule_animals__options $word
            case '*'
                string match -qr "\n\Q$word\E (?<next>\d+)" -- $_tabrule_animals__table[$state[1]]; or set next $state[2]
                _tabrule_animals__enter $next
        end
        or return
    end
    if test -z "$value$ended"; and string match -qr '^(?<name>--[^=]*)=(?<rest>.*)' -- $typed
        _tabrule_animals__use $name; and set -q value[1]; or return
        set kept $name=
        set typed $rest
    end
    if set -q value[1]
        _tabrule_animals__enter $value
    else if test $state[4] = a; or string match -q -- '-*' $typed
        test -z "$ended" -a $state[4] != n; and not string match -qr '^-[^-].' -- $typed; or return
        set -l kinds m
        test -n "$typed"; and set kinds ms
        set found (string replace -rf "^(\S+) [$kinds] \S+ \S+ (?!\S*,($used),)\S+(\t.*)" '$1$3' -- (string split \n -- $_tabrule_animals__table[1 $state[5..]]))
        string match -q -- "$typed*" $found; and set -g _tabrule_animals__sorted $found
        return
    end
    set -l block $_tabrule_animals__table[$state[3]]
    switch $block
        case 'f*'
            string match -qr '^(?<kind>\w+) ?(?<extensions>.*)' -- $block
            _tabrule_animals__files $kind $extensions; or return
        case '*'
            string match -qra "\n(?<found>(?i)\Q$typed\E.*)" -- $block
            set found $kept$found
            string match -q 'kept*' -- $block; and set list kept
    end
    set -q found[1]; and not string match -q -- '~*' $found; and set -g _tabrule_animals__$list $found
end
function _tabrule_animals__locate -a program
    if set -q _tabrule_animals__file[1]
        echo $_tabrule_animals__file
    else if functions -q -- $program; or not command -s -- $program
        echo
    end
end
function _tabrule_animals__identify -S -a file
    set -l files (builtin realpath -- $file 2>/dev/null)
    set folder $PWD
    test "$files" = "$_tabrule_animals__watched[1]" -a -n "$files"; and set folder anywhere
    set -a files $_tabrule_animals__saved $_tabrule_animals__watched
    set identity "$files"
    builtin -q path; and set identity "$(path resolve -- $files) $(path mtime -- $files 2>/dev/null)"
    for file in $files
        test -f $file -a -r $file; and read -lzn 1024 text <$file; and set identity $identity$text
    end
end
function _tabrule_animals__trusts -a program
    set -q _tabrule_animals__fingerprint[1]; or return
    set -l identity
    set -l folder
    _tabrule_animals__identify (_tabrule_animals__locate $program)
    test "$identity" = "$_tabrule_animals__trusted[1]"; and contains -- $folder $_tabrule_animals__trusted
end
function _tabrule_animals__vouch
    set -l identity
    set -l folder
    set -g _tabrule_animals__watched $argv[2..]
    _tabrule_animals__identify $argv[1]
    test "$identity" = "$_tabrule_animals__trusted[1]"; or set -g _tabrule_animals__trusted $identity
    set -ga _tabrule_animals__trusted $folder
end
function _tabrule_animals__load -a script
    set -g _tabrule_animals__trusted
    set -g _tabrule_animals__watched
    set -g _tabrule_animals__saved
    test -f $script; and set _tabrule_animals__saved (builtin realpath -s $script)
    if set -q _tabrule_animals__release[1]
        set -l test test
        string match -q '3.[45].*' $version; and set test env test
        for file in $_tabrule_animals__release
            test -f $script; and $test $file -nt $script; and return
        end
        _tabrule_animals__vouch $_tabrule_animals__release[1] $_tabrule_animals__release
    else if not test -f $script
        set -l file (builtin realpath -- (_tabrule_animals__locate $_tabrule_animals__names[1]) 2>/dev/null)
        test -r "$file"; and read -ln 256 text <$file; and string match -qr '^#!.*[/ ](node|bun|deno|tsx)( |$)' -- $text
        or return
        set -l folder $file
        while test -n "$folder" -a ! -f $folder/package.json
            set folder (string replace -r '/[^/]*$' '' -- $folder)
        end
        _tabrule_animals__vouch $file $file $folder/package.json
    end
end
function _tabrule_animals__ask -a program line confirm
    set -l _tabrule_name (string match -rg '\$(\w+)[^$]*$' -- $line)
    set -q _tabrule_name[1]; and set -q $_tabrule_name
    and set -fx TABRULE_VARIABLE "$_tabrule_name=$$_tabrule_name"
    set -fx COMP_LINE (string sub -l 65537 -- $line | string collect)
    set -fx COMP_POINT
    set -l call $program complete
    set -q _tabrule_animals__callback[1]; and set call $_tabrule_animals__callback
    type -q -- $call[1]; and $call --shell=fish --protocol=1 $_tabrule_animals__fingerprint $confirm </dev/null
end
function _tabrule_animals__call -a program line confirm
    set -l reply (_tabrule_animals__ask $program $line $confirm 2>/dev/null)
    set -l first (contains -i -- \x1e'tabrule 1' $reply); or return
    set -l last (contains -i -- \x1eend $reply); or return
    if contains -- \x1estale $reply[-1]
        set -g _tabrule_animals__trusted
    else if set -q confirm[1]
        _tabrule_animals__vouch (_tabrule_animals__locate $program) $reply[(math $last + 2)..]
    end
    set -l list $reply[(math $first + 1)]
    set -e reply[$last..-1]
    set -e reply[1..(math $first + 1)]
    switch $list
        case command
            set -l found (complete -C "$reply")
            set -g _tabrule_animals__sorted $found
            set -g _tabrule_animals__kept
        case sorted kept
            set -g _tabrule_animals__$list $reply
    end
end
function _tabrule_animals
    set -g _tabrule_animals__sorted
    set -g _tabrule_animals__kept
    set -l lines (commandline -cp)
    set -l program $_tabrule_animals__names[1]
    if string match -q -- "*/$program*" $lines
        set -l typed (string match -- "*/$program" (commandline -cpo)[1] | string replace -r '^(~|\$HOME)/' "$HOME/")
        test -x "$typed"; and set program $typed
    end
    set -l confirm
    _tabrule_animals__trusts $program; or set confirm --confirm=1
    not set -q confirm[1]; and not set -q lines[2]; and _tabrule_animals__answer "$lines"
    or _tabrule_animals__call $program (string join \n -- $lines | string collect) $confirm
    return 0
end
_tabrule_animals__load (status current-filename)
for _tabrule_name in $_tabrule_animals__names
    complete -c $_tabrule_name -e
    complete -c $_tabrule_name -f
    complete -c $_tabrule_name -n _tabrule_animals -a '$_tabrule_animals__sorted'
    complete -c $_tabrule_name -n _tabrule_animals -k -a '$_tabrule_animals__kept'
end
set -e _tabrule_name
true
