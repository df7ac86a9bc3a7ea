# Tells whether the command still reaches the release that the table was made from. docs/table.md has the rules.
# The watched files are that release's main file, and then others that change with it.
#
# Reads from its caller:
#   line           the line up to the cursor
#   raw            the word at the cursor, as it was typed
# Sets in its caller:
#   suspect        the identity of a file that may not be the program any more
# Its functions share:
#   identity       all that can be seen of the file that the command reaches, and of the watched ones
# Global, each after _tabrule_ID__:
#   release        the watched files, as an installed script records them
#   modules        the program's other modules, which are watched too
#   replaced       tests for find that tell if one of those is another file now
#   saved          this script's file, unless it was loaded from a pipe or with eval
#   watched        the files that are watched now
#   trusted        the identity for which the table holds, and then the folders where it does
#   shim           the file on PATH, if that may start another program in another folder
#   failures       a suspect for each start that gave no reply. After two, only a second TAB on a miss starts it
#   strangers      those that took the call for an ordinary one. They are not started again
#   suspected      the folder and line of the last TAB that had a suspect
#   aged           set once all those files are old enough for their times to show a change

# Prints the file that the command reaches, or an empty line.
function _tabrule_ID__locate -a program
    if set -q _tabrule_ID__file[1]
        echo $_tabrule_ID__file
    else if functions -q -- $program; or not command -s -- $program
        echo
    end
end

# Sets identity to what can be seen of a file and the release.
function _tabrule_ID__identify -S -a file
    set -l files $_tabrule_ID__saved $_tabrule_ID__watched
    test -n "$file"; and set -p files $file
    if builtin -q path
        set identity "$(path resolve -- $files; path mtime -- $files $_tabrule_ID__modules 2>/dev/null)"
    else
        set identity "$(builtin realpath -- $file 2>/dev/null) $files"
    end
    set -q _tabrule_ID__aged[1]; and return
    for file in $files $_tabrule_ID__modules
        test -f $file -a -r $file; and read -lzn 1024 text <$file; and set identity $identity$text
    end
end

# A file's time can be read from 3.6 on, and only in seconds. Until all are older than that, their starts are read too.
function _tabrule_ID__age
    set -g _tabrule_ID__aged
    builtin -q path; and set -l ages (path mtime -R -- $argv $_tabrule_ID__saved $_tabrule_ID__watched $_tabrule_ID__modules 2>/dev/null)
    and not string match -qr '^(-|[01]$)' -- $ages; and set _tabrule_ID__aged 1
end

# Succeeds if the command is known to reach the release.
function _tabrule_ID__is_known -a program
    set -l identity
    set -l file (_tabrule_ID__locate $program)
    _tabrule_ID__identify $file
    test "$identity" = "$_tabrule_ID__trusted[1]"; or return
    not set -q _tabrule_ID__aged[1]; and _tabrule_ID__age $file; and _tabrule_ID__identify $file
    set _tabrule_ID__trusted[1] $identity
    contains anywhere $_tabrule_ID__trusted; or contains -- $PWD $_tabrule_ID__trusted
end

# Succeeds if the table may answer.
function _tabrule_ID__trusts -a program
    set -q _tabrule_ID__fingerprint[1]; and _tabrule_ID__is_known $program
end

# Sets suspect to what tells this file from others, unless it is known to use tabrule. Fails if it is known not to.
function _tabrule_ID__may_start -S
    test -z "$untrusted"; or set -q _tabrule_ID__file[1]; or _tabrule_ID__is_known $program; and return
    set -l identity
    set -l file (_tabrule_ID__locate $program)
    _tabrule_ID__identify $file
    set suspect $identity
    test "$file" = "$_tabrule_ID__shim"; and set suspect $identity$PWD
    set -l last "$_tabrule_ID__suspected"
    set -g _tabrule_ID__suspected $PWD$line
    contains -- $suspect $_tabrule_ID__strangers; and return 1
    set -l first (contains -i -- $suspect $_tabrule_ID__failures); or return 0
    contains -- $suspect $_tabrule_ID__failures[(math $first + 1)..]; or return 0
    test $last = $PWD$line; and not complete -C "_tabrule_no_such_command $raw" | string length -q
end

# Usage: FILE WATCHED... Trusts the table for as long as the command is this file, and nothing changes.
function _tabrule_ID__start_trusting
    set -l identity
    set -g _tabrule_ID__watched $argv[2..]
    _tabrule_ID__age $argv[1]
    _tabrule_ID__identify $argv[1]
    if test "$identity" != "$_tabrule_ID__trusted[1]"
        set -g _tabrule_ID__trusted $identity
        set -g _tabrule_ID__answers
    end
    # A shim chooses by folder.
    set -l folder $PWD
    test -n "$argv[1]"; and test "$(builtin realpath -- $argv[1] 2>/dev/null)" = "$argv[2]"; and set folder anywhere
    set -ga _tabrule_ID__trusted $folder
end

# Vouches for the files that the script records, or under `source` for the file on PATH, unless that is a shim.
function _tabrule_ID__load -a script
    set -g _tabrule_ID__trusted
    set -g _tabrule_ID__watched
    set -g _tabrule_ID__saved
    set -g _tabrule_ID__failures
    set -g _tabrule_ID__strangers
    test -f $script; and set _tabrule_ID__saved (builtin realpath -s $script)
    if set -q _tabrule_ID__release[1]
        if test -f $script
            # No program can set back the time of a file's last change, as tar and dpkg do that of its content.
            set -l changed (command find -H $_tabrule_ID__release $_tabrule_ID__modules -prune \( -cnewer $script $_tabrule_ID__replaced \) -print 2>/dev/null)
            and not set -q changed[1]; or return
        end
        _tabrule_ID__start_trusting $_tabrule_ID__release[1] $_tabrule_ID__release
    else if not test -f $script
        set -g _tabrule_ID__shim (_tabrule_ID__locate $_tabrule_ID__names[1])
        set -l file (builtin realpath -- $_tabrule_ID__shim 2>/dev/null)
        test -r "$file"; and read -ln 256 text <$file; and string match -qr '^#!.*[/ ](node|bun|deno|tsx)( |$)' -- $text
        or return
        set -l folder $file
        while test -n "$folder" -a ! -f $folder/package.json
            set folder (string replace -r '/[^/]*$' '' -- $folder)
        end
        _tabrule_ID__start_trusting $file $file $folder/package.json
    end
end
