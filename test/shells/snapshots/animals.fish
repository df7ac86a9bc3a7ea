# fish completion for animals, written by tabrule (script format 2).
for _tabrule_name in 'animals'
    for _tabrule_file in $fish_complete_path/$_tabrule_name.fish
        test -f $_tabrule_file; or continue
        test $_tabrule_file = (status current-filename); or complete -C "$_tabrule_name --" >/dev/null 2>&1
        break
    end
end
set -e _tabrule_file
set -g _tabrule_animals__stamp 'stamp-542e39c957d46ca7'
set -g _tabrule_animals__names 'animals'
set -g _tabrule_animals__release
set -g _tabrule_animals__fingerprint '893064ce'
set -g _tabrule_animals__seconds '2'
set -g _tabrule_animals__file
set -g _tabrule_animals__callback
set -g _tabrule_animals__runner '__supervise() {
  \\set -m
  \\trap \'\\set +m; \\kill -TERM -- -$!; \\command sleep 0.2; \\kill -KILL -- -$!; \\exit\' HUP INT TERM
  "$@" &
  if ((start)); then \\exec >/dev/null; fi
  \\wait $!
  \\printf \'\\036%s\' $?
  \\kill -KILL -- -$!
}
__relay() {
  \\exec 4>&1
  \\eval \'\\read -r -t $(($1 > 1 ? $1 : 1)) < <(\\exec head -c 16777216 5>&1 <&3 >&4)\'
  \\kill $!
}
__run() {
  local start=$1 seconds=$2 text=\'\' first=(-N 1024)
  \\shift 2
  \\set +eu +o posix
  \\eval \'\\exec 3< <(__supervise "$@")\'
  \\trap "\\\\kill $! 2>/dev/null" EXIT
  local LC_ALL=C
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 401)); then first=(-d \'\'); fi
  if ((start)); then \\read -r -t "$start" -d $\'\\036\' -u 3 || \\return; fi
  SECONDS=0
  if IFS= \\read -r -t "$seconds" "${first[@]}" -u 3 text; then
    \\printf %s "$text"
    __relay $((seconds - SECONDS))
  else
    \\printf %s "$text"
    if [[ $text == *$\'\\036end\\n\' ]]; then \\trap - EXIT; fi
  fi
}
__run "$@"'
set -g _tabrule_animals__table '' '20 3 1 3 0 7 o,6' '1 3 3 3 0 - -' '5' 'words -r 0
completion	Set up TAB completion
help	Show how to use a command' 'words -r 0
--help	Show how to use this' 'words - 0
select	Choose an animal
kill	Remove an animal' 'words - 0
cow	
camel	
dog	
cat	' '21 3 12 3 0 8 o,6' '22 3 13 3 0 8 o,6' 'words - 0
give	Feed it
take_to	Take it for a walk' '23 3 1 3 0 11 o,6' '1 3 3 3 0 o o,6' 'words - 0
fish	
pasture	
meat	' '24 3 18 3 0 14 o,6' 'words - 0
wood	
sea	
desert	' '25 3 19 3 0 16 o,6' '1 3 3 3 0 o o,6' '1 3 3 3 0 o o,6' '
select	9
kill	10
completion	1
help	1' '
cow	12
camel	12
dog	12
cat	12' '
cow	13
camel	13
dog	13
cat	13' '
give	15
take_to	17' '
fish	18
pasture	18
meat	18' '
wood	19
sea	19
desert	19'
function _tabrule_animals__enter -S -a block
    string match -qra '(?<state>\S+)' -- $_tabrule_animals__table[$block]
end
function _tabrule_animals__find -S -a start
    set -l literal "\Q$start\E"
    string match -q -- '*\E*' $start; and _tabrule_animals__literal $start
    string match -qr "\n$literal(?<found>[^\t\n]*)" -- "$_tabrule_animals__table[1 $argv[2..]]"
end
function _tabrule_animals__use -S
    string match -qr '^. (?<id>\d+) (?:-|(?<list>\S+)) (?<obstacles>\S+)' -- $found
    test "$list" != 1; or return 1
    test $state[4] != skip; and string match -qr ",($used)," -- $obstacles; and return 2
    set used "$used|$id"
    string match -qra '(?<steps>[a-z]\d+)' -- "$list"
    return 0
end
function _tabrule_animals__options -S -a word
    set steps
    string match -qr '(?s)^(?<name>[^=]*)(?:=(?<attached>.*))?' -- $word
    if begin
            not set -q attached[1]; or test $state[4] = skip; or string match -qr '^...' -- $name
        end; and _tabrule_animals__find $name\t $state[8..]
        _tabrule_animals__use; or return
        set -q attached[1]; and not set -q steps[1]; and test $state[4] != skip; and return 2
    else
        string match -qr '(?s)^-(?<attached>[^-].*)' -- $word; or return 2
        while not set -q steps[1]; and set -q attached[1]
            string match -qr '(?s)^(?<letter>.)(?<attached>.+)?' -- $attached
            _tabrule_animals__find -$letter\t $state[8..]; or return 2
            _tabrule_animals__use; or return
        end
    end
    not set -q attached[1]; and string match -q 'a*' -- "$steps[1]"; and set steps
    return 0
end
function _tabrule_animals__value -S
    string match -qr '(?<block>\d+)' -- $steps[1]
    string match -qra '(?<value>\S+)' -- $_tabrule_animals__table[$block]; or set value 0 1
end
function _tabrule_animals__take -S -a word
    _tabrule_animals__value
    set -a seen "$value[1] $word"
    string match -q 'm*' -- $steps[1]; or set -e steps[1]
    return 0
end
function _tabrule_animals__is_dashed -S -a word
    test -z "$ended" -a $state[4] != plain; and string match -qr '(?s)^-(?!\.?\d).' -- $word
end
function _tabrule_animals__step_dashed -S -a word
    set -l before $used
    if set -q ended[1]
        test x$word = x--; or return
        set found 1
        return 0
    end
    test $state[4] != plain; or return
    if test x$word = x--
        set ended 1
        _tabrule_animals__find --\t $state[1]; or set found
        return 0
    end
    _tabrule_animals__options $word
    switch $status
        case 0
            if set -q attached[1]; and set -q steps[1]
                _tabrule_animals__take $attached
                string match -q 'm*' -- "$steps[1]"; and set steps
            end
            set found
            return 0
        case 1
            set found 1
            return 0
    end
    set used $before
    set steps
    string match -qr '^(?<found>\d+)?' -- $state[4]
    _tabrule_animals__is_dashed $word
end
function _tabrule_animals__step -S -a raw
    set -l word $raw
    set -l wild
    if string match -qr -- '^~|["\'\\\\$(*?{]' $raw
        set word "$(string unescape -- $raw)"
        _tabrule_animals__expands $raw; and set wild 1
    end
    if set -q steps[1]
        string match -qr '^[om]' -- $steps[1]; and _tabrule_animals__is_dashed $word; and set steps
        set found
        set -q steps[1]; and _tabrule_animals__take $word; and return 0
    end
    string match -qr '(?s)^-.' -- $word; and _tabrule_animals__step_dashed $word; and return 0
    set -a seen "$state[5] $word"
    if set -q wild[1]
        set found $state[3]
    else if not _tabrule_animals__find $word\t $state[1]
        set found $state[2]
    end
end
function _tabrule_animals__offer_options -S
    set -l lines (string split \n -- $_tabrule_animals__table[1 $state[8..]])
    set -l kinds - m
    string match -q -- '-*' $typed; and set kinds - '[ms]' -r r
    while set -q kinds[1]
        set -a blocks (string join \n -- "words $kinds[1] 0" (string replace -rf "^(.*)\t$kinds[2] \S+ \S+ (?!\S*,($used),)\S+(\t.*)" '$1$3' -- $lines) | string collect)
        set -e kinds[1 2]
    end
end
function _tabrule_animals__dashed -S
    set -l before $used
    set offers $state[7]
    _tabrule_animals__find $typed $state[8..]; and return
    _tabrule_animals__options $typed
    switch $status
        case 1
            return 1
        case 0
            if not set -q attached[1]
                set -a blocks "words - 0"\n$typed\t
            else if set -q steps[1]
                set -a blocks "kept "(string sub -l (math (string length -- $typed) - (string length -- $attached)) -- $typed)
                _tabrule_animals__value
                set offers $value[2]
            end
    end
    set used $before
    return 0
end
function _tabrule_animals__walk -S
    set -l state
    set -l steps
    set -l found
    set -l value
    set -l ended
    set -l attached
    set -l offers
    set -l used 0
    set -l rest $raws
    _tabrule_animals__enter 2
    for word in $raws
        _tabrule_animals__step $word
        switch "$found"
            case 0
                set blocks "command "(count $rest last)
                return 0
            case 1
                return 1
            case ''
            case '*'
                _tabrule_animals__enter $found
        end
        set -e rest[1]
    end
    set -l dashed $typed
    test "x$typed" = x-; and set dashed --
    string match -qr '^[om]' -- "$steps[1]"; and _tabrule_animals__is_dashed $dashed; and set steps
    if set -q steps[1]
        _tabrule_animals__value
        set offers $value[2]
    else if not _tabrule_animals__is_dashed $dashed
        set offers $state[6]
        string match -q -- '-*' $typed; and set -a offers o
        not set -q raws[1]; and string match -qr '^[^-]' -- $typed; and set -a offers $_tabrule_animals__table[4]
    else if test "x$typed" = x-
        set offers $state[7]
    else
        _tabrule_animals__dashed; or return
    end
    string match -qra '(?<offers>\w+)' -- "$offers"
    contains 1 $offers; and return 1
    for block in $offers
        if test $block != o
            set -a blocks $_tabrule_animals__table[$block]
        else if test -z "$ended"
            _tabrule_animals__offer_options
        end
    end
    not string match -qr '(?<!\\\\)\$' -- $raw; or not _tabrule_animals__expands $raw; or string match -qr '^f' -- $blocks
end
function _tabrule_animals__literal -S -a text
    set literal "\Q$text\E"
    string match -q -- '*\E*' $text; and set literal "$(string escape --style=regex -- $text)"
    return 0
end
function _tabrule_animals__lex -S -a line
    set -l parts '(?(DEFINE)(\\\\.|\'(?:\\\\.|[^\'\\\\])*+\'|"(?:\\\\.|\\$(?2)|[^"\\\\])*+"|(\\((?:[^()\'"\\\\]|(?1))*+\\))))'
    set -l word '(?:[^\\s\'"\\\\()<>]|(?1))'
    _tabrule_animals__literal $raw
    string match -qr "^(?<before>.{0,4096})$literal\z" -- $line; or return
    string match -qra -- "$parts\\G\\s*(?:(?:\\d*|&)[<>]+[?&]?\\s*$word++\\s*)*+(?<raws>$word+|\\S)" $before
    string match -qr -- '^["\'\\\\()<>]$' $raws; and return 1
    while string match -qr -- '^([A-Za-z_]\w*\+?=|(!|not|and|or|if|else|while|begin|time|command|builtin|exec)$)' "$raws[1]"
        set -e raws[1]
    end
    set -e raws[1]; or return
    set typed $raw
    string match -qr -- '["\'\\\\]' $raw; or return 0
    set typed (string unescape -- $raw $raw\" $raw\')[1]
    set -q typed[1]
end
function _tabrule_animals__expands -a word
    string match -qr -- '^~|^(?:\\\\.|\'(?:\\\\.|[^\'\\\\])*+\'|"(?:\\\\.|[^"\\\\$])*+"|[^\\\\\'"$(*?{])*+["$(*?{]' $word
end
function _tabrule_animals__paths -S -a kind pattern
    set -l start $kept
    string match -q -- '*=' $kept; and set start ''
    set -l token (string sub -s (math 1 + (string length -- $start)) -- $raw)
    string match -qr '(^|[/=])\.\.$' -- $token; and set -a _tabrule_animals__sorted $typed/
    if test "$kind$pattern$start" = files; and not set -q reserved[1]
        set -g _tabrule_animals__files 1
        return
    end
    set -l wanted '/$'
    test $kind = files; and set wanted "(?i)/\$|^~[^/]*\t|$pattern"
    set -a _tabrule_animals__sorted $start(complete -C "_tabrule_no_such_command $token" | string match -re -- $wanted)
end
function _tabrule_animals__words -S
    string match -qr '^words (?<flags>\S+) (?<tag>\d+)' -- $lines[1]
    set -e lines[1]
    test -n "$kept"; and set lines $kept$lines
    if test $tag != 0
        for word in (string replace -rf "^$tag " '' -- $seen | string escape --style=regex)
            set lines (string match -rv -- "^\Q$kept\E$word(\t|\$)" $lines)
        end
    end
    string match -q -- '*n*' $flags; and set -a glued $lines
    if string match -q -- '*k*' $flags
        set -a _tabrule_animals__ordered $lines
    else
        set -a _tabrule_animals__sorted $lines
    end
end
function _tabrule_animals__show -S
    set -l kept ''
    set -l glued
    set -l paths
    set -l command
    set -l reserved
    _tabrule_animals__literal $typed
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
                string match -qr '\*([*?]|$)' -- $typed; or _tabrule_animals__words
            case 'command *'
                string match -qr '(?<command>\d+)' -- $block
            case 'f*'
                set paths $kept $lines
            case 'hint *'
                set missed
        end
    end
    if set -q command[1]; and not string match -qri -- ^$prefix $_tabrule_animals__sorted $_tabrule_animals__ordered
        set -l words $raws $raw
        set command -$command
        set -l found (complete -C "$words[$command..-1]")
        set -g _tabrule_animals__sorted $found
        set -g _tabrule_animals__ordered
        set -g _tabrule_animals__files
    else if set -q paths[1]
        set kept $paths[1]
        _tabrule_animals__paths $paths[2..]
    end
    if string match -qri -- ^$prefix $_tabrule_animals__sorted $_tabrule_animals__ordered
        set missed
    else
        set -a _tabrule_animals__sorted $reserved
        set -q paths[1]; or set -q command[1]; or string match -qri -- $prefix $_tabrule_animals__sorted $_tabrule_animals__ordered; and set missed
    end
    set -q glued[1]; or return 0
    set -l fitting (string match -rei -- ^$prefix $_tabrule_animals__sorted $_tabrule_animals__ordered)
    set -l exact (string match -re -- ^$prefix $fitting); or set exact $fitting
    not set -q exact[2]; and contains -- $exact $glued; and string match -qr '^(?<word>[^\t]*[^\t@=/:.,-])(\t|$)' -- $exact
    and set -a _tabrule_animals__sorted $word.
end
function _tabrule_animals__run
    command bash -p -c $_tabrule_animals__runner tabrule $argv[1 2] exec -- $argv[3..] </dev/null 2>/dev/null
end
function _tabrule_animals__request -a program line later confirm
    set -l _tabrule_name (string match -rg '\$(\w+)[^$]*$' -- $line)
    set -q _tabrule_name[1]; and set -q $_tabrule_name
    and set -fx TABRULE_VARIABLE "$_tabrule_name=$$_tabrule_name"
    string match -qr '(?s)^(?<line>.{0,65535}.{0,2})' -- $line
    string match -qr '(?s)^(?<later>.{0,4096})' -- $later
    set -fx COMP_LINE $line
    set -fx COMP_POINT
    set -fx TABRULE_LATER $later
    set -fx TABRULE_PROTOCOL 2
    set -fx TABRULE_SHELL fish
    set -fx TABRULE_CONFIRM $confirm
    set -fx TABRULE_FINGERPRINT $_tabrule_animals__fingerprint
    set -l call $program complete
    set -q _tabrule_animals__callback[1]; and set call $_tabrule_animals__callback
    set -a call --shell=plain --protocol=1
    if not functions -q -- $call[1]; and command -q bash
        set -fx TABRULE_GUARDED 1
        _tabrule_animals__run 6 (math $_tabrule_animals__seconds + 1) $call
    else if type -q -- $call[1]
        $call </dev/null 2>/dev/null
    end
end
function _tabrule_animals__ask -S
    set blocks
    set seen
    set stops
    set -l reply (_tabrule_animals__request $program $line "$later" "$untrusted" | string collect)
    string match -qr '(?s)(?:^|\x1e)tabrule (?<protocol>[12])\n(?<text>[^\x1e]*)\n\x1eend' -- $reply; or return
    if test $protocol = 1
        set blocks "words - 0"\n$text
        return
    end
    string match -qra '(?<parts>[^\x1f]+)' -- $text
    for block in $parts
        switch $block
            case stale
                set -g _tabrule_animals__trusted
            case 'release*'
                _tabrule_animals__vouch (_tabrule_animals__locate $program) (string split \n -- $block)[2..]
            case 'keep *'
                string match -qr '^keep (?<stops>.*)' -- $block
            case '*'
                set -a blocks $block
        end
    end
end
function _tabrule_animals__output -S
    string match -qr '^(?<block>output (?<numbers>.*)\n(?<header>.*))' -- $blocks; or return 0
    command -q bash; or return
    set -l call
    for number in (string split ' ' -- $numbers)
        string match -qr '(?s)^=(?<word>.*)' -- $_tabrule_animals__table[$number]
        set -a call $word
    end
    set -l at (contains -i -- $block $blocks)
    set blocks[$at] $header
    string match -qr '(?s)^(?!\x1e[1-9])(?<text>.*)\x1e\d+\z' -- (_tabrule_animals__run 0 $_tabrule_animals__seconds $call | string collect)
    or return 0
    string match -qr '[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\x{2028}-\x{202e}\x{2066}-\x{2069}]|(^|[\r\n])~' -- $text; and return 1
    string match -qra '(?<lines>[^\r\n]+)' -- $text
    set -q lines[100001]; or set blocks[$at] (string join \n -- $header $lines | string collect)
    set stops '$'
end
function _tabrule_animals__locate -a program
    if set -q _tabrule_animals__file[1]
        echo $_tabrule_animals__file
    else if functions -q -- $program; or not command -s -- $program
        echo
    end
end
function _tabrule_animals__identify -S -a file
    set -l files $_tabrule_animals__saved $_tabrule_animals__watched
    test -n "$file"; and set -p files $file
    if builtin -q path
        set identity "$(path resolve -- $files; path mtime -- $files 2>/dev/null)"
    else
        set identity "$(builtin realpath -- $file 2>/dev/null) $files"
    end
    set -q _tabrule_animals__aged[1]; and return
    for file in $files
        test -f $file -a -r $file; and read -lzn 1024 text <$file; and set identity $identity$text
    end
end
function _tabrule_animals__age
    set -g _tabrule_animals__aged
    builtin -q path; and set -l ages (path mtime -R -- $argv $_tabrule_animals__saved $_tabrule_animals__watched 2>/dev/null)
    and not string match -qr '^(-|[01]$)' -- $ages; and set _tabrule_animals__aged 1
end
function _tabrule_animals__trusts -a program
    set -q _tabrule_animals__fingerprint[1]; or return
    set -l identity
    set -l file (_tabrule_animals__locate $program)
    _tabrule_animals__identify $file
    test "$identity" = "$_tabrule_animals__trusted[1]"; or return
    not set -q _tabrule_animals__aged[1]; and _tabrule_animals__age $file; and _tabrule_animals__identify $file
    set _tabrule_animals__trusted[1] $identity
    contains anywhere $_tabrule_animals__trusted; or contains -- $PWD $_tabrule_animals__trusted
end
function _tabrule_animals__vouch
    set -l identity
    set -g _tabrule_animals__watched $argv[2..]
    _tabrule_animals__age $argv[1]
    _tabrule_animals__identify $argv[1]
    test "$identity" = "$_tabrule_animals__trusted[1]"; or set -g _tabrule_animals__trusted $identity
    set -l folder $PWD
    test -n "$argv[1]"; and test "$(builtin realpath -- $argv[1] 2>/dev/null)" = "$argv[2]"; and set folder anywhere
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
function _tabrule_animals__forget --on-event fish_prompt --on-event fish_cancel
    set -g _tabrule_animals__kept
    set -g _tabrule_animals__missed
end
function _tabrule_animals__recall -S
    test "$_tabrule_animals__kept[1]" = $place; or return
    set -l parts (string escape --style=regex -- $_tabrule_animals__kept[2 3])
    test -n "$parts[1]"; or set parts[1] '(?!-)'
    string match -qr -- "^$parts[1]""[^$parts[2]]*\z" $typed; or return
    set seen (string split \n -- $_tabrule_animals__kept[4])
    set blocks $_tabrule_animals__kept[5..]
    return 0
end
function _tabrule_animals -a copy own
    set -g _tabrule_animals__sorted
    set -g _tabrule_animals__ordered
    set -g _tabrule_animals__files
    set -l line "$(commandline -cp)"
    set -l raw "$(commandline -ct)"
    set -l literal
    _tabrule_animals__literal $line
    string match -qr -- "(?s)^$literal(?<later>.*)" "$(commandline -p)"
    set -l program $_tabrule_animals__names[1]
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
    set -l missed
    set -l untrusted
    set -l asked 1
    _tabrule_animals__lex $line; and set asked
    set -q typed[1]; or set typed $raw
    set -l place "$PWD $program $raws"\t"$later"
    test "$_tabrule_animals__missed" = $place\t$raw; and set asked 1
    if set -q asked[1]; or not _tabrule_animals__recall
        _tabrule_animals__trusts $program; or set untrusted 1
        if test -n "$asked$untrusted"; or not _tabrule_animals__walk; or not _tabrule_animals__output
            set asked 1
            set -g _tabrule_animals__kept
            _tabrule_animals__ask
        end
    end
    set -q stops[1]; and set -g _tabrule_animals__kept $place $typed $stops "$(string join \n -- $seen)" $blocks
    _tabrule_animals__show
    set -g _tabrule_animals__missed
    set -q missed[1]; and not set -q asked[1]; and set _tabrule_animals__missed $place\t$raw
    return 0
end
_tabrule_animals__forget
_tabrule_animals__load (status current-filename)
for _tabrule_name in $_tabrule_animals__names
    complete -c $_tabrule_name -e
    complete -c $_tabrule_name -f
    complete -c $_tabrule_name -n _tabrule_animals -a '$_tabrule_animals__sorted'
    complete -c $_tabrule_name -n 'set -q _tabrule_animals__files[1]' -F
    complete -c $_tabrule_name -n _tabrule_animals -k -a '$_tabrule_animals__ordered'
end
set -e _tabrule_name
true
