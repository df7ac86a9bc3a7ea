# shellcheck shell=bash
# Lets the test driver see prompts, read the line and learn a command's arguments. See src/testing/session.ts.

_driver_signal() { builtin printf '\033]7770;%s\007' "$1"; }
_driver_arguments() { builtin printf '%s\0' "$@" >|"$TABRULE_DRIVER_FILE"; }
_driver_line() { builtin printf %s "$READLINE_LINE" >|"$TABRULE_DRIVER_FILE"; }

# bash 3.2 shows a key binding nothing of the line, so there it is entered as a comment and read from the history.
_driver_line_from_history() {
  local lines
  lines=$(history 2)
  lines=${lines#*#}
  builtin printf %s "${lines%$'\n'*}" >|"$TABRULE_DRIVER_FILE"
}

_driver_prompts=0
PROMPT_COMMAND='_driver_prompts=$((_driver_prompts + 1))'
PS1='\[\033]7770;prompt $_driver_prompts\007\]>>> '
PS2='\[\033]7770;incomplete\007\]'
unset HISTFILE

bind 'set completion-query-items 10000000'
bind 'set page-completions off'
bind '"\C-xa": beginning-of-line'
bind '"\C-xb": backward-char'
bind '"\C-xk": kill-whole-line'
bind '"\C-xe": accept-line'
bind -x '"\C-xs": _driver_signal idle'
if ((BASH_VERSINFO[0] >= 4)); then
  bind -x '"\C-xl": _driver_line'
else
  bind '"\C-xl": "\C-xa#\C-m_driver_line_from_history\C-m"'
  # After a key binding has run, it shows PS1 in place of PS2. But it does not run PROMPT_COMMAND for that.
  PROMPT_COMMAND='_driver_signals=("prompt $((++_driver_prompts))") _driver_shown=0'
  # shellcheck disable=SC2154 # PROMPT_COMMAND sets it
  PS1='\[\033]7770;${_driver_signals[_driver_shown++]-incomplete}\007\]>>> '
fi
