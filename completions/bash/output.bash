# shellcheck shell=bash disable=SC2154,SC2034
# Runs the command of an output(), with values from the line.
#
# Reads from its caller:
#   after_cursor   the rest of the line
#   seen           the earlier words, each after the number that the table records it under
#   separators     those of the pairs and lists that the cursor is in
#   has_wild       set if a finished word has yet to be expanded
# Sets in its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
#   stops          if the answer may be reused as more is typed: the characters that end that
#   COMPREPLY      readline's entries. _lines also gives its results there
# Its functions share:
#   text           the result of the last helper
#   command        the words to run

# Usage: NAME. Sets text to the variable's value, as the program would get it.
_tabrule_ID__exported() {
  local declaration=
  text=${!1-}
  if [[ $text ]]; then declaration=$(\declare -p "$1"); fi
  [[ ${declaration%%" $1="*} == *x* ]] || text=
}

# Usage: BLOCK. Sets text to `=` and a word of a command, to `-` if the word has no value, or to `?` if only the
# program can tell. It reads part, since a group stands once for each value.
_tabrule_ID__command_word() {
  local tag=${1%% *} variable=${1#* }
  text=${variable#* } variable=${variable%% *}
  if [[ $part == *, && $seen == *$'\n'"$tag "*$'\n'"$tag "* ]]; then
    text='?'
  elif [[ $seen == *$'\n'"$tag "* ]]; then
    text=${seen##*$'\n'"$tag "} && text="=${text%%$'\n'*}"
  elif [[ $variable != - ]]; then
    local default=$text
    _tabrule_ID__exported "$variable"
    text=${text:+=$text} && text=${text:-$default}
  fi
}

# Usage: PART... Sets command to the words. Gives 2 if there is nothing to run, and 1 if only the program can tell.
_tabrule_ID__command_words() {
  local part number text group
  for part; do
    group=()
    _tabrule_ID__lines "$part" ,
    for number in "${COMPREPLY[@]}"; do
      text=${_tabrule_ID__table[number]}
      if [[ $text != =* ]]; then
        [[ ! $has_wild && $after_cursor != *[[:blank:]]-* ]] || return 1
        _tabrule_ID__command_word "$text"
        [[ $text != '?' ]] || return 1
        [[ $text != =-* && ($text != - || $part == *,) ]] || return 2
      fi
      group+=("$text")
    done
    for text in "${group[@]}"; do [[ $text != - ]] || continue 2; done
    command+=("${group[@]#=}")
  done
}

# Usage: INDEX SECONDS. Replaces that block by the lines of its command. Fails if only the program can show them.
_tabrule_ID__run_output() {
  local block=${blocks[$1]%%$'\n'*} command=() text
  _tabrule_ID__lines "${block:7}" ' '
  _tabrule_ID__command_words "${COMPREPLY[@]}"
  case $? in 1) return 1 ;; 2) blocks[$1]=${blocks[$1]#*$'\n'} && return ;; esac
  # bash would warn of a NUL.
  { text=$(_tabrule_ID__run 0 "$2" "${command[@]}" </dev/null); } 2>/dev/null
  local LC_ALL=C
  # A command that failed, or did not end, is a miss: the next TAB asks the program, which says why.
  if [[ $text != *$'\036'[0-9]* || $text == $'\036'[1-9]* ]]; then text=; else stops="=\$$separators"; fi
  text=${text%$'\036'*}
  case $text in
    *[$'\001'-$'\010\013\014\016'-$'\037\177']* | *$'\302'[$'\200'-$'\237']* | *$'\342\200'[$'\250'-$'\256']* | *$'\342\201'[$'\246'-$'\251']*) return 1 ;;
  esac
  _tabrule_ID__lines "$text"
  ((${#COMPREPLY[@]} <= 100000)) || text=
  blocks[$1]=${blocks[$1]#*$'\n'}$'\n'$text
}

# Runs the command of each `output` among blocks. They share the time. Fails if an `unless` has a value.
_tabrule_ID__output() {
  local at outputs=() command=()
  for ((at = 0; at < ${#blocks[@]}; at++)); do
    case ${blocks[at]} in
      output*) outputs+=("$at") ;;
      unless*) _tabrule_ID__command_words "${blocks[at]:7}" && ((${#command[@]} == 0)) || return 1 ;;
    esac
  done
  for at in ${outputs[@]+"${outputs[@]}"}; do
    _tabrule_ID__run_output "$at" $(((_tabrule_ID__seconds - 1) / ${#outputs[@]} + 1)) || return
  done
}
