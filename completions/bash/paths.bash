# shellcheck shell=bash disable=SC2154,SC2053,SC2034,SC2231
# Completes paths. Readline does it wherever that is exact. The block is `folders`, or `files` and a line for each pattern.

# Usage: BLOCK. Leaves the word to readline. That takes any file, and only the text after a word break.
_tabrule_ID__readline_paths() {
  [[ $1 != *$'\n'* && ($head == "$kept" || ($quote && ! $head && ! $kept)) && $typed != "$kept"@* ]] || return
  [[ ! $quote || $head == "$kept" ]] || return
  if [[ ${BLE_ATTACHED-} ]]; then
    [[ $1 == files ]] && \compopt -o ble/default
  elif [[ $1 == files ]]; then
    # Asking for folders makes readline mark a link to one with a slash, as it does a folder.
    \compopt -o default -o bashdefault 2>/dev/null && { \compgen -d -- /dev/null/ || :; }
  else
    \compopt -o dirnames 2>/dev/null
  fi
}

# Usage: BLOCK. Adds the names that fit to the words, where readline would not be exact.
_tabrule_ID__own_paths() {
  local start=${typed:${#kept}} folder place path name wanted=() ignored=${FIGNORE-} lines='' folders='' each
  if [[ $- == *f* || ${GLOBIGNORE-} ]] || \shopt -q failglob; then return 1; fi
  folder=${start%"${start##*/}"} start=${start##*/} && place=$folder
  if [[ $wild ]]; then
    # The folder stays as it was typed, so it must be a home or a variable, and then plain text.
    name=${folder%%/*}
    [[ $raw == "$typed" && $head == "$kept" && ${typed:${#kept}+1} != *[\$\`*?[\{]* ]] || return
    case $name in
      \~) place=${HOME-}${folder:1} ;;
      \$[A-Za-z_]*) name=${name:1} && [[ $name != *[!A-Za-z0-9_]* ]] && place=${!name-}/${folder#*/} || return ;;
      *) return 1 ;;
    esac
    lead=$folder head=$kept$folder
  fi
  _tabrule_ID__lines "$1"
  wanted=("${COMPREPLY[@]:1}")
  _tabrule_ID__caseless "$start"
  local IFS=
  for path in "$place"$pattern*; do
    name=${path:${#place}}
    [[ (-e $path || -L $path) && $name != . && $name != .. && ($name != .* || $start) ]] || continue
    [[ $name != *[[:cntrl:]]* ]] || return
    if [[ -d $path ]]; then folders+=$'\n'$name/$'\t' && continue; fi
    [[ $1 == files* && (! $ignored || :$ignored: != *:."${name##*.}":*) ]] || continue
    for each in "${wanted[@]-*}"; do [[ $name == $each ]] && lines+=$'\n'$name$'\t' && break; done
  done
  if [[ $start == .. ]]; then folders+=$'\n../\t'; fi
  # With an empty IFS, bash 3.2 joins the items of an array.
  kept+=$folder IFS=' '
  _tabrule_ID__collect "words -n 0$folders"
  _tabrule_ID__collect "words - 0$lines"
}
