\typeset -ga _tabrule_animals__names; _tabrule_animals__names=('animals')
[[ -z ${_tabrule_loading-} && -n ${_tabrule_zsh_1__dump-} ]] && _tabrule_zsh_1__add _tabrule_animals "$ZSH_EVAL_CONTEXT" "${(%):-%x}" && return
if [[ -z ${_tabrule_zsh_1__dump-} ]] && () { \emulate -L zsh -o no_aliases; \eval "$1"; } '_tabrule_zsh_1__unclaimed() {
  local handler=$_comps[$1]
  [[ -n $handler ]] || return 0
  local -a header files=($^fpath/$handler(N-.))
  if (( $#files )); then
    \read -rA header <$files[1]
    [[ $header[1] == '"'"'#compdef'"'"' && -n ${(M)header:#$1(|=*)} ]]
  else
    [[ $handler == _$1 && $functions[$handler] == (|*autoload -X*) ]]
  fi
}
