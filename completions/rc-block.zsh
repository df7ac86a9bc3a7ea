# The lines that `install` adds to .zshrc, with FOLDER, NAME and ID filled in. They act at once if compinit has run,
# and again at the first prompt, when any later compinit has. They need nothing from its dump file.
_tabrule_ID__setup() {
  local folder=FOLDER
  precmd_functions=("${(@)precmd_functions[@]:#_tabrule_ID__setup}")
  [[ -r $folder/_NAME ]] || return 0
  (( ${+_comps} )) || { autoload -Uz compinit && compinit -i }
  fpath=("$folder" "${(@)fpath[@]:#$folder}")
  autoload -Uz _NAME && compdef _NAME NAME
}
if (( ${+_comps} )); then _tabrule_ID__setup; fi
precmd_functions+=(_tabrule_ID__setup)
