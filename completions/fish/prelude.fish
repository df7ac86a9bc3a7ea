# Lets the test driver see prompts, read the line and learn a command's arguments. See src/testing/session.ts.

function _driver_signal
    builtin printf '\033]7770;%s\007' $argv
end

function _driver_arguments
    builtin printf '%s\0' $argv >$TABRULE_DRIVER_FILE
end

function _driver_line
    builtin printf %s (commandline | string collect) >$TABRULE_DRIVER_FILE
end

function _driver_enter
    if commandline --is-valid; or not commandline | string length -q
        commandline -f execute
    else
        _driver_signal incomplete
    end
end

function _driver_count --on-event fish_prompt
    set -g _driver_prompts (math $_driver_prompts + 1)
end

function fish_prompt
    _driver_signal "prompt $_driver_prompts"
    builtin printf '>>> '
end

functions -e fish_right_prompt fish_mode_prompt
function fish_title
end
set -g _driver_prompts 0
set -g fish_autosuggestion_enabled 0
set -g fish_history ''

for mode in default insert
    bind -M $mode \cxa 'commandline -C 0'
    bind -M $mode \cxb backward-char
    bind -M $mode \cxk 'commandline ""'
    bind -M $mode \cxe _driver_enter
    bind -M $mode \cxs '_driver_signal idle'
    bind -M $mode \cxl _driver_line
end
