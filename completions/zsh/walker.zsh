# Finds the blocks that answer a line in the compiled table, which docs/table-form.md describes. A function gives 1 when it
# is unsure, and then the program is asked.
#
# It reads the completion system's words, CURRENT and PREFIX.
# Sets in its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
#   seen           the earlier words, each after the number that the table records it under
#   separators     those of the pairs and lists that the cursor is in
#   has_wild       set if a finished word has yet to be expanded
# _walk declares these, and any function here may set them:
#   typed          the word at the cursor, after any open quote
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
#   offers         the numbers of the blocks that answer
#   typed_prefix   the start of typed that stays in front of the words, such as `--env=`

# Usage: FIELD... Makes the state with these fields the present one.
_tabrule_ID__enter() {
  edges=$1 on_other=$2 on_wild=$3 on_stray=$4 tag=$5 for_word=$6 for_dashed=$7 option_blocks=($@[8,-1]) lenient=${(M)4#skip}
}

# Usage: START BLOCK... Sets found to the rest of the first line in the blocks that starts so.
_tabrule_ID__find() {
  local key=$'\n'$1 block
  local -a parts
  for block in ${@[2,-1]}; do
    parts=("${(@ps:$key:)_tabrule_ID__table[block]}")
    (( $#parts > 1 )) && found=${parts[2]%%$'\n'*} && return
  done
  return 1
}

# Usage: NAME. Uses an option, and sets steps to those of its values. Gives 2 if it cannot stand here.
_tabrule_ID__use() {
  _tabrule_ID__find $1$'\t' $option_blocks || return 2
  \set -- ${=found}
  local id=$2 own_steps=$3 obstacles=$4
  [[ $own_steps != 1 ]] || return 1
  [[ -n $lenient || $obstacles != *,(${~used}),* ]] || return 2
  used+="|$id" steps=(${(s:,:)own_steps#[-b]}) last=$own_steps
}

# Usage: WORD. Reads a word that starts with a dash, and sets attached to `=` and the value in it, if it has one. Gives
# 2 as above.
_tabrule_ID__options() {
  local rest=${1#-} name=${1%%=*} key=${1%%=*}
  attached= steps=()
  # `--env.x` is of the family `--env.`, unless it is an option itself.
  [[ $name == *.* && -n $lenient ]] && ! _tabrule_ID__find $name$'\t' $option_blocks && key=${name%%.*}.
  if [[ $name == $1 || $name == -??* || -n $lenient ]] && _tabrule_ID__find $key$'\t' $option_blocks; then
    _tabrule_ID__use $key || return
    attached=${1#$name}
    [[ -n $steps || -z $attached || -n $lenient ]] || return 2
  else
    # It may be letters, of which the first that needs a value takes the rest.
    [[ $rest == [^-]* ]] || return 2
    while [[ -n $rest && $steps != [aor]* ]]; do
      _tabrule_ID__use -$rest[1] || return
      rest=$rest[2,-1]
    done
    attached="${rest:+=$rest}"
  fi
  [[ -z $attached && $steps[1] == a* ]] && steps=()
  return 0
}

# Usage: WORD. Gives the word to the next step.
_tabrule_ID__take() {
  seen+=("${_tabrule_ID__table[${steps[1]#?}]%% *} $1")
  [[ $steps[1] == [Mm]* ]] || \shift steps
}

# Usage: WORD. Succeeds if the word would be read as an option here.
_tabrule_ID__is_dashed() {
  [[ $1 == -?* && $1 != -(|.)[0-9]* && -z $ended && $on_stray != plain ]]
}

# Usage: WORD, as typed. Sets found to the next state, or to 0 and any program's name if another command starts here.
_tabrule_ID__step() {
  local word=${(Q)1} before=$used wild
  found=
  # What is left without the quoted text shows whether the word has yet to be expanded.
  local bare=${1//(\\?|\$\'([^\\\']|\\?)#\'|\'[^\']#\'|\"([^\\\"\$\`]|\\?)#\")}
  [[ $1 == \~* || $bare == *([\`\*\?\[\{\(]|\$?)* ]] && wild=1 has_wild=1
  [[ $last/$word == b/(true|false) ]] && last= && return
  last=
  # An option ends the values that may be left out. Any other word is the next value.
  [[ $steps[1] == [OoMm]* ]] && _tabrule_ID__is_dashed "$word" && steps=()
  (( $#steps )) && _tabrule_ID__take "$word" && return
  [[ $word == -- && -n $ended ]] && return 1
  if [[ $word == -- && $on_stray != plain ]]; then
    ended=1
    _tabrule_ID__find --$'\t' $edges
    return 0
  elif [[ $word == -?* && -z $ended && $on_stray != plain ]]; then
    _tabrule_ID__options $word
    case $? in
      (0)
        [[ -n $attached && -n $steps ]] && _tabrule_ID__take "$attached[2,-1]" && [[ $steps[1] == m* ]] && steps=()
        found=
        return 0
        ;;
      (1) return 1 ;;
    esac
    # No option has this name. A negative number is an ordinary word.
    used=$before steps=() last= found=${on_stray#skip}
    _tabrule_ID__is_dashed $word && return
  fi
  seen+=("$tag $word")
  if [[ -n $wild ]]; then
    found=$on_wild
  else
    _tabrule_ID__find $word$'\t' $edges || found=$on_other
  fi
}

# Adds blocks for the options that can still be given. Second spellings wait for a dash.
_tabrule_ID__offer_options() {
  local block tab=$'\t' shown=m
  local -a lines last_resort
  for block in $option_blocks; do lines+=(${(f)_tabrule_ID__table[block]}); done
  lines=(${lines:#[^$tab]#${tab}[^$tab]#,(${~used}),*})
  [[ $typed == -* ]] && shown=ms last_resort=(${(M)lines:#[^$tab]##${tab}r *})
  _tabrule_ID__add_lines 'words -n 0 options options' ${${(M)lines:#[^$tab]##${tab}n *}/${tab}[^$tab]#}
  lines=(${(M)lines:#[^$tab]##${tab}[$shown] *})
  _tabrule_ID__add_lines 'words - 0 options options' ${lines/${tab}[^$tab]#}
  _tabrule_ID__add_lines 'words -r 0 options options' ${last_resort/${tab}[^$tab]#}
}

# Sets offers to the list for a typed word that starts with a dash.
_tabrule_ID__dashed() {
  local before=$used
  offers=$for_dashed
  _tabrule_ID__find $typed $option_blocks && return
  _tabrule_ID__options $typed
  case $?$attached in
    (1*) return 1 ;;
    (2*) [[ $typed != *=* || $on_stray != *1 ]] || return 1 ;;
    # A cluster is no option's name, but it is a whole word.
    (0) blocks+=("words - 0 options options"$'\n'$typed) ;;
    (0=*) (( $#steps )) && typed_prefix=${typed%$attached[2,-1]} && blocks+=("kept $typed_prefix") offers=${${_tabrule_ID__table[${steps[1]#?}]#* }:-1} ;;
  esac
  used=$before
}

# Usage: BLOCK. Follows the typed word into a pair or a list, and adds the blocks for the part at the cursor.
_tabrule_ID__part() {
  local -a fields=(${=${_tabrule_ID__table[$1]%%$'\n'*}})
  local separator=$fields[2] offers=$fields[3] typed_prefix=$typed_prefix item start
  separators+=$separator
  while item=${typed#"$typed_prefix"}; [[ $item == *"$separator"* ]]; do
    item=${item%%"$separator"*}
    typed_prefix+=$item$separator item=${(Q)item}
    if [[ $fields[1] == pair ]]; then
      start="$fields[5] $item$separator"
      seen+=("$fields[4] "${^${(M)seen:#$start*}#$start})
      if _tabrule_ID__find $item$'\t' $1; then offers=$found; else offers=$fields[6]; fi
      break
    fi
    seen+=("$fields[4] $item")
    (( fields[5]-- ))
  done
  [[ $fields[1]/$fields[5] == list/0 ]] && offers=$fields[6]
  blocks+=("kept $typed_prefix")
  _tabrule_ID__offer $offers
}

# Usage: OFFERS. Adds the blocks of a list of offers.
_tabrule_ID__offer() {
  local each
  for each in ${(s:,:)1}; do
    case $each in
      (1) return 1 ;;
      (o) [[ -n $ended ]] || _tabrule_ID__offer_options ;;
      (<->)
        if [[ $_tabrule_ID__table[each] == (pair|list)* ]]; then
          _tabrule_ID__part $each && blocks+=("kept $typed_prefix") || return
        else
          blocks+=($_tabrule_ID__table[each])
        fi
        ;;
    esac
  done
  return 0
}

# Walks the finished words, and sets blocks to those that answer the typed one.
_tabrule_ID__walk() {
  local found used=0 last ended attached offers typed_prefix typed=$IPREFIX$PREFIX
  local edges on_other on_wild on_stray tag for_word for_dashed lenient
  local -a option_blocks steps
  local -i at
  (( ${(c)#words} <= 4096 )) || return
  _tabrule_ID__enter ${=_tabrule_ID__table[2]}
  for (( at = 2; at < CURRENT; at++ )); do
    _tabrule_ID__step $words[at] || return
    case $found in
      (0*) blocks=("command $(( CURRENT - at + 1 )) ${found#0}"); return ;;
      (1) return 1 ;;
      (?*) _tabrule_ID__enter ${=_tabrule_ID__table[found]} ;;
    esac
  done

  [[ $steps[1] == [OoMm]* ]] && _tabrule_ID__is_dashed "${typed/#%-/--}" && steps=()
  if (( $#steps )); then
    offers=${${_tabrule_ID__table[${steps[1]#?}]#* }:-1}
  elif [[ $typed == - ]] && _tabrule_ID__is_dashed --; then
    offers=$for_dashed
  elif _tabrule_ID__is_dashed "$typed"; then
    _tabrule_ID__dashed || return
  else
    offers=$for_word
    if [[ $typed == -* ]]; then offers+=,o; elif [[ -n $typed ]] && (( CURRENT == 2 )); then offers+=,$_tabrule_ID__table[4]; fi
  fi
  _tabrule_ID__offer $offers || return
  # What a variable stands for may fit words that its name does not.
  [[ $typed != (|*[^\\])\$*/* || -n ${(M)blocks:#f*} ]]
}
