# shellcheck shell=bash disable=SC2154,SC2086,SC2206,SC2034
# Finds the blocks that answer a line in the compiled table, which docs/table-form.md describes. A function gives 1 when it
# is unsure, and then the program is asked. Only the table's own fields are split unquoted.
#
# Reads from its caller:
#   words          the finished words without their quotes, each after `=`, or after `?` if it has yet to be expanded
#   typed          the word at the cursor, without its quotes
# Sets in its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
#   seen           the earlier words, each after the number that the table records it under
#   separators     those of the pairs and lists that the cursor is in
#   has_wild       set if a finished word has yet to be expanded
# _walk declares these, and any function here may set them:
#   edges          the present state's block of fixed words. The next seven are its other fields
#   on_other       the state after any other word
#   on_wild        the state after a word that has yet to be expanded
#   on_stray       the state after an unknown option, or `skip`, `skip1` or `plain`
#   tag            the number under which a word is recorded here
#   for_word       the offers for a typed word
#   for_dashed     the offers for one that is like an option
#   option_blocks  the blocks of the options that are valid here
#   lenient        set if an unknown or repeated option is passed over
#   found          what _find last found, or the state that _step has reached
#   used           the ids of the options that have been given
#   steps          the values that the last option still takes
#   last           that option's STEPS as the table has them, where `b` lets true or false follow
#   ended          set after `--`
#   attached       the value in the same word as its option
#   value_tag      the number under which the next step's word is recorded
#   for_value      the offers for that word
#   offers         the numbers of the blocks that answer
#   typed_prefix   the start of typed that stays in front of the words, such as `--env=`

# Usage: BLOCK. Makes it the present state.
_tabrule_ID__enter() {
  set -- ${_tabrule_ID__table[$1]}
  edges=$1 on_other=$2 on_wild=$3 on_stray=$4 tag=$5 for_word=$6 for_dashed=$7 option_blocks=${*:8} lenient=
  if [[ $on_stray == skip* ]]; then lenient=1; fi
}

