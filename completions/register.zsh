# Tells the completion system of the script. This text comes last, since it may complete at once.

# Waits for the first prompt: by then the user's own compinit has run, if there is one, and running it a second time
# would discard what others have registered.
_tabrule_ID__register() {
  precmd_functions=("${(@)precmd_functions[@]:#_tabrule_ID__register}")
  (( ${+functions[compdef]} && ${+_comps} )) || { \autoload -Uz compinit && \compinit -i -D }
  \compdef -n _tabrule_ID "${_tabrule_ID__names[@]}"
  if (( _tabrule_ID__early )); then \compdef _tabrule_ID "${_tabrule_ID__names[@]}"; fi
}

\typeset -gi _tabrule_ID__early=$(( ! ${+_comps} ))
(( _tabrule_ID__early )) || \compdef _tabrule_ID "${_tabrule_ID__names[@]}"
if (( ${+compstate} )); then
  # Loaded from fpath, in the middle of the first TAB.
  _tabrule_ID "$@"
else
  \typeset -ga precmd_functions
  precmd_functions+=(_tabrule_ID__register)
fi
