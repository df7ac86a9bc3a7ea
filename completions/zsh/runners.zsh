# Completes a project's own copy behind npx and its kin. A pattern is tried before a command's own completion, and
# leaves that alone. register.zsh registers it.

_tabrule_ID__runner() {
  local name=$_tabrule_ID__names[1] folder=$PWD copy
  local -i at=${words[(ie)$name]}
  (( at < CURRENT )) || return
  case "$service ${(j: :)${(@)words[2,at-1]:#(--|-[qsy]|--(bun|no|no-install|offline|quiet|silent|yes))}}" in
    ((npx|bunx|pnpm|yarn)' '|(pnpm|yarn)' exec'|'yarn run') ;;
    # Without the dashes, npm takes options for itself.
    ('npm '(exec|x)) [[ ${words[(ie)--]} -lt $at || $PREFIX != -* ]] || return ;;
    (*) return 1 ;;
  esac
  until copy=$folder/node_modules/.bin/$name; [[ -f $copy && -x $copy ]]; do
    [[ -n $folder ]] || return
    folder=${folder%/*}
  done
  \shift $(( at - 1 )) words
  (( CURRENT -= at - 1 ))
  local curcontext=${curcontext%:*:*}:$name:
  _tabrule_ID --copy $copy
  at=$? _compskip=all
  return at
}
