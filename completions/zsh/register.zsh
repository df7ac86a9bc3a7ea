# Tells the completion system of the script.
# A compinit that reads its dump forgets every compdef, and a plugin manager may run one at any time, even in the
# middle of a line. So hooks look at each prompt and after each key whether that has happened.

# Usage: NAME. Succeeds if the name has no completion but what compinit found by itself, which nobody chose.
_tabrule_ID__unclaimed() {
  local handler=$_comps[$1]
  [[ -n $handler ]] || return 0
  local -a header files=($^fpath/$handler(N-.))
  if (( $#files )); then
    \read -rA header <$files[1]
    [[ $header[1] == '#compdef' && -n ${(M)header:#$1(|=*)} ]]
  else
    # A stale dump names a file that has gone.
    [[ $handler == _$1 && $functions[$handler] == (|*autoload -X*) ]]
  fi
}

# The mark in _services is lost together with the compdefs. It is the shell's pid, since a dump may hold an old one.
_tabrule_ID__register() {
  \emulate -L zsh
  (( ${+_comps} && ${+functions[compdef]} )) || return 0
  local name
  for name in $_tabrule_ID__names; do
    if [[ $_services[_tabrule_ID] != $$ ]] && _tabrule_ID__unclaimed $name; then
      \compdef ${_tabrule_ID__handlers[$name]:-_tabrule_ID} $name
    fi
    _tabrule_ID__handlers[$name]=$_comps[$name]
  done
  # Patterns are told apart by their text, so each program has its own.
  (( ${+functions[_tabrule_ID__runner]} )) && \compdef -p _tabrule_ID__runner '(npx|npm|pnpm|yarn|bunx|_tabrule_ID)'
  _services[_tabrule_ID]=$$
}

# Runs compinit for a user who has none. It keeps away from the usual dump: two compinits that see different fpaths
# would rebuild that at every start.
_tabrule_ID__start() {
  \emulate -L zsh
  if (( ! ${+_comps} || ! ${+functions[compdef]} )); then
    local -a dump=(-D)
    [[ -n $_tabrule_ID__saved ]] && dump=(-d ${ZDOTDIR:-$HOME}/.zcompdump-tabrule)
    \autoload -Uz compinit && \compinit -i $dump
  fi
  _tabrule_ID__register
}

# Runs at every key, so it must be cheap. Until something is typed, a deferred compinit may still come.
_tabrule_ID__typed() {
  [[ -z ${BUFFER-} || (-n ${_services+set} && ${_services[_tabrule_ID]-} == "$$") ]] || _tabrule_ID__start
}

_tabrule_ID__watch() {
  # zsh's own runner of such hooks would print an error at each key.
  if [[ -o sh_glob ]]; then _tabrule_ID__start; return 0; fi
  \emulate -L zsh
  \zmodload zsh/zle
  if (( ! ${+widgets[_tabrule_ID__typed]} )); then
    \autoload -Uz add-zle-hook-widget
    # Before zsh 5.3 there is no such hook.
    \add-zle-hook-widget line-pre-redraw _tabrule_ID__typed 2>/dev/null || _tabrule_ID__start
  fi
  _tabrule_ID__register
}

() {
  \emulate -L zsh
  \typeset -gA _tabrule_ID__handlers
  _tabrule_ID__handlers=()
  (( ${+_comps} && ${+functions[compdef]} )) && \compdef _tabrule_ID $_tabrule_ID__names
  (( ${+compstate} )) && _tabrule_ID__register && return
  _tabrule_ID__register
  \typeset -ga precmd_functions preexec_functions
  precmd_functions=(${precmd_functions:#_tabrule_ID__watch} _tabrule_ID__watch)
  # In case a plugin takes the line editor's hook for itself.
  preexec_functions=(${preexec_functions:#_tabrule_ID__start} _tabrule_ID__start)
  # The script itself may have been deferred until after the prompt.
  if \zmodload -e zsh/zle && \zle; then _tabrule_ID__watch; fi
}
