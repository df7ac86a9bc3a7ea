# shellcheck shell=bash disable=SC2154,SC2034
# bash has one completion for a command, so a dispatcher stands in for each package runner's own. All tabrule programs
# share it: _tabrule_runners_1 must mean the same in every release.
#
# Global, each after _tabrule_runners_1__:
#   programs       the ids of the scripts that serve runners
#   npx, npm...    that runner's own completion, as `complete -p` printed it

# Takes the place of each runner's completion, and notes what that was.
_tabrule_runners_1__wrap() {
  local specs runner spec
  specs=$'\n'$(\complete -p npx npm pnpm yarn bunx 2>/dev/null || :)$'\n'
  for runner in npx npm pnpm yarn bunx; do
    spec=
    if [[ $specs == *" $runner"$'\n'* ]]; then spec=${specs%%" $runner"$'\n'*} && spec=${spec##*$'\n'complete}; fi
    [[ $spec == *' -F _tabrule_runners_1' ]] || \printf -v "_tabrule_runners_1__$runner" %s "$spec"
  done
  \complete -F _tabrule_runners_1 npx npm pnpm yarn bunx
}

# Runs at the first prompt, when the rest of the rc file may have registered a runner's completion. It stands first in
# PROMPT_COMMAND, since bash-preexec takes whatever follows its own hook for the user's command, and then leaves no trace.
_tabrule_runners_1__once() {
  local status=$? before=${PROMPT_COMMAND-} after
  if [[ $before == *_tabrule_runners_1__once* ]]; then
    after=${before#*_tabrule_runners_1__once} before=${before%%_tabrule_runners_1__once*}
    after=${after#"${after%%[!;[:space:]]*}"}
    [[ $after ]] || before=${before%"${before##*[!;[:space:]]}"}
    PROMPT_COMMAND=$before$after
  fi
  _tabrule_runners_1__wrap
  return $status
}

# Usage: SPEC ARGUMENT... Completes as a spec says, which is text that bash itself has quoted.
_tabrule_runners_1__replay() {
  local spec=() others=() at found status=0
  \eval "spec=($1)"
  \shift
  for ((at = 0; at < ${#spec[@]}; at++)); do
    case ${spec[at]} in
      -o) \compopt -o "${spec[++at]}" 2>/dev/null ;;
      -F) "${spec[++at]}" "$@" || status=$? ;;
      -C) at=$((at + 1)) && found=$(export COMP_LINE COMP_POINT COMP_KEY COMP_TYPE && \eval "${spec[at]}" '"$@"') ;;
      -[AGWXPS]) others+=("${spec[at]}" "${spec[at + 1]}") && at=$((at + 1)) ;;
      *) others+=("${spec[at]}") ;;
    esac
  done
  if ((${#others[@]})); then found=${found-}$'\n'$(\compgen "${others[@]}" -- "$2"); fi
  while IFS= \read -r at; do [[ ! $at ]] || COMPREPLY+=("$at"); done <<<"${found-}"
  return $status
}

# Usage: STATUS COMMAND WORD PREVIOUS. Offers the line to each program, and then to the runner's own completion.
_tabrule_runners_1__dispatch() {
  local status=$1 program saved=_tabrule_runners_1__${2##*/} loader
  \shift
  for program in "${_tabrule_runners_1__programs[@]}"; do "${program}__runner" "$status" && return; done
  # While this function is registered, bash-completion would never load the runner's own.
  if [[ ! ${!saved-} ]] && loader=$(\complete -p -D 2>/dev/null) && [[ $loader == *' -F '* ]]; then
    \complete -r "${1##*/}"
    loader=${loader#* -F }
    "${loader%% *}" "$@"
    _tabrule_runners_1__wrap
  fi
  _tabrule_runners_1__replay "${!saved:--o default -o bashdefault}" "$@"
  # It may have registered itself anew, and may ask to be called again.
  status=$?
  _tabrule_runners_1__wrap
  if ((status == 124)); then _tabrule_runners_1__replay "${!saved-}" "$@"; fi
}

# The completion of each runner. Its last command gives $_ back to the user.
_tabrule_runners_1() {
  local _tabrule_last=$_ _tabrule_status=$?
  _tabrule_runners_1__dispatch "$_tabrule_status" "$@" || :
  : "$_tabrule_last"
}

# bash 3.2 could not give a runner its own options back.
if ((BASH_VERSINFO[0] >= 4)); then
  [[ " ${_tabrule_runners_1__programs[*]-} " == *' _tabrule_ID '* ]] || _tabrule_runners_1__programs+=(_tabrule_ID)
  if [[ ${PROMPT_COMMAND-} != *_tabrule_runners_1__once* ]]; then
    _tabrule_runners_1__wrap
    PROMPT_COMMAND=_tabrule_runners_1__once${PROMPT_COMMAND:+$'\n'$PROMPT_COMMAND}
  fi
fi