# Usage: WORD BLOCK... Sets found to what follows the word in the first of the blocks that has it.
_tabrule_ID__find() {
  local key=$'\n'$1 block head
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

# Usage: OBSTACLES. Succeeds if none of them has been used.
_tabrule_ID__free() {
  local id
  for id in $used; do [[ $1 != *,$id,* ]] || return 1; done
}

# Usage: NAME. Uses an option, and sets steps to those of its values. Gives 2 if it cannot stand here.
_tabrule_ID__use() {
  _tabrule_ID__find "$1"$'\t' $option_blocks || return 2
  set -- $found
  local id=$2 own_steps=$3 obstacles=$4
  [[ $own_steps != 1 ]] || return 1
  [[ $lenient ]] || _tabrule_ID__free "$obstacles" || return 2
  used="$used $id" steps=${own_steps#[-b]} last=$own_steps
}

# Usage: WORD. Reads a word that starts with a dash, and sets attached to `=` and the value in it, if it has one. Gives
# 2 as above.
_tabrule_ID__options() {
  local rest=${1#-} name=${1%%=*} key=${1%%=*}
  attached='' steps=''
  # `--env.x` is of the family `--env.`, unless it is an option itself.
  if [[ $name == *.* && $lenient ]] && ! _tabrule_ID__find "$name"$'\t' $option_blocks; then key=${name%%.*}.; fi
  if [[ $name == "$1" || $name == -??* || $lenient ]] && _tabrule_ID__find "$key"$'\t' $option_blocks; then
    _tabrule_ID__use "$key" || return
    attached=${1:${#name}}
    [[ $steps || ! $attached || $lenient ]] || return 2
  else
    # It may be letters, of which the first that needs a value takes the rest.
    [[ $rest == [!-]* ]] || return 2
    while [[ $rest && $steps != [aor]* ]]; do
      _tabrule_ID__use "-${rest:0:1}" || return
      rest=${rest:1}
    done
    attached=${rest:+=$rest}
  fi
  if [[ ! $attached && $steps == a* ]]; then steps=; fi
}

# Sets value_tag and for_value from the next step's block.
_tabrule_ID__value() {
  local step=${steps%%,*}
  set -- ${_tabrule_ID__table[${step#?}]}
  value_tag=${1-} for_value=${2-1}
}

# Usage: WORD. Gives the word to the next step.
_tabrule_ID__take() {
  _tabrule_ID__value
  seen+="$value_tag $1"$'\n'
  if [[ $steps != [Mm]* ]]; then steps=$steps, && steps=${steps#*,} && steps=${steps%,}; fi
}

# Usage: WORD. Succeeds if the word would be read as an option here.
_tabrule_ID__is_dashed() {
  [[ $1 == -?* && $1 != -[0-9]* && $1 != -.[0-9]* && ! $ended && $on_stray != plain ]]
}

# Usage: WORD, after its `=` or `?`. Sets found to the next state, or to 0 and any program's name if another command starts here.
_tabrule_ID__step() {
  local word=${1:1} before=$used
  found=
  if [[ $1 == \?* || $word == *$'\n'* ]]; then has_wild=1; fi
  case $last/$word in b/true | b/false) last='' && return ;; *) last= ;; esac
  # An option ends the values that may be left out. Any other word is the next value.
  if [[ $steps == [OoMm]* ]] && _tabrule_ID__is_dashed "$word"; then steps=; fi
  if [[ $steps ]]; then _tabrule_ID__take "$word" && return; fi
  if [[ $word == -- && $ended ]]; then return 1; fi
  if [[ $word == -- && $on_stray != plain ]]; then
    ended=1
    _tabrule_ID__find "--"$'\t' "$edges" || found=
    return 0
  elif [[ $word == -?* && ! $ended && $on_stray != plain ]]; then
    _tabrule_ID__options "$word"
    case $? in
      0)
        if [[ $attached && $steps ]]; then _tabrule_ID__take "${attached:1}"; fi
        if [[ $attached && $steps == m* ]]; then steps=; fi
        found=
        return 0
        ;;
      1) return 1 ;;
    esac
    # No option has this name. A negative number is an ordinary word.
    used=$before steps='' last='' found=${on_stray#skip}
    if _tabrule_ID__is_dashed "$word"; then return 0; fi
  fi
  seen+="$tag $word"$'\n'
  if [[ $1 == \?* ]]; then found=$on_wild; else _tabrule_ID__find "$word"$'\t' "$edges" || found=$on_other; fi
}

# Adds blocks for the options that can still be given. Second spellings wait for a dash.
_tabrule_ID__offer_options() {
  local block entry fields shown='' last_resort='' families='' COMPREPLY
  for block in $option_blocks; do
    _tabrule_ID__lines "${_tabrule_ID__table[block]}"
    for entry in "${COMPREPLY[@]}"; do
      fields=${entry#*$'\t'}
      fields=(${fields%%$'\t'*})
      _tabrule_ID__free "${fields[3]}" || continue
      entry=$'\n'${entry%%$'\t'*}$'\t'${entry##*$'\t'}
      case ${fields[0]}$typed in m* | s-*) shown+=$entry ;; r-*) last_resort+=$entry ;; n*) families+=$entry ;; esac
    done
  done
  blocks+=("words - 0$shown" "words -r 0$last_resort" ${families:+"words -n 0$families"})
}

# Sets offers to the list for a typed word that starts with a dash.
_tabrule_ID__dashed() {
  local before=$used
  offers=$for_dashed
  if _tabrule_ID__find "$typed" $option_blocks; then return 0; fi
  _tabrule_ID__options "$typed"
  case $?$attached in
    1*) return 1 ;;
    2*) [[ $typed != *=* || $on_stray != *1 ]] || return 1 ;;
    # A cluster is no option's name, but it is a whole word.
    0) blocks+=("words - 0"$'\n'"$typed"$'\t') ;;
    0=*) if [[ $steps ]]; then typed_prefix=${typed%"${attached:1}"} && blocks+=("kept $typed_prefix") && _tabrule_ID__value && offers=$for_value; fi ;;
  esac
  used=$before
}

# Usage: BLOCK. Follows the typed word into a pair or a list, and adds the blocks for the part at the cursor.
_tabrule_ID__part() {
  local fields=(${_tabrule_ID__table[$1]%%$'\n'*}) typed_prefix=$typed_prefix item
  local separator=${fields[1]} offers=${fields[2]}
  separators+=$separator
  while item=${typed:${#typed_prefix}} && [[ $item == *"$separator"* ]]; do
    item=${item%%"$separator"*} && typed_prefix+=$item$separator
    if [[ ${fields[0]} == pair ]]; then
      found=$'\n'"${fields[4]} $item$separator" && seen+=${seen//"$found"/$'\n'${fields[3]} }
      if _tabrule_ID__find "$item"$'\t' "$1"; then offers=$found; else offers=${fields[5]}; fi
      break
    fi
    seen+="${fields[3]} $item"$'\n' fields[4]=$((fields[4] - 1))
  done
  if [[ ${fields[0]}/${fields[4]} == list/0 ]]; then offers=${fields[5]}; fi
  blocks+=("kept $typed_prefix")
  _tabrule_ID__offer "$offers"
}

# Usage: OFFERS. Adds the blocks of a list of offers.
_tabrule_ID__offer() {
  local each
  for each in ${1//,/ }; do
    case $each/${_tabrule_ID__table[${each//[o-]/1}]:0:4} in
      1/*) return 1 ;;
      -/*) ;;
      o/*) [[ $ended ]] || _tabrule_ID__offer_options ;;
      */pair | */list) _tabrule_ID__part "$each" && blocks+=("kept $typed_prefix") || return ;;
      *) blocks+=("${_tabrule_ID__table[each]}") ;;
    esac
  done
}

# Walks the finished words, and sets blocks to those that answer the typed one.
_tabrule_ID__walk() {
  local LC_ALL=C IFS=' ' at found used='' steps='' last='' ended='' attached value_tag for_value offers typed_prefix=''
  local edges on_other on_wild on_stray tag for_word for_dashed option_blocks lenient
  _tabrule_ID__enter 2
  for ((at = 1; at < ${#words[@]}; at++)); do
    _tabrule_ID__step "${words[at]}" || return
    case $found in
      0*) blocks=("command $((${#words[@]} - at + 1)) ${found#0}") && return ;;
      1) return 1 ;;
      ?*) _tabrule_ID__enter "$found" ;;
    esac
  done

  if [[ $steps == [OoMm]* ]] && _tabrule_ID__is_dashed "${typed/#-/--}" && [[ $typed != -[0-9]* ]]; then steps=; fi
  if [[ $steps ]]; then
    _tabrule_ID__value
    offers=$for_value
  elif [[ $typed == - ]] && _tabrule_ID__is_dashed --; then
    offers=$for_dashed
  elif _tabrule_ID__is_dashed "$typed"; then
    _tabrule_ID__dashed || return
  else
    offers=$for_word
    if [[ $typed == -* ]]; then offers+=,o; elif [[ $typed ]] && ((at == 1)); then offers+=,${_tabrule_ID__table[4]}; fi
  fi
  _tabrule_ID__offer "$offers"
}
