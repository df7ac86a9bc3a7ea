# Completes a project's own copy behind npx and its kin. These rules add to a runner's own.

function _tabrule_ID__runner
    set -g _tabrule_ID__files
    set -l name $_tabrule_ID__names[1]
    set -l flags '(?:\s+(?:--|-[qsy]|--(?:bun|no|no-install|offline|quiet|silent|yes)))*'
    set -l runner "npx|bunx|pnpm(?:$flags\s+exec)?|yarn(?:$flags\s+(?:exec|run))?|npm$flags\s+(?:exec|x)"
    string match -qr -- "(?s)^\s*(?:\w+=\S*\s+)*(?:\S*/)?(?<before>(?:$runner)$flags\s+)(?<line>\Q$name\E\s.*)" "$(commandline -cp)"
    or return
    # Without the dashes, npm takes options for itself.
    string match -qr -- '^npm(?!.*\s--\s)' $before; and string match -q -- '-*' "$(commandline -ct)"; and return 1
    set -l folder $PWD
    while not test -f $folder/node_modules/.bin/$name -a -x $folder/node_modules/.bin/$name
        string match -qr '^(?<folder>.*)/' -- $folder; or return
    end
    _tabrule_ID $folder/node_modules/.bin/$name $line
end

# They cannot be erased without the runner's own, so they are added only once.
if not set -q _tabrule_ID__added
    set -g _tabrule_ID__added
    for _tabrule_name in npx npm pnpm yarn bunx
        complete -c $_tabrule_name -n _tabrule_ID__runner -f -a '$_tabrule_ID__sorted'
        complete -c $_tabrule_name -n 'set -q _tabrule_ID__files[1]' -F
        complete -c $_tabrule_name -n _tabrule_ID__runner -f -k -a '$_tabrule_ID__ordered'
    end
    set -e _tabrule_name
end
