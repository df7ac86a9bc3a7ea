# shellcheck shell=bash
# Runs after the user's rc file, and reports what `install` and `doctor` need to know of $TABRULE_NAME.

set +eu
_probe() { builtin printf '\036%s=%s\036' "$1" "$2"; }

# Usage: 'FUNCTION NAME'. Reports another completion's function, its file and all that it serves.
_probe_function() (
  _probe other "${1%% *}"
  shopt -s extdebug
  read -r _ _ file <<<"$(declare -F -- "${1%% *}")"
  [[ $file != /* ]] || _probe otherFile "$file"
  _probe otherNames "$(complete -p | while read -r spec; do [[ $spec != *" -F ${1%% *} "* ]] || echo "${spec##* }"; done)"
)

_probe userFolder "$BASH_COMPLETION_USER_DIR"
_probe dataHome "$XDG_DATA_HOME"
loader=$(complete -p -D 2>/dev/null)
loader=${loader#*-F }
loader=${loader%% *}
if declare -F __load_completion >/dev/null || declare -F _comp_load >/dev/null; then _probe loadsOnDemand yes; fi

if [[ $TABRULE_ID ]]; then
  # What stands in for a package runner's completion has noted the runner's own.
  if [[ $(complete -p -- "$TABRULE_NAME" 2>/dev/null) == *' -F _tabrule_runners_1 '* ]]; then
    own=_tabrule_runners_1__$TABRULE_NAME
    complete -r -- "$TABRULE_NAME"
    if [[ ${!own} ]]; then eval "complete ${!own} $TABRULE_NAME"; fi
  fi
  if [[ $loader ]] && ! complete -p -- "$TABRULE_NAME" >/dev/null 2>&1; then "$loader" "$TABRULE_NAME" '' ''; fi
  spec=$(complete -p -- "$TABRULE_NAME" 2>/dev/null)
  case $spec in
    *' -F _minimal '* | *' -F _comp_complete_minimal '*) ;;
    *" -F $TABRULE_ID "*) _probe ours yes ;;
    *' -F '*) _probe_function "${spec##* -F }" ;;
    *) _probe other "$spec" ;;
  esac
  _probe stamp "$(declare -p "${TABRULE_ID}__stamp" 2>/dev/null)"
  _probe kind "$(type -t -- "$TABRULE_NAME")"
  ((BASH_VERSINFO[0] >= 4)) || _probe lacksRunners "bash ${BASH_VERSION%%(*}"
  shopt -q progcomp || _probe switchedOff 'shopt -u progcomp'
  if [[ $(bind -v 2>/dev/null) == *'disable-completion on'* ]]; then _probe switchedOff 'set disable-completion on'; fi
  IFS=$'\n'
  for _probe_name in $(compgen -e); do _probe "env_$_probe_name" "${!_probe_name}"; done
fi
_probe finished yes
