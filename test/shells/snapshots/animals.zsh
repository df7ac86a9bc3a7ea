#compdef animals
# zsh completion for animals, written by tabrule (script format 1).
\typeset -ga _tabrule_animals__stamp; _tabrule_animals__stamp=('stamp-54e3a6e7cf90221e')
\typeset -ga _tabrule_animals__names; _tabrule_animals__names=('animals')
\typeset -ga _tabrule_animals__release; _tabrule_animals__release=()
\typeset -ga _tabrule_animals__fingerprint; _tabrule_animals__fingerprint=('--fingerprint=65c6cd9f')
\typeset -ga _tabrule_animals__file; _tabrule_animals__file=()
\typeset -ga _tabrule_animals__callback; _tabrule_animals__callback=()
\typeset -ga _tabrule_animals__table; _tabrule_animals__table=('' '16 1 3 d' 'sorted
add 2 -d

	
select
kill
select  -- Choose an animal
kill    -- Remove an animal' 'sorted
add 4 -

	
cow
camel
dog
cat' '17 1 4 d' '18 1 4 d' 'sorted
add 2 -d

	
give
take_to
give     -- Feed it
take_to  -- Take it for a walk' '19 1 7 d' '1 1 1 a' 'sorted
add 3 -

	
fish
pasture
meat' '20 1 10 d' 'sorted
add 3 -

	
wood
sea
desert' '21 1 12 d' '1 1 1 a' '1 1 1 a' '
select 5
kill 6' '
cow 8
camel 8
dog 8
cat 8' '
cow 9
camel 9
dog 9
cat 9' '
give 11
take_to 13' '
fish 14
pasture 14
meat 14' '
wood 15
sea 15
desert 15')
_tabrule_animals__step() {
  local -a fields=(${=_tabrule_animals__table[$1]})
  local -A edges=(${=_tabrule_animals__table[fields[1]]})
  found=${edges[$2]:-$fields[2]}
  (( found > 1 ))
}
_tabrule_animals__lines() {
  local block
  lines=()
  for block in $state[5,-1]; do lines+=(${(f)_tabrule_animals__table[block]}); done
}
_tabrule_animals__use() {
  local -a fields=(${=${${(M)lines:#$1 *}%%$'\t'*}})
  [[ -n $fields[1] && $fields[5] != *,(${~used}),* && $fields[4] != 1 ]] && used+="|$fields[3]" value=${fields[4]#-}
}
_tabrule_animals__options() {
  local rest=${1#-}
  _tabrule_animals__lines
  if [[ $1 == --*=* ]]; then
    _tabrule_animals__use ${1%%=*} && [[ -n $value ]] && _tabrule_animals__step $value "${1#*=}" && value=
  elif [[ -n ${(M)lines:#$1 *} ]]; then
    _tabrule_animals__use $1
  else
    [[ -n $rest && $1 != *=* ]] || return
    while [[ -n $rest && -z $value ]]; do
      _tabrule_animals__use -$rest[1] || return
      rest=$rest[2,-1]
    done
    [[ -z $rest ]] || { _tabrule_animals__step $value $rest && value= }
  fi
}
_tabrule_animals__offer_options() {
  local entry note tab=$'\t' kinds="m${typed:+s}"
  local -a bare notes
  local -i width
  _tabrule_animals__lines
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
_tabrule_animals__files() {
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
_tabrule_animals__answer() {
  local word typed=$PREFIX kept found at=2 used=0 value ended block
  local -a state=(${=_tabrule_animals__table[2]}) lines
  (( ${(c)#words} <= 2000 )) || return
  [[ -z $QIPREFIX$IPREFIX && ${(j::)words[2,CURRENT-1]}$typed != *[^A-Za-z0-9_%+,./:=@-]* ]] || return
  for word in $words[2,CURRENT-1]; do
    if [[ -n $value ]]; then
      _tabrule_animals__step $value $word && value=
    elif [[ $word != -* ]]; then
      _tabrule_animals__step $at $word && at=$found state=(${=_tabrule_animals__table[found]})
    elif [[ -n $ended ]]; then
      return 1
    elif [[ $word == -- ]]; then
      ended=1
    else
      _tabrule_animals__options $word
    fi || return
  done
  if [[ -z $value$ended && $typed == --*=* ]]; then
    _tabrule_animals__lines
    _tabrule_animals__use ${typed%%=*} && [[ -n $value ]] || return
    kept=${typed%%=*}= typed=${typed#*=}
  fi
  if [[ -n $value ]]; then
    state=(${=_tabrule_animals__table[value]})
  elif [[ $typed == -* || $state[4] == a ]]; then
    [[ -z $ended && $state[4] != n && $typed != -[^-]?* ]] && _tabrule_animals__offer_options
    return
  fi
  block=$_tabrule_animals__table[state[3]]
  if [[ $block == f* ]]; then
    _tabrule_animals__files ${=block}
  else
    records=("${(@)${(@f)block}[2,-1]/#%$'\t'/$kept}")
    [[ -n $block ]]
  fi
}
_tabrule_animals__locate() {
  file=$_tabrule_animals__file[1]
  [[ -n $file ]] || (( ${+functions[$program]} )) || file=${program:c}
}
_tabrule_animals__identify() {
  local each
  local -a stat
  identity= folder=$PWD
  [[ $file -ef $_tabrule_animals__watched[1] ]] && file= folder=anywhere
  for each in $file $_tabrule_animals__saved $_tabrule_animals__watched; do
    \zstat -A stat -F %s.%N -- $each 2>/dev/null && identity+="$each $stat[1,2] $stat[8] $stat[10] "
  done
}
_tabrule_animals__trusts() {
  local file identity folder
  (( $#_tabrule_animals__fingerprint )) || return
  _tabrule_animals__locate
  _tabrule_animals__identify
  [[ $identity == "$_tabrule_animals__trusted[1]" ]] && (( ${_tabrule_animals__trusted[(Ie)$folder]} ))
}
_tabrule_animals__vouch() {
  local file=$1 identity folder
  _tabrule_animals__watched=("${@[2,-1]}")
  _tabrule_animals__identify
  [[ $identity == "$_tabrule_animals__trusted[1]" ]] || _tabrule_animals__trusted=("$identity")
  _tabrule_animals__trusted+=("$folder")
}
_tabrule_animals__load() {
  \emulate -L zsh
  local program=$_tabrule_animals__names[1] file text
  \typeset -g _tabrule_animals__saved=$1
  \typeset -ga _tabrule_animals__trusted _tabrule_animals__watched
  _tabrule_animals__trusted=() _tabrule_animals__watched=()
  \zmodload -F zsh/stat b:zstat 2>/dev/null
  if (( $#_tabrule_animals__release )); then
    for file in $_tabrule_animals__release; do [[ -n $1 && $file -nt $1 ]] && return 0; done
    _tabrule_animals__vouch $_tabrule_animals__release[1] $_tabrule_animals__release
  elif [[ -z $1 ]]; then
    _tabrule_animals__locate
    [[ $file == */* && -r $file ]] && \read -r -u 0 -k 80 text <$file
    [[ "${text%%$'\n'*} " == '#!'*[/\ ](node|bun|deno|tsx)\ * ]] || return 0
    file=${file:A} text=${file:A}
    while [[ $text != / && ! -f $text/package.json ]]; do text=${text:h}; done
    _tabrule_animals__vouch $file $file $text/package.json
  fi
}
_tabrule_animals__add() {
  local kept=${3#"$QIPREFIX$IPREFIX"} whole=$PREFIX ignored=$IPREFIX order=-J kind=value
  local -a expl extra
  (( $#values )) || return
  [[ $1 == *k* ]] && order=-V
  [[ $1 == *o* ]] && kind=option
  _description $order "${2:+${2//[^A-Za-z0-9]/_}_}${kind}s" expl "${${2//\%/%%}:-$kind}"
  [[ -n $2 ]] && extra+=($order "$2") && (( ! ${expl[(I)-X]} )) && extra+=(-X "%B${2//\%/%%}%b")
  [[ $1 == *k* ]] && extra+=(-V kept -2)
  [[ $1 == *n* || -n $QISUFFIX ]] && extra+=(-S '')
  [[ $1 == *i* ]] && extra+=(-M 'm:{[:lower:][:upper:]}={[:upper:][:lower:]}')
  [[ $1 == *d* ]] && rows=("${(@mr:COLUMNS-1:)rows}") && extra+=(-l -d rows)
  IPREFIX+=$kept PREFIX=${PREFIX#"$kept"}
  \compadd "${extra[@]}" "${expl[@]}" -a values
  IPREFIX=$ignored PREFIX=$whole
}
_tabrule_animals__forget() {
  \unset _tabrule_animals__asked _tabrule_animals__reply
}
_tabrule_animals__ask() {
  local _tabrule_name=${1[${1[(I)\$]}+1,-1]}
  _tabrule_name=${(M)${_tabrule_name[1,200]#\{}##[A-Za-z_][A-Za-z0-9_]#}
  [[ $1 == *\$* && -n $_tabrule_name && -n ${(P)_tabrule_name} ]] &&
    export TABRULE_VARIABLE="$_tabrule_name=${(P)_tabrule_name}"
  export COMP_LINE=${1[1,65537]}
  \unset COMP_POINT
  \set -- "$program" complete
  (( $#_tabrule_animals__callback )) && \set -- "${_tabrule_animals__callback[@]}"
  \set -- "$@" --shell=zsh --protocol=1 $_tabrule_animals__fingerprint $confirm
  (( ${+functions[$1]} )) || \exec "$@"
  "$@"
}
_tabrule_animals__call() {
  local line="${(j: :)words[1,CURRENT-1]} $QIPREFIX$IPREFIX$PREFIX" reply
  [[ ${_tabrule_animals__asked-} == "$HISTNO $line" ]] && return
  reply=$(_tabrule_animals__ask "$line" </dev/null 2>/dev/null)
  \typeset -g _tabrule_animals__asked="$HISTNO $line"
  \typeset -ga _tabrule_animals__reply
  comppostfuncs+=(_tabrule_animals__forget)
  local -a lines=("${(@f)reply}")
  local -i first=${lines[(ie)$start]} last=${lines[(Ie)$end]}
  if [[ $lines[last+1] == $'\036stale' ]]; then
    _tabrule_animals__trusted=()
  elif [[ -n $confirm ]] && (( first < last )); then
    local file
    _tabrule_animals__locate
    _tabrule_animals__vouch "$file" $lines[last+2,-1]
  fi
  _tabrule_animals__reply=()
  (( first + 1 < last )) && _tabrule_animals__reply=("${(@)lines[first+1,last-1]}")
  [[ $reply == *\\* ]] && _tabrule_animals__reply=("${(@g::)_tabrule_animals__reply}")
}
_tabrule_animals__show() {
  local record
  local -i at=1 count before=$compstate[nmatches]
  while (( at <= $#records )); do
    record=$records[at++]
    case $record in
      (add\ <->\ *)
        count=${${record#add }%% *}
        values=("${(@)records[at+2,at+1+count]}")
        [[ ${record##* } == *d* ]] && rows=("${(@)records[at+2+count,at+1+2*count]}") && (( count *= 2 ))
        _tabrule_animals__add "${record##* }" "$records[at]" "$records[at+1]"
        (( at += 2 + count ))
        ;;
      (hint\ *)
        _message -r "${${record#hint }//\%/%%}"
        ;;
      (command\ <->)
        count=${record#command }
        \shift $(( CURRENT - count )) words
        CURRENT=$count
        _normal
        ;;
    esac
  done
  (( compstate[nmatches] > before ))
}
_tabrule_animals() {
  local name=$_tabrule_animals__names[1] program=${(Q)words[1]} start=$'\036tabrule 1' end=$'\036end' confirm
  local -a records values rows
  program=${program/#(\~|\$HOME)\//$HOME/}
  [[ $program == */$name && -x $program ]] || program=$name
  _tabrule_animals__trusts || confirm=--confirm=1
  [[ -z $confirm ]] && _tabrule_animals__answer && _tabrule_animals__show && return
  _tabrule_animals__call
  records=("${_tabrule_animals__reply[@]}")
  _tabrule_animals__show
}
if [[ $ZSH_EVAL_CONTEXT != *eval && -f ${(%):-%x} ]]; then _tabrule_animals__load "${${(%):-%x}:a}"; else _tabrule_animals__load ''; fi
_tabrule_animals__unclaimed() {
  local handler=$_comps[$1]
  [[ -n $handler ]] || return 0
  local -a header files=($^fpath/$handler(N-.))
  if (( $#files )); then
    \read -rA header <$files[1]
    [[ $header[1] == '#compdef' && -n ${(M)header:#$1(|=*)} ]]
  else
    [[ $handler == _$1 && $functions[$handler] == (|*autoload -X*) ]]
  fi
}
_tabrule_animals__register() {
  \emulate -L zsh
  (( ${+_comps} && ${+functions[compdef]} )) || return 0
  local name
  for name in $_tabrule_animals__names; do
    if [[ $_services[_tabrule_animals] != $$ ]] && _tabrule_animals__unclaimed $name; then
      \compdef ${_tabrule_animals__handlers[$name]:-_tabrule_animals} $name
    fi
    _tabrule_animals__handlers[$name]=$_comps[$name]
  done
  _services[_tabrule_animals]=$$
}
_tabrule_animals__start() {
  \emulate -L zsh
  if (( ! ${+_comps} || ! ${+functions[compdef]} )); then
    local -a dump=(-D)
    [[ -n $_tabrule_animals__saved ]] && dump=(-d ${ZDOTDIR:-$HOME}/.zcompdump-tabrule)
    \autoload -Uz compinit && \compinit -i $dump
  fi
  _tabrule_animals__register
}
_tabrule_animals__typed() {
  [[ -z ${BUFFER-} ]] || _tabrule_animals__start
}
_tabrule_animals__watch() {
  \emulate -L zsh
  \zmodload zsh/zle
  if (( ! ${+widgets[_tabrule_animals__typed]} )); then
    \autoload -Uz add-zle-hook-widget
    \add-zle-hook-widget line-pre-redraw _tabrule_animals__typed 2>/dev/null || _tabrule_animals__start
  fi
  _tabrule_animals__register
}
() {
  \emulate -L zsh
  \typeset -gA _tabrule_animals__handlers
  _tabrule_animals__handlers=()
  (( ${+_comps} && ${+functions[compdef]} )) && \compdef _tabrule_animals $_tabrule_animals__names
  (( ${+compstate} )) && return
  _tabrule_animals__register
  \typeset -ga precmd_functions preexec_functions
  precmd_functions=(${precmd_functions:#_tabrule_animals__watch} _tabrule_animals__watch)
  preexec_functions=(${preexec_functions:#_tabrule_animals__start} _tabrule_animals__start)
  if \zmodload -e zsh/zle && \zle; then _tabrule_animals__watch; fi
}
if (( ${+compstate} )); then _tabrule_animals "$@"; fi
