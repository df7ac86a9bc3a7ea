# Lets the test driver see prompts, read the line and learn a command's arguments. See src/testing/session.ts.

_driver_idle() { builtin printf '\033]7770;idle\007' >/dev/tty }
_driver_arguments() { builtin printf '%s\0' "$@" >|"$TABRULE_DRIVER_FILE" }
_driver_line() { builtin printf %s "$BUFFER" >|"$TABRULE_DRIVER_FILE" }
_driver_kill() { BUFFER= }
_driver_start() { CURSOR=0 }
_driver_prompt() { PS1=$'%{\033]7770;prompt '$((++_driver_prompts))$'\007%}>>> ' }

_driver_prompts=0
precmd_functions+=(_driver_prompt)
PS2=$'%{\033]7770;incomplete\007%}'
RPS1=
LISTMAX=10000000
unset HISTFILE

zle -N _driver_idle
zle -N _driver_line
zle -N _driver_kill
zle -N _driver_start
bindkey '^Xa' _driver_start '^Xb' backward-char '^Xk' _driver_kill '^Xe' accept-line
bindkey '^Xs' _driver_idle '^Xl' _driver_line '^Xd' list-choices
