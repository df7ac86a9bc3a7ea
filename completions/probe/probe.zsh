# Runs after the user's rc file, and reports what `doctor` needs to know of $TABRULE_NAME.

emulate -R zsh
_probe() { builtin printf '\036%s=%s\036' "$1" "$2" }

for hook in $precmd_functions; do $hook; done
if (( ${+_comps} )); then
  handler=$_comps[$TABRULE_NAME]
  [[ -n $handler ]] && autoload +X $handler 2>/dev/null
  if [[ $handler == $TABRULE_ID || -n $handler && $functions[$handler] == *${TABRULE_ID}__stamp* ]]; then
    _probe ours yes
    _probe stamp "$(typeset -p ${TABRULE_ID}__stamp 2>/dev/null) ${(M)${(@f)functions[$handler]}:#*__stamp=*}"
  elif [[ -n $handler ]]; then
    _probe other "$handler${functions_source[$handler]:+ from $functions_source[$handler]}"
  fi
else
  _probe noCompinit yes
fi
_probe kind "${$(whence -w -- $TABRULE_NAME)##*: }"
_probe env "$($TABRULE_NODE -p 'JSON.stringify(process.env)')"
_probe finished yes
