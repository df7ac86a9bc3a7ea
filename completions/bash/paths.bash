# shellcheck shell=bash disable=SC2154,SC2053,SC2034
# Completes paths. Readline does it wherever that is exact. The block is `folders`, or `files` and a line for each pattern.
# In a list, its first line also has the number under which the list's items were seen.
#
# Reads from its caller:
#   raw            the word at the cursor, as it was typed
#   raw_head       the same start, as it was typed
#   wild           set if the word at the cursor has yet to be expanded
#   quote          the quote that is open at the cursor, if any
#   seen           the earlier words, each after the number that the table records it under
#   case           readline's settings, once they have been read
# Sets in its caller:
#   typed          the word at the cursor, without its quotes
#   typed_prefix   the start of typed that stays in front of the words, such as `--env=`
#   head           the start of typed that readline will not replace
#   lead           a folder that is written again just as it was typed
#   maps           the same settings, where `-` may have to match `_`
# It adds to the words through _collect, in show.bash.
# Its functions share:
#   folder         the typed path up to its last slash
#   start          the rest of it
#   folder_path    folder, with its home and variables expanded

# Usage: BLOCK. Leaves the word to readline. That takes any file, and only the text after a word break.
_tabrule_ID__readline_paths() {
  if [[ $raw == \~* && $raw != */* ]]; then set -- files; fi
  [[ ($1 == files || ($1 == folders && ! $wild)) && $head == "$typed_prefix" && $typed != "$typed_prefix"@* ]] || return
  if [[ ${BLE_ATTACHED-} ]]; then
    [[ $1 == files ]] && \compopt -o ble/default
  elif [[ $1 == folders ]]; then
    \compopt -o dirnames 2>/dev/null
  else
    # Asking for folders makes readline mark a link to one with a slash, as it does a folder.
    \compopt -o default -o bashdefault 2>/dev/null && { \compgen -d -- /dev/null/ || :; }
  fi
}

# Sets folder_path to what folder stands for. Fails on any expansion but a home and plain variables.
_tabrule_ID__expand() {
  local rest=$folder name
  folder_path=
  if [[ $folder && $raw == "$typed_prefix"\~* ]]; then
    name=${rest%%/*} && rest=${rest:${#name}}
    [[ $name != \~*[!A-Za-z0-9_.+-]* ]] && \eval "folder_path=$name" || return
  fi
  if [[ $wild && $raw == *[\$\`]* && ${raw//\\[\$\`]/} == *[\$\`]* ]]; then
    # Without the quotes, a dollar sign that stands for itself would look like the others.
    [[ $raw != *[\`\']* && $raw != *\\\$* && $start != *\$* ]] || return
    while [[ $rest == *\$* ]]; do
      folder_path+=${rest%%\$*} rest=${rest#*\$}
      name=${rest%%[!A-Za-z0-9_]*}
      if [[ $rest == \{*\}* ]]; then name=${rest%%\}*} && name=${name:1} rest=${rest#*\}}; else rest=${rest:${#name}}; fi
      [[ $name == [A-Za-z_]* && $name != *[!A-Za-z0-9_]* ]] || return
      folder_path+=${!name-}
    done
  fi
  folder_path+=$rest
}

# Usage: FLAG TEXT. Sets COMPREPLY to what compgen finds in folder_path, by the user's settings.
_tabrule_ID__compgen() {
  _tabrule_ID__lines "$(CDPATH='' \builtin cd -P -- "$folder_path./" 2>/dev/null && { \compgen "$@" || :; })"
}

# Usage: BLOCK. Adds the names that fit to the words, where readline would not be exact.
_tabrule_ID__own_paths() {
  local start=${typed:${#typed_prefix}} folder folder_path name wanted list ignored lines='' folders='' each globbed='' COMPREPLY
  folder=${start%"${start##*/}"} start=${start##*/}
  _tabrule_ID__expand || return
  # The folder stays as it was typed, unless a quote ends in the name after it.
  if [[ $folder && ${raw:${#raw_head}} == */* ]]; then
    if [[ ${raw##*/} != *[\'\"]* || $raw != *[\'\"]*/* ]]; then
      lead=${raw:${#raw_head}} head=$typed_prefix$folder && lead=${lead%/*}/
    fi
    [[ $lead || $folder_path == "$folder" ]] || return
  fi
  _tabrule_ID__lines "$1"
  wanted=("${COMPREPLY[@]:1}") list=${COMPREPLY[0]//[!0-9]/}
  _tabrule_ID__lines "${FIGNORE-}" :
  ignored=(${COMPREPLY[@]+"${COMPREPLY[@]}"}) COMPREPLY=()
  if [[ $wild && ! $quote && $start == *[*?[]* ]]; then
    each=${raw#"$typed_prefix"} && _tabrule_ID__compgen -G "${each##*/}" && globbed=${COMPREPLY[0]-}
  fi
  # Versions of bash differ on what compgen does to quotes and their like, so it is told only what comes before those.
  [[ $globbed ]] || _tabrule_ID__compgen -f -- "${start%%[\'\"\\\$\`~]*}"
  for name in ${COMPREPLY[@]+"${COMPREPLY[@]}"}; do
    # What does not exist is half of a name that holds a newline.
    [[ $name != *[[:cntrl:]]* && (-e $folder_path$name || -L $folder_path$name) ]] || return
    for each in ${ignored[@]+"${ignored[@]}"}; do [[ ! $each || $name != ?*"$each" ]] || continue 2; done
    if [[ $name != "$start"* && $start == *[-_]* ]] && _tabrule_ID__ignores_case; then maps=$case; fi
    if [[ -d $folder_path$name ]]; then folders+=$'\n'$name/$'\t' && continue; fi
    [[ $1 == files* && (! $list || $seen != *$'\n'"$list $folder$name"$'\n'*) ]] || continue
    for each in "${wanted[@]-*}"; do [[ $name == $each ]] && lines+=$'\n'$name$'\t' && break; done
  done
  typed_prefix+=$folder
  if [[ $globbed ]]; then typed=$typed_prefix; fi
  _tabrule_ID__collect "words -n 0$folders"
  _tabrule_ID__collect "words -${list:+n} 0$lines"
  # As for any command, several matches of a pattern are listed, and what they share is not inserted.
  if [[ $globbed ]]; then typed=${fitting[0]-}; fi
}
