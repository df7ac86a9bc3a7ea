# bash completion for animals, written by tabrule (script format 1).
_tabrule_animals__stamp=('stamp-08c294a41595403c')
_tabrule_animals__names=('animals')
_tabrule_animals__fingerprint=('5ddd4e2a')
_tabrule_animals__supervisor=('exec </dev/null 2>/dev/null
seconds=$1
shift
command -v sleep >/dev/null || exec "$@"
stop_below() {
  for child in $(cat /proc/"$1"/task/*/children || pgrep -P "$1"); do
    stop "$child"
  done
}
stop() {
  stop_below "$1"
  kill -9 "$1"
}
trap '"'"'stop_below $$; exit 130'"'"' INT HUP TERM
sleep "$seconds" >/dev/null &
timer=$!
{
  "$@"
  kill "$timer"
} &
wait "$timer" && stop_below $$
wait' 'tabrule' '4')
_tabrule_animals__cut() {
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)); then local LC_ALL=C; fi
  line=${COMP_LINE:0:COMP_POINT} later=${COMP_LINE:COMP_POINT}
}
_tabrule_animals__program() {
  local name=${_tabrule_animals__names[0]} expansion=
  program=$1
  if ((BASH_VERSINFO[0] >= 4)) && [[ $1 && $line == "$1 "* ]]; then expansion=${BASH_ALIASES[$1]-}; fi
  if [[ /${expansion%% *} == */"$name" ]]; then
    line=$expansion${line#"$1"} program=${expansion%% *}
  fi
  program=${program//[\"\'\\]/}
  case $program in
    \~/*) program=${HOME-}${program#\~} ;;
    \$HOME/*) program=${HOME-}${program#\$HOME} ;;
  esac
  if [[ $program != */"$name" || ! -x $program ]]; then program=$name; fi
}
_tabrule_animals__ask() {
  local _tabrule_name=${line##*\$} _tabrule_case=off
  _tabrule_name=${_tabrule_name#\{}
  _tabrule_name=${_tabrule_name%%[!A-Za-z0-9_]*}
  if [[ $line == *\$* && $_tabrule_name == [A-Za-z_]* && ${!_tabrule_name+set} ]]; then
    export TABRULE_VARIABLE="$_tabrule_name=${!_tabrule_name}"
  fi
  if [[ $(\bind -v) == *'completion-ignore-case on'* ]]; then _tabrule_case=on; fi
  case $later in
    [\"\']*) later= ;;
    *) later=${later//[!\"\']/} ;;
  esac
  set -- "$program" complete --shell=bash --protocol=1 "--type=${COMP_TYPE-}" "--columns=${COLUMNS-}" \
    "--breaks=${COMP_WORDBREAKS-=:@}" "--later=$later" "--ignore-case=$_tabrule_case"
  \unset COMP_POINT
  export COMP_LINE="$line"
  if \type -P "$1" >/dev/null && \type -P sh >/dev/null; then
    \exec sh -c "${_tabrule_animals__supervisor[@]}" "$@"
  fi
  "$@"
}
_tabrule_animals__lines() {
  local IFS=$'\n' options=$-
  \set -f
  COMPREPLY=($1)
  if [[ $options != *f* ]]; then \set +f; fi
}
_tabrule_animals__options() {
  if [[ $1 == *nosort* ]]; then \compopt -o nosort 2>/dev/null || :; fi
  if [[ $1 == *nospace* ]] && ! \compopt -o nospace 2>/dev/null && ((${#COMPREPLY[@]} == 1)); then
    COMPREPLY[1]="${COMPREPLY[0]} "
  fi
}
_tabrule_animals__command() {
  local rest=$2 skipped=$COMP_CWORD remaining=$2 word spec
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
  if \declare -F _command_offset >/dev/null; then
    _command_offset "$skipped" || :
    return
  fi
  word=${rest##*[[:blank:]]}
  spec=$(\complete -p -- "${rest%%[[:blank:]]*}" 2>/dev/null) || :
  if (($1 == 1)); then
    _tabrule_animals__lines "$(\compgen -c -- "$word")"
    if [[ $word == */* ]]; then \compopt -o filenames 2>/dev/null || :; fi
  elif [[ $spec == *' -F '* ]]; then
    local COMP_LINE=$rest COMP_POINT=${#rest} COMP_CWORD=$((COMP_CWORD - skipped))
    COMP_WORDS=("${COMP_WORDS[@]:skipped}")
    _tabrule_animals__options "$spec"
    spec=${spec#* -F }
    "${spec%% *}" "${COMP_WORDS[0]}" "${word##*[=:]}" "${COMP_WORDS[COMP_CWORD - 1]}" || :
  elif ! \compopt -o default 2>/dev/null; then
    _tabrule_animals__lines "$(\compgen -f -- "$word")"
  fi
}
_tabrule_animals() {
  local line later program reply head
  COMPREPLY=()
  _tabrule_animals__cut
  _tabrule_animals__program "${1-}"
  reply=$(_tabrule_animals__ask </dev/null 2>/dev/null) || :
  if [[ $reply != *$'\036tabrule 1\n'*$'\036end'* ]]; then return 0; fi
  reply=${reply#*$'\036tabrule 1\n'}
  reply=${reply%$'\036end'*}
  _tabrule_animals__lines "$reply"
  head=${COMPREPLY[0]-}
  if [[ $head == command* ]]; then
    reply=${COMPREPLY[1]#=}
    COMPREPLY=()
    _tabrule_animals__command "${head#command }" "$reply"
  else
    _tabrule_animals__lines "${reply:${#head}}"
    _tabrule_animals__options "$head"
  fi
  return 0
}
\complete -F _tabrule_animals -- "${_tabrule_animals__names[@]}"
