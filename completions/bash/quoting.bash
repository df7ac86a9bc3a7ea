# shellcheck shell=bash disable=SC2154,SC2295
# Turns the words that fit into the text that readline puts in place of the end of the typed word.
#
# Reads from its caller:
#   fitting        the words that fit, whole
#   no_space       `n` for each of fitting that wants no space after it
#   typed          the word at the cursor, without its quotes
#   head           the start of typed that readline will not replace
#   quote          the quote that is open at the cursor, if any
#   lead           a folder that is written again just as it was typed
#   folds          set if a word fits only in another case
#   after_cursor   the rest of the line
# Sets in its caller:
#   order          the options for compopt: nosort and nospace
#   COMPREPLY      readline's entries
# Its functions share:
#   text           the result of the last helper

# Usage: WORD. Sets text to its part after head, written so that it stands for itself where quote is open.
_tabrule_ID__quote() {
  local rest=${1:${#head}} run special='[] !"#$&'\''()*;<>?[\\^`{|}~]'
  # shellcheck disable=SC2016
  case $quote in \") special='["$\\`!]' ;; \') special="[']" ;; esac
  text=$lead
  while run=${rest%%$special*} && text+=$run rest=${rest:${#run}} && [[ $rest ]]; do
    # A backslash before `!` stops history expansion in double quotes, but is not removed there.
    case $quote${rest:0:1} in \'\' | \"\!) text+=$quote\\${rest:0:1}$quote ;; *) text+=\\${rest:0:1} ;; esac
    rest=${rest:1}
  done
  # Readline takes a replacement that starts with the open quote to include that quote.
  if [[ $quote && $text == "$quote"* ]]; then text=$quote$text; fi
}

# Usage: WORD. The same, with the open quote closed, unless the text after the cursor closes it.
_tabrule_ID__close() {
  _tabrule_ID__quote "$1"
  if [[ $quote && $after_cursor != *"$quote"* ]]; then text=${text:-$quote}$quote; fi
}

# Usage: TEXT. Applies the options nospace and nosort if the text names them, as far as this bash can.
_tabrule_ID__compopt() {
  if [[ $1 == *nosort* ]]; then \compopt -o nosort 2>/dev/null || :; fi
  # With a second, longer entry, readline inserts what the two share and no space.
  if [[ $1 == *nospace* ]] && ! \compopt -o nospace 2>/dev/null && ((${#COMPREPLY[@]} == 1)); then
    COMPREPLY[1]="${COMPREPLY[0]} "
  fi
}

# Gives each of fitting whole, for a menu. no_space marks those that want no space.
_tabrule_ID__cycle() {
  local at text
  for at in "${!fitting[@]}"; do
    _tabrule_ID__close "${fitting[at]}"
    if [[ ${no_space[*]} == *n* && ! ${no_space[at]} && ! $quote ]]; then text+=' '; fi
    COMPREPLY+=("$text")
  done
  if [[ ${no_space[*]} == *n* ]]; then order+=nospace; fi
}

# Fills COMPREPLY from fitting, to insert or to list as readline's command asks.
_tabrule_ID__insert() {
  local shared=${fitting[0]-} word text several='' odd=''
  COMPREPLY=()
  for word in ${fitting[@]+"${fitting[@]}"}; do
    [[ $word == "${fitting[0]}" ]] || several=1
    while [[ $word != "$shared"* ]]; do
      if [[ $folds ]] && _tabrule_ID__caseless "$shared" && [[ $word == $pattern* ]]; then break; fi
      shared=${shared%?}
    done
  done
  if [[ $shared && ! $several ]]; then
    _tabrule_ID__close "$shared"
    # An empty entry is dropped, so a word that is whole at a word break is given its space instead.
    if [[ $text ]]; then COMPREPLY=("$text"); elif [[ ! ${no_space[0]} ]]; then COMPREPLY=(' '); fi
    if [[ ${no_space[0]} || ! $text ]]; then order=nospace; fi
  elif [[ ${COMP_TYPE-} == 37 || ${COMP_TYPE-} == 42 ]]; then
    if [[ $several ]]; then _tabrule_ID__cycle; fi
  elif [[ ${COMP_TYPE-} == 63 ]] || ((${#shared} <= ${#typed})); then
    _tabrule_ID__list
  else
    for word in "${fitting[@]}"; do
      _tabrule_ID__quote "$word"
      COMPREPLY+=("$text")
      [[ $text == "$lead${word:${#head}}" ]] || odd=1
    done
    # Readline inserts what the entries share, which could end in half an escape.
    if [[ $odd ]]; then _tabrule_ID__quote "$shared" && COMPREPLY+=("$text"); fi
  fi
  _tabrule_ID__compopt "$order"
}
