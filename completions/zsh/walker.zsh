# Answers from the compiled table with builtins alone. Each function fails when it is unsure, and then the program is
# asked. docs/table.md describes the table.

# Usage: STATE WORD. Sets found to the state after the word.
_tabrule_ID__step() {
  local -a fields=(${=_tabrule_ID__table[$1]})
  local -A edges=(${=_tabrule_ID__table[fields[1]]})
  found=${edges[$2]:-$fields[2]}
  (( found > 1 ))
}

# Sets lines to the options of the state.
_tabrule_ID__lines() {
  local block
  lines=()
  for block in $state[5,-1]; do lines+=(${(f)_tabrule_ID__table[block]}); done
}

# Usage: NAME. Uses an option, and sets value to the state that reads its value, if it takes one.
_tabrule_ID__use() {
  local -a fields=(${=${${(M)lines:#$1 *}%%$'\t'*}})
  [[ -n $fields[1] && $fields[5] != *,(${~used}),* && $fields[4] != 1 ]] && used+="|$fields[3]" value=${fields[4]#-}
}

# Reads a finished word that starts with a dash.
_tabrule_ID__options() {
  local rest=${1#-}
  _tabrule_ID__lines
  if [[ $1 == --*=* ]]; then
    _tabrule_ID__use ${1%%=*} && [[ -n $value ]] && _tabrule_ID__step $value "${1#*=}" && value=
  elif [[ -n ${(M)lines:#$1 *} ]]; then
    _tabrule_ID__use $1
  else
    [[ -n $rest && $1 != *=* ]] || return
    while [[ -n $rest && -z $value ]]; do
      _tabrule_ID__use -$rest[1] || return
      rest=$rest[2,-1]
    done
    [[ -z $rest ]] || { _tabrule_ID__step $value $rest && value= }
  fi
}

# Sets records to the options that can still be given.
_tabrule_ID__offer_options() {
  local entry note tab=$'\t' kinds="m${typed:+s}"
  local -a bare notes
  local -i width
  _tabrule_ID__lines
  lines=(${(M)${lines:#[^$tab]#,(${~used}),*}:#[^ ]## [$kinds] *})
  [[ -n ${(M)lines:#$typed*} ]] || return
  bare=(${${(M)lines:#*$tab}%% *}) lines=(${lines:#*$tab}) values=(${lines%% *}) notes=(${lines#*$tab})
  for entry in $values; do (( $#entry > width && (width = $#entry) )); done
  rows=() width=$(( width < 32 ? width : 32 ))
  for entry note in ${values:^notes}; do
    (( $#entry < width )) && entry=${(r:width:)entry}
    rows+=("$entry  -- $note")
  done
  records=("add $#values -od" '' '' $values $rows "add $#bare -o" '' '' $bare)
}

# Usage: files|folders EXTENSIONS. Sets records to the names in the typed folder.
_tabrule_ID__files() {
  local base=${typed##*/} names='*' dots='^D'
  local folder=${typed%$base}
  [[ $base != .. ]] || return
  [[ $base == .* ]] && dots=D
  [[ -n $2 ]] && names="(#i)*.($2)"
  local -a folders=($folder*(N-/${dots}:t)) files
  [[ $1 == files ]] && files=($folder${~names}(N-^/^${dots}:t))
  [[ -n ${(M)folders:#$base*}${(M)files:#$base*} ]] || return
  records=("add $#folders -n" '' "$kept$folder" ${^folders}/ "add $#files -" '' "$kept$folder" $files)
}

# Walks the finished words, and sets records to what the program would reply.
_tabrule_ID__answer() {
  local word typed=$PREFIX kept found at=2 used=0 value ended block
  local -a state=(${=_tabrule_ID__table[2]}) lines
  (( ${(c)#words} <= 2000 )) || return
  [[ -z $QIPREFIX$IPREFIX && ${(j::)words[2,CURRENT-1]}$typed != *[^A-Za-z0-9_%+,./:=@-]* ]] || return
  for word in $words[2,CURRENT-1]; do
    if [[ -n $value ]]; then
      _tabrule_ID__step $value $word && value=
    elif [[ $word != -* ]]; then
      _tabrule_ID__step $at $word && at=$found state=(${=_tabrule_ID__table[found]})
    elif [[ -n $ended ]]; then
      return 1
    elif [[ $word == -- ]]; then
      ended=1
    else
      _tabrule_ID__options $word
    fi || return
  done

  if [[ -z $value$ended && $typed == --*=* ]]; then
    _tabrule_ID__lines
    _tabrule_ID__use ${typed%%=*} && [[ -n $value ]] || return
    kept=${typed%%=*}= typed=${typed#*=}
  fi
  if [[ -n $value ]]; then
    state=(${=_tabrule_ID__table[value]})
  elif [[ $typed == -* || $state[4] == a ]]; then
    [[ -z $ended && $state[4] != n && $typed != -[^-]?* ]] && _tabrule_ID__offer_options
    return
  fi
  block=$_tabrule_ID__table[state[3]]
  if [[ $block == f* ]]; then
    _tabrule_ID__files ${=block}
  else
    # In a record of the table, a tab stands where the start of the word that stays belongs.
    records=("${(@)${(@f)block}[2,-1]/#%$'\t'/$kept}")
    [[ -n $block ]]
  fi
}
