# shellcheck shell=bash disable=SC2154
# Lists the words that fit, with their descriptions.
#
# Reads from its caller:
#   labels         what a listing shows for each of fitting
#   notes          the description of each of fitting
#   hints          texts that are shown and never inserted
#   line_key       all but the typed word that an answer depends on
#   raw            the word at the cursor, as it was typed
# Sets in its caller:
#   COMPREPLY      the rows
# Its functions share:
#   text           the result of the last helper
#   width          what _width last measured
# Global, each after _tabrule_ID__:
#   listed         the line for which rows were last made
#   told           the one on which bash 3.2 has shown the notice

# Usage: TEXT. Sets width to its columns on the screen. In UTF-8, a character's first byte tells that well enough.
_tabrule_ID__width() {
  width=${#1}
  [[ $1 == *[![:ascii:]]* ]] || return 0
  local LC_ALL=C
  local firsts=${1//[$'\200'-$'\277'$'\314']/}
  local wide=${firsts//[!$'\343'-$'\355'$'\357'$'\360']/}
  width=$((${#firsts} + ${#wide}))
}

# Usage: TEXT COLUMNS. Sets text to as much as fits.
_tabrule_ID__fit() {
  text=${1//$'\t'/ }
  _tabrule_ID__width "$text"
  ((width > $2)) || return 0
  text=${text:0:$2 > 3 ? $2 - 3 : 0}
  while [[ $text ]] && _tabrule_ID__width "$text" && ((width > $2 - 3)); do text=${text%?}; done
  text=${text:+$text...}
}

# Puts a row into COMPREPLY for each of labels and hints. Only a description is ever cut.
_tabrule_ID__list() {
  local room=$((${COLUMNS:-80} - 2)) column=0 at width text gap
  COMPREPLY=(${labels[@]+"${labels[@]}"})
  # A TAB that only inserts shows none of this.
  if [[ ${COMP_TYPE-} != 9 && ! ${_tabrule_ID__bare[0]-} ]]; then
    for ((at = 0; at < ${#notes[@]}; at++)); do
      if [[ ${notes[at]} ]] && _tabrule_ID__width "${labels[at]}" && ((width > column)); then column=$width; fi
    done
    column=$((column > 32 ? 32 : column)) && column=$((column > room / 2 ? room / 2 : column))
    for ((at = 0; column && at < ${#notes[@]}; at++)); do
      [[ ${notes[at]} ]] || continue
      _tabrule_ID__width "${labels[at]}"
      \printf -v gap '%*s  -- ' $((width < column ? column - width : 0)) ''
      _tabrule_ID__fit "${notes[at]}" $((room - width - ${#gap}))
      COMPREPLY[at]+=${text:+$gap$text}
    done
  fi
  for text in ${hints[@]+"${hints[@]}"}; do _tabrule_ID__fit "$text" "$room" && COMPREPLY+=("$text"); done
  # bash 3.2 does not say whether it lists, which takes two TABs or more. There a notice stays until the line changes.
  if [[ ${COMP_TYPE-9} != 9 ]]; then
    _tabrule_ID__notice=
  elif [[ $_tabrule_ID__notice && ! ${COMP_TYPE-} && ${_tabrule_ID__listed-} == "$line_key$raw" ]]; then
    _tabrule_ID__told=$_tabrule_ID__listed
  fi
  _tabrule_ID__listed=$line_key$raw
  ((${#COMPREPLY[@]})) || return 0
  # One row that is wider than half the screen makes readline give each a line of its own.
  if ((column || ${#hints[@]})); then
    _tabrule_ID__width "${COMPREPLY[0]}"
    \printf -v gap '%*s' $((width < room / 2 + 2 ? room / 2 + 2 - width : 0)) ''
    COMPREPLY[0]+=$gap
  fi
  # An entry that shares no start with the others leaves readline nothing to insert.
  if [[ ${COMP_TYPE-} != 63 ]] || ((${#COMPREPLY[@]} == 1)); then COMPREPLY+=(' '); fi
}
