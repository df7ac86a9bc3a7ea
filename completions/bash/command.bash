# shellcheck shell=bash disable=SC2154,SC2034
# Hands the end of the line to another command's completion. It sets COMPREPLY, and changes COMP_WORDS.
#
# Reads from its caller:
#   after_cursor   the rest of the line

# Usage: 'COUNT [PROGRAM]' TEXT. Completes the end of the line, which has so many words, as a command or as PROGRAM's.
_tabrule_ID__command() {
  local rest=$2 skipped=$COMP_CWORD remaining=$2 count=${1%% *} word spec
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
  COMP_WORDS=("${COMP_WORDS[@]:skipped}")
  if [[ $1 == *' '?* ]]; then
    count=$((count + 1)) skipped=$((skipped - 1)) rest="${1#* } $rest" COMP_WORDS=("${1#* }" "${COMP_WORDS[@]}")
  fi
  # bash-completion 1.3 would cut the line where the command's name first occurs, which may be in an earlier word.
  local COMP_LINE=$rest$after_cursor COMP_POINT=${#rest} COMP_CWORD=$((COMP_CWORD - skipped))
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)); then COMP_POINT=$(LC_ALL=C && \echo ${#rest}); fi
  if \declare -F _command_offset >/dev/null; then
    _command_offset 0 || :
    return
  fi

  word=${rest##*[[:blank:]]}
  spec=$(\complete -p -- "${rest%%[[:blank:]]*}" 2>/dev/null) || :
  if ((count == 1)); then
    _tabrule_ID__lines "$(\compgen -c -- "$word")"
    if [[ $word == */* ]]; then \compopt -o filenames 2>/dev/null || :; fi
  elif [[ $spec == *' -F '* ]]; then
    _tabrule_ID__compopt "$spec"
    spec=${spec#* -F }
    "${spec%% *}" "${COMP_WORDS[0]}" "${word##*[=:]}" "${COMP_WORDS[COMP_CWORD - 1]}" || :
  elif ! \compopt -o default 2>/dev/null; then
    _tabrule_ID__lines "$(\compgen -f -- "$word")"
  fi
}
