# shellcheck shell=bash disable=SC2154,SC2086,SC2206,SC2295
# Answers from the compiled table with builtins alone. Each function fails when it is unsure, and then the program is
# asked. docs/table.md describes the table. Only text without special characters gets here, so it is split unquoted.

# Usage: WORD BLOCK... Sets found to what follows the word in the first of the blocks that has it.
_tabrule_ID__find() {
  local key=$'\n'"$1 " block head
  shift
  for block; do
    block=${_tabrule_ID__table[block]}
    head=${block%%"$key"*}
    if ((${#head} < ${#block})); then
      found=${block:${#head}+${#key}}
      found=${found%%[$'\n\t']*}
      return 0
    fi
  done
  return 1
}

# Usage: STATE WORD. Sets found to the state after the word.
_tabrule_ID__step() {
  set -- "$2" ${_tabrule_ID__table[$1]}
  _tabrule_ID__find "$1" "$2" || found=$3
  ((found > 1))
}

# Usage: OBSTACLES. Succeeds if none of them has been used.
_tabrule_ID__free() {
  local id
  for id in $used; do [[ $1 != *,$id,* ]] || return 1; done
}

# Usage: NAME. Uses an option, and sets value to the state that reads its value, if it takes one.
_tabrule_ID__use() {
  _tabrule_ID__find "$1" "${state[@]:4}" || return
  set -- $found
  _tabrule_ID__free "$4" && used="$used $2" value=${3#-} && [[ $value != 1 ]]
}

# Reads a finished word that starts with a dash.
_tabrule_ID__options() {
  local rest=${1#-}
  if [[ $1 == --*=* ]]; then
    _tabrule_ID__use "${1%%=*}" && [[ $value ]] && _tabrule_ID__step "$value" "${1#*=}" && value=
  elif _tabrule_ID__find "$1" "${state[@]:4}"; then
    _tabrule_ID__use "$1"
  else
    [[ $rest && $1 != *=* ]] || return
    while [[ $rest && ! $value ]]; do
      _tabrule_ID__use "-${rest:0:1}" || return
      rest=${rest:1}
    done
    [[ ! $rest ]] || { _tabrule_ID__step "$value" "$rest" && value=; }
  fi
}

# Usage: TEXT. Sets pattern to match the text in either case.
_tabrule_ID__caseless() {
  local cases=aAbBcCdDeEfFgGhHiIjJkKlLmMnNoOpPqQrRsStTuUvVwWxXyYzZ at head
  pattern=
  for ((at = 0; at < ${#1}; at++)); do
    head=${cases%"${1:at:1}"*}
    if ((${#head} < 52)); then pattern+="[${cases:${#head}/2*2:2}]"; else pattern+=${1:at:1}; fi
  done
}

# Usage: LINES KINDS. Adds the lines that fit to labels and notes. KINDS are the spellings of options that are shown.
# One that fits only in another case makes the answer depend on a readline setting, which takes a process to read.
_tabrule_ID__words() {
  local lines entry fields
  _tabrule_ID__caseless "$typed"
  lines=${1%%$'\n'$pattern*} entry=${1%$'\n'$pattern*}
  fields=${1:${#entry}+1}
  _tabrule_ID__lines "${1:${#lines}:${#entry}-${#lines}+1}${fields%%$'\n'*}"
  for entry in ${COMPREPLY[@]+"${COMPREPLY[@]}"}; do
    [[ $entry == $pattern* ]] || continue
    fields=(${entry%%$'\t'*})
    if ((${#fields[@]} > 1)); then
      if [[ $2 != *${fields[1]}* ]] || ! _tabrule_ID__free "${fields[4]}"; then continue; fi
    fi
    [[ ${fields[0]} == "$typed"* && ${fields[0]} != *! ]] || return
    labels+=("${fields[0]}") notes+=("${entry#*$'\t'}")
  done
}

# Usage: files|folders EXTENSION... Adds the names that fit to labels.
_tabrule_ID__files() {
  local kind=$1 base=${typed##*/} folder paths path name extension
  shift
  if [[ $- == *f* || ${GLOBIGNORE-} || $base == .. ]] || \shopt -q failglob; then return 1; fi
  folder=${typed%"$base"} kept=$kept${typed%"$base"} typed=$base
  _tabrule_ID__caseless "$base"
  paths=("$folder"$pattern*)
  ((${#paths[@]} > 0 && ${#paths[@]} <= 500)) || return
  for path in "${paths[@]}"; do
    name=${path:${#folder}}
    [[ $name != *[!A-Za-z0-9_%+,.:=@-]* && $name == "$base"* ]] || return
    if [[ $name == . || $name == .. || ($name == .* && ! $base) ]]; then continue; fi
    if [[ -d $path ]]; then
      labels+=("$name/") glued=1
    elif [[ $kind == files ]]; then
      for extension; do
        [[ ${name##*.} != *[A-Z]* ]] || return
        if [[ $name == *."$extension" ]]; then labels+=("$name") && break; fi
      done
      (($#)) || labels+=("$name")
    fi
  done
}

# Walks the finished words, and collects what fits the typed one.
_tabrule_ID__walk() {
  local LC_ALL=C IFS=' ' words word state found pattern used='' value='' ended='' block
  ((${#line} <= 2000)) && [[ $line == *' '* && $line != *[!A-Za-z0-9_%+,./:=@\ -]* ]] || return
  words=(${line% *}) typed=${line##* } state=(${_tabrule_ID__table[2]})
  [[ ${words[0]-} == "$1" || ${words[0]-} == "$program" ]] || return
  for word in "${words[@]:1}"; do
    if [[ $value ]]; then
      _tabrule_ID__step "$value" "$word" && value=
    elif [[ $word != -* ]]; then
      _tabrule_ID__find "$word" "${state[0]}" || found=${state[1]}
      state=(${_tabrule_ID__table[found]}) && ((found > 1))
    elif [[ $ended ]]; then
      return 1
    elif [[ $word == -- ]]; then
      ended=1
    else
      _tabrule_ID__options "$word"
    fi || return
  done

  if [[ ! $value && ! $ended && $typed == --*=* ]]; then
    _tabrule_ID__use "${typed%%=*}" && [[ $value ]] || return
    kept=${typed%%=*}= typed=${typed#*=}
  fi
  if [[ $value ]]; then
    state=(${_tabrule_ID__table[value]})
  elif [[ $typed == -* || ${state[3]} == a ]]; then
    [[ ! $ended && ${state[3]} != n && $typed != -[!-]?* ]] || return
    for block in "${state[@]:4}"; do _tabrule_ID__words "${_tabrule_ID__table[block]}" "m${typed:+s}" || return; done
    return 0
  fi
  block=${_tabrule_ID__table[state[2]]}
  case $block in
    f*) _tabrule_ID__files ${block//|/ } ;;
    kept*) order=nosort && _tabrule_ID__words "$block" '' ;;
    *) _tabrule_ID__words "$block" '' ;;
  esac
}

# Puts labels into COMPREPLY as a listing, each with its note.
_tabrule_ID__list() {
  local at width=0 row room=$((${COLUMNS:-80} - 2))
  COMPREPLY=("${labels[@]}")
  for ((at = 0; at < ${#notes[@]}; at++)); do
    if [[ ${notes[at]} ]] && ((${#labels[at]} > width)); then width=${#labels[at]}; fi
  done
  ((width)) || return 0
  for ((at = 0; at < ${#notes[@]}; at++)); do
    [[ ${notes[at]} ]] || continue
    \printf -v row '%-*s  -- %s' $((width < 32 ? width : 32)) "${labels[at]}" "${notes[at]}"
    if ((${#row} > room)); then row=${row:0:room-3}...; fi
    COMPREPLY[at]=$row
  done
  \printf -v row '%-*s' $((room / 2 + 2)) "${COMPREPLY[0]}"
  COMPREPLY[0]=$row
}

# Usage: COMMAND. Fills COMPREPLY from the table.
_tabrule_ID__answer() {
  local typed kept='' order='' glued='' labels=() notes=() word head label listing=''
  ! \shopt -q nocasematch && _tabrule_ID__walk "$1" && ((${#labels[@]})) || return
  if ((${#labels[@]} > 1)); then
    case ${COMP_TYPE-} in
      63) listing=1 ;;
      9) ;;
      37 | 42) [[ ! $glued ]] || return ;;
      *) for label in "${labels[@]}"; do [[ ${label:${#typed}:1} == "${labels[0]:${#typed}:1}" ]] || listing=1; done ;;
    esac
    glued=
  fi
  if [[ $listing ]]; then
    _tabrule_ID__list
    if [[ ${COMP_TYPE-} != 63 && $typed ]]; then COMPREPLY+=(' '); fi
  else
    # Readline replaces only the text after the last word break, but an at sign belongs to that text.
    word=$kept$typed head=${COMP_WORDBREAKS-=:@}
    head=${word%"${word##*["$head"]}"}
    head=${head%@}
    COMPREPLY=("${labels[@]/#/$kept}")
    COMPREPLY=("${COMPREPLY[@]#"$head"}")
    for label in "${COMPREPLY[@]}"; do [[ $label ]] || return; done
  fi
  _tabrule_ID__compopt "$order${glued:+nospace}"
}
