# Completes a project's own copy behind npx and its kin. These rules add to a runner's own.
#
# Its functions share:
#   copy           the project's copy of the program

# Sets copy to the file that the runner would start. docs/install.md says where each one looks.
function _tabrule_ID__find_copy -S -a runner name
    set -l folder $PWD
    set -l project $PWD
    if test $runner = yarn
        while test -n "$folder" -a ! -f $folder/package.json
            string match -qr '^(?<folder>.*)/' -- $folder
        end
        test -f $folder/package.json; and set project $folder; or set folder $PWD
    end
    while not test -f $folder/node_modules/.bin/$name -a -x $folder/node_modules/.bin/$name
        test $runner = pnpm -a -f $folder/pnpm-workspace.yaml; and return 1
        test $runner = yarn -a -f $folder/yarn.lock; and return 1
        string match -qr '^(?<folder>.*)/' -- $folder; or return
    end
    if test $folder != $project
        test $runner != pnpm -o -f $folder/pnpm-workspace.yaml; or return
        if test $runner = yarn
            test -f $folder/package.json; and string match -q '*"workspaces"*' <$folder/package.json; or return
        end
    end
    set copy $folder/node_modules/.bin/$name
    # Neither the link nor the file that it leads to may be a stranger's.
    set -l user $EUID
    set -q user[1]; or set user (command id -u)
    command find $copy -prune -user 0 -print -o -user $user -print | string length -q; or return
    test -O $copy; or command find -L $copy -prune -user 0 | string length -q
end

# The condition of those rules. Succeeds if the line runs this program and the project has it, and then fills their
# lists.
function _tabrule_ID__runner
    set -g _tabrule_ID__files
    set -l name $_tabrule_ID__names[1]
    set -l flags '(?:\s+(?:--|-[qsy]|--(?:bun|no|no-install|offline|quiet|silent|yes)))*'
    set -l runner "npx|bunx|pnpm(?:$flags\s+exec)?|yarn(?:$flags\s+(?:exec|run))?|npm$flags\s+(?:exec|x)"
    string match -qr -- "(?s)^\s*(?:\w+=\S*\s+)*(?:\S*/)?(?<before>(?:$runner)$flags\s+)(?<line>\Q$name\E\s.*)" "$(commandline -cp)"
    or return
    # Without the dashes, npm takes options for itself.
    string match -qr -- '^npm(?!.*\s--\s)' $before; and string match -q -- '-*' "$(commandline -ct)"; and return 1
    string match -qr '^(?<runner>\w+)' -- $before
    set -l copy
    _tabrule_ID__find_copy $runner $name; and _tabrule_ID $copy $line
end
