# Runs after the user's rc file, and reports what `doctor` needs to know of $TABRULE_NAME.

exec {_probe_output}>&1
_probe() { builtin printf '\036%s=%s\036' "$1" "$2" >&$_probe_output }

_probe_report() {
  emulate -L zsh
  local handler name
  if (( ${+_comps} )); then
    handler=$_comps[$TABRULE_NAME]
    [[ -n $handler ]] && autoload +X $handler 2>/dev/null
    # A loader reads the script, which then takes its place. It is alone on a machine where nothing was installed.
    if [[ -n $handler && $functions[$handler] == *'/tabrule/zsh/_'* && $functions[$handler] != *__stamp* ]]; then
      $handler
      handler=${_comps[$TABRULE_NAME]:#$handler}
    fi
    if [[ $handler == $TABRULE_ID || -n $handler && $functions[$handler] == *${TABRULE_ID}__stamp* ]]; then
      _probe ours yes
      _probe stamp "$(typeset -p ${TABRULE_ID}__stamp 2>/dev/null) ${(M)${(@f)functions[$handler]}:#*__stamp=*}"
    elif [[ -n $handler ]]; then
      _probe other "$handler"
      _probe otherFile "$functions_source[$handler]"
      _probe otherNames "${(k)_comps[(R)${(b)handler}]}"
    elif (( ${+functions[$TABRULE_ID]} || ${+functions[${TABRULE_ID}__setup]} )); then
      _probe forgotten 'a later compinit forgot it'
    fi
    _probe dump "$_comp_dumpfile"
  else
    _probe noCompinit yes
    # The script runs compinit at the first key.
    [[ -n $TABRULE_BRIEF ]] && (( ${+functions[$TABRULE_ID]} )) && _probe ours yes
  fi
  _probe kind "${$(whence -w -- $TABRULE_NAME)##*: }"
  for name in ${(k)parameters[(R)*-export*]}; do _probe env_$name "${(P)name}"; done
  _probe finished yes
}

# Plugin managers put work off until the line editor runs, so a copy of this shell edits one line on a terminal.
_probe_edit() {
  local _probe_line _probe_keymap
  # A new terminal has no size, which the line editor does not survive.
  COLUMNS=80 LINES=24
  # The keys are its own, since the user may have bound the usual ones to anything.
  _probe_type() { BUFFER=x }
  zle -N _probe_type
  for _probe_keymap in main emacs viins vicmd; do
    bindkey -M $_probe_keymap '\e[998~' _probe_type '\e[999~' .accept-line
  done
  vared _probe_line
  _probe_report
}

for _probe_hook in precmd $precmd_functions; do (( ${+functions[$_probe_hook]} )) && $_probe_hook; done
[[ $TERM == (|emacs) ]] && TERM=dumb
if [[ -n $TABRULE_BRIEF ]]; then
  _probe_report
elif zmodload zsh/zle zsh/zpty zsh/zselect zsh/sched && zpty -b _probe_terminal _probe_edit; then
  # In hundredths of a second. Work that waits for an idle moment or a timer must come before the keys.
  _probe_idle=0
  [[ -n $(zle -F) || -n $zsh_scheduled_events ]] && _probe_idle=250
  for (( _probe_time = 0; ; _probe_time += 2 )); do
    while zpty -rt _probe_terminal _probe_screen; do :; done
    zpty -t _probe_terminal || break
    (( _probe_time == _probe_idle )) && zpty -wn _probe_terminal $'\e[998~\e[999~'
    zselect -t 2
  done
else
  for _probe_hook in _tabrule_zsh_1__start ${TABRULE_ID}__start; do (( ${+functions[$_probe_hook]} )) && $_probe_hook; done
  _probe_report
fi
