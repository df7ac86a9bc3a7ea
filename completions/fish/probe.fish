# Runs after the user's configuration, and reports what `doctor` needs to know of $TABRULE_NAME.

function _probe
    builtin printf '\036%s=%s\036' $argv[1] "$argv[2..]"
end

# What fish has guessed from a man page is nobody's choice.
set fish_complete_path (string match -v '*/generated_completions' -- $fish_complete_path)
# Completing once makes fish load the command's file.
complete -C "$TABRULE_NAME " >/dev/null
functions -q {$TABRULE_ID}__runner; and complete -C "npx $TABRULE_NAME " >/dev/null
# Other programs' scripts add rules to a package runner.
set -l rules (complete -c $TABRULE_NAME | string match -rv '_tabrule_\w+__(runner|files)')
string match -q -- "*$TABRULE_ID*" $rules; and _probe ours yes
# One rule of the script only switches files off.
_probe other (string match -v -- "*$TABRULE_ID*" $rules | string match -rv '^complete (--no-files \S+|\S+ -f)$')[1]
# fish reads only the first file of that name.
for _probe_file in $fish_complete_path/$TABRULE_NAME.fish
    test -r $_probe_file; or continue
    string match -q '*written by tabrule*' <$_probe_file; or _probe otherFile $_probe_file
    break
end
set -l stamp {$TABRULE_ID}__stamp
_probe stamp $$stamp
_probe kind (type -t -- $TABRULE_NAME 2>/dev/null)
for _probe_name in (set --export --names)
    _probe env_$_probe_name "$$_probe_name"
end
_probe finished yes
