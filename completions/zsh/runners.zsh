# Completes a project's own copy behind npx and its kin. A pattern is tried before a command's own completion, and
# leaves that alone. register.zsh registers it.
#
# Its functions share:
#   copy           the project's copy of the program

# Usage: RUNNER NAME. Sets copy to the file that the runner would start. docs/install.md says where each one looks.
_tabrule_ID__find_copy() {
  local folder=$PWD project=$PWD
  if [[ $1 == yarn ]]; then
    until [[ -f $folder/package.json || -z $folder ]]; do folder=${folder%/*}; done
    if [[ -f $folder/package.json ]]; then project=$folder; else folder=$PWD; fi
  fi
  until copy=$folder/node_modules/.bin/$2; [[ -f $copy && -x $copy ]]; do
    [[ -n $folder && ($1 != pnpm || ! -f $folder/pnpm-workspace.yaml) && ($1 != yarn || ! -f $folder/yarn.lock) ]] || return
    folder=${folder%/*}
  done
  [[ $folder == "$project" ]] || case $1 in
    (pnpm) [[ -f $folder/pnpm-workspace.yaml ]] ;;
    (yarn) [[ -f $folder/package.json && "$(<$folder/package.json)" == *'"workspaces"'* ]] ;;
  esac || return
  # Neither the link nor the file that it leads to may be a stranger's: U is this user, and u0 is root.
  local -a owned=($copy(NU,u0) $copy(N-U,-u0))
  (( $#owned == 2 ))
}

# Succeeds if the line runs this program, the project has it, and a word fits. It shifts words to the program's name.
_tabrule_ID__runner() {
  local name=$_tabrule_ID__names[1] copy
  local -i at=${words[(ie)$name]}
  (( at < CURRENT )) || return
  case "$service ${(j: :)${(@)words[2,at-1]:#(--|-[qsy]|--(bun|no|no-install|offline|quiet|silent|yes))}}" in
    ((npx|bunx|pnpm|yarn)' '|(pnpm|yarn)' exec'|'yarn run') ;;
    # Without the dashes, npm takes options for itself.
    ('npm '(exec|x)) [[ ${words[(ie)--]} -lt $at || $PREFIX != -* ]] || return ;;
    (*) return 1 ;;
  esac
  _tabrule_ID__find_copy $service $name || return
  \shift $(( at - 1 )) words
  (( CURRENT -= at - 1 ))
  local curcontext=${curcontext%:*:*}:$name:
  _tabrule_ID --copy $copy
  at=$? _compskip=all
  return at
}
