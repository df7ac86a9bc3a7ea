# shellcheck shell=bash disable=SC2034
# Hands the end of the line to another command's completion. It sets COMPREPLY, and changes COMP_WORDS.

# Usage: 'COUNT [PROGRAM]' TEXT. Completes the end of the line, which has so many words, as a command or as PROGRAM's.
_tabrule_ID__command() {
  local rest=$2 skipped=$COMP_CWORD remaining=$2 count=${1%% *} program='' word spec
  while ((skipped > 0)); do
    word=${COMP_WORDS[skipped]-}
    if ((skipped == COMP_CWORD)); then
      while [[ $word && $remaining != *"$word" ]]; do word=${word%?}; done
    fi
    remaining=${remaining%"$word"}
    remaining=${remaining%"${remaining##*[![:blank:]]}"}
    if [[ ! $remaining ]]; then break; fi
    skipped=$((skipped - 1))
  done
  if [[ $1 == *' '?* ]]; then
    program=${1#* } count=$((count + 1)) rest="${1#* } $rest"
    local COMP_LINE=$rest COMP_POINT=${#rest} COMP_CWORD=$((COMP_CWORD - skipped + 1))
    COMP_WORDS=("$program" "${COMP_WORDS[@]:skipped}") skipped=0
  fi
  if \declare -F _command_offset >/dev/null; then
    _command_offset "$skipped" || :
    return
  fi

  word=${rest##*[[:blank:]]}
  spec=$(\complete -p -- "${rest%%[[:blank:]]*}" 2>/dev/null) || :
  if ((count == 1)); then
    _tabrule_ID__lines "$(\compgen -c -- "$word")"
    if [[ $word == */* ]]; then \compopt -o filenames 2>/dev/null || :; fi
  elif [[ $spec == *' -F '* ]]; then
    local COMP_LINE=$rest COMP_POINT=${#rest} COMP_CWORD=$((COMP_CWORD - skipped))
    COMP_WORDS=("${COMP_WORDS[@]:skipped}")
    _tabrule_ID__compopt "$spec"
    spec=${spec#* -F }
    "${spec%% *}" "${COMP_WORDS[0]}" "${word##*[=:]}" "${COMP_WORDS[COMP_CWORD - 1]}" || :
  elif ! \compopt -o default 2>/dev/null; then
    _tabrule_ID__lines "$(\compgen -f -- "$word")"
  fi
}
