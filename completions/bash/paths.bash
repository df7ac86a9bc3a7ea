# shellcheck shell=bash disable=SC2154,SC2053,SC2034
# Completes paths. Readline does it wherever that is exact. The block is `folders`, or `files` and a line for each pattern.
# In a list, its first line also has the number under which the list's items were seen.

# Usage: BLOCK. Leaves the word to readline. That takes any file, and only the text after a word break.
_tabrule_ID__readline_paths() {
  if [[ $raw == \~* && $raw != */* ]]; then set -- files; fi
  [[ ($1 == files || ($1 == folders && ! $wild)) && $head == "$kept" && $typed != "$kept"@* ]] || return
  if [[ ${BLE_ATTACHED-} ]]; then
    [[ $1 == files ]] && \compopt -o ble/default
  elif [[ $1 == folders ]]; then
    \compopt -o dirnames 2>/dev/null
  else
    # Asking for folders makes readline mark a link to one with a slash, as it does a folder.
    \compopt -o default -o bashdefault 2>/dev/null && { \compgen -d -- /dev/null/ || :; }
  fi
}

# Sets place to what folder stands for. Fails on any expansion but a home and plain variables.
_tabrule_ID__expand() {
  local rest=$folder name
  place=
  if [[ $folder && $raw == "$kept"\~* ]]; then
    name=${rest%%/*} && rest=${rest:${#name}}
    [[ $name != \~*[!A-Za-z0-9_.+-]* ]] && \eval "place=$name" || return
  fi
  if [[ $wild && $raw == *[\$\`]* && ${raw//\\[\$\`]/} == *[\$\`]* ]]; then
    # Without the quotes, a dollar sign that stands for itself would look like the others.
    [[ $raw != *[\`\']* && $raw != *\\\$* && $start != *\$* ]] || return
    while [[ $rest == *\$* ]]; do
      place+=${rest%%\$*} rest=${rest#*\$}
      name=${rest%%[!A-Za-z0-9_]*}
      if [[ $rest == \{*\}* ]]; then name=${rest%%\}*} && name=${name:1} rest=${rest#*\}}; else rest=${rest:${#name}}; fi
      [[ $name == [A-Za-z_]* && $name != *[!A-Za-z0-9_]* ]] || return
      place+=${!name-}
    done
  fi
  place+=$rest
}

# Usage: FLAG TEXT. Sets COMPREPLY to what compgen finds in place, by the user's settings.
_tabrule_ID__compgen() {
  _tabrule_ID__lines "$(CDPATH='' \builtin cd -P -- "$place./" 2>/dev/null && { \compgen "$@" || :; })"
}

# Usage: BLOCK. Adds the names that fit to the words, where readline would not be exact.
_tabrule_ID__own_paths() {
  local start=${typed:${#kept}} folder place name wanted list ignored lines='' folders='' each globbed='' COMPREPLY
  folder=${start%"${start##*/}"} start=${start##*/}
  _tabrule_ID__expand || return
  # The folder stays as it was typed, unless a quote ends in the name after it.
  if [[ $folder && ${raw:${#raw_head}} == */* ]]; then
    if [[ ${raw##*/} != *[\'\"]* || $raw != *[\'\"]*/* ]]; then
      lead=${raw:${#raw_head}} head=$kept$folder && lead=${lead%/*}/
    fi
    [[ $lead || $place == "$folder" ]] || return
  fi
  _tabrule_ID__lines "$1"
  wanted=("${COMPREPLY[@]:1}") list=${COMPREPLY[0]//[!0-9]/}
  _tabrule_ID__lines "${FIGNORE-}" :
  ignored=(${COMPREPLY[@]+"${COMPREPLY[@]}"}) COMPREPLY=()
  if [[ $wild && ! $quote && $start == *[*?[]* ]]; then
    each=${raw#"$kept"} && _tabrule_ID__compgen -G "${each##*/}" && globbed=${COMPREPLY[0]-}
  fi
  # Versions of bash differ on what compgen does to quotes and their like, so it is told only what comes before those.
  [[ $globbed ]] || _tabrule_ID__compgen -f -- "${start%%[\'\"\\\$\`~]*}"
  for name in ${COMPREPLY[@]+"${COMPREPLY[@]}"}; do
    # What does not exist is half of a name that holds a newline.
    [[ $name != *[[:cntrl:]]* && (-e $place$name || -L $place$name) ]] || return
    for each in ${ignored[@]+"${ignored[@]}"}; do [[ ! $each || $name != ?*"$each" ]] || continue 2; done
    if [[ $name != "$start"* && $start == *[-_]* ]] && _tabrule_ID__ignores_case; then maps=$case; fi
    if [[ -d $place$name ]]; then folders+=$'\n'$name/$'\t' && continue; fi
    [[ $1 == files* && (! $list || $seen != *$'\n'"$list $folder$name"$'\n'*) ]] || continue
    for each in "${wanted[@]-*}"; do [[ $name == $each ]] && lines+=$'\n'$name$'\t' && break; done
  done
  kept+=$folder
  if [[ $globbed ]]; then typed=$kept; fi
  _tabrule_ID__collect "words -n 0$folders"
  _tabrule_ID__collect "words -${list:+n} 0$lines"
  # As for any command, several matches of a pattern are listed, and what they share is not inserted.
  if [[ $globbed ]]; then typed=${fitting[0]-}; fi
}
