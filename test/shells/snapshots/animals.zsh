#compdef animals
# zsh completion for animals, written by tabrule (script format 2).
\typeset -ga _tabrule_animals__stamp; _tabrule_animals__stamp=('stamp-b1871793e8428b79')
\typeset -ga _tabrule_animals__names; _tabrule_animals__names=('animals')
\typeset -ga _tabrule_animals__release; _tabrule_animals__release=()
\typeset -ga _tabrule_animals__fingerprint; _tabrule_animals__fingerprint=('893064ce')
\typeset -ga _tabrule_animals__seconds; _tabrule_animals__seconds=('2')
\typeset -ga _tabrule_animals__file; _tabrule_animals__file=()
\typeset -ga _tabrule_animals__callback; _tabrule_animals__callback=()
\typeset -ga _tabrule_animals__table; _tabrule_animals__table=('' '20 3 1 3 0 7 o,6' '1 3 3 3 0 - -' '5' 'words -rd 0 commands commands
completion:Set up TAB completion
help:Show how to use a command' 'words -rd 0 options options
--help:Show how to use this' 'words -d 0 commands commands
select:Choose an animal
kill:Remove an animal' 'words - 0 animal animal
cow
camel
dog
cat' '21 3 12 3 0 8 o,6' '22 3 13 3 0 8 o,6' 'words -d 0 commands commands
give:Feed it
take_to:Take it for a walk' '23 3 1 3 0 11 o,6' '1 3 3 3 0 o o,6' 'words - 0 food food
fish
pasture
meat' '24 3 18 3 0 14 o,6' 'words - 0 place place
wood
sea
desert' '25 3 19 3 0 16 o,6' '1 3 3 3 0 o o,6' '1 3 3 3 0 o o,6' '
select	9
kill	10
completion	1
help	1' '
cow	12
camel	12
dog	12
cat	12' '
cow	13
camel	13
dog	13
cat	13' '
give	15
take_to	17' '
fish	18
pasture	18
meat	18' '
wood	19
sea	19
desert	19')
_tabrule_animals__find() {
  local key=$'\n'$1 block
  local -a parts
  for block in ${@[2,-1]}; do
    parts=("${(@ps:$key:)_tabrule_animals__table[block]}")
    (( $#parts > 1 )) && found=${parts[2]%%$'\n'*} && return
  done
  return 1
}
_tabrule_animals__use() {
  _tabrule_animals__find $1$'\t' $state[8,-1] || return 2
  local -a fields=(${=found})
  [[ $fields[3] != 1 ]] || return 1
  [[ $state[4] == skip || $fields[4] != *,(${~used}),* ]] || return 2
  used+="|$fields[2]" steps=(${(s:,:)fields[3]#-})
}
_tabrule_animals__options() {
  local rest=${1#-} name=${1%%=*}
  attached= steps=()
  if [[ $name == $1 || $name == -??* || $state[4] == skip ]] && _tabrule_animals__find $name$'\t' $state[8,-1]; then
    _tabrule_animals__use $name || return
    attached=${1#$name}
    [[ -n $steps || -z $attached || $state[4] == skip ]] || return 2
  else
    [[ $rest == [^-]* ]] || return 2
    while [[ -n $rest && -z $steps ]]; do
      _tabrule_animals__use -$rest[1] || return
      rest=$rest[2,-1]
    done
    attached="${rest:+=$rest}"
  fi
  [[ -z $attached && $steps[1] == a* ]] && steps=()
  return 0
}
_tabrule_animals__take() {
  seen+=("${_tabrule_animals__table[${steps[1]#?}]%% *} $1")
  [[ $steps[1] == m* ]] || \shift steps
}
_tabrule_animals__is_dashed() {
  [[ $1 == -?* && $1 != -(|.)[0-9]* && -z $ended && $state[4] != plain ]]
}
_tabrule_animals__step() {
  local word=${(Q)1} before=$used
  found=
  [[ $steps[1] == [om]* ]] && _tabrule_animals__is_dashed "$word" && steps=()
  (( $#steps )) && _tabrule_animals__take "$word" && return
  [[ $word == -- && -n $ended ]] && return 1
  if [[ $word == -- && $state[4] != plain ]]; then
    ended=1
    _tabrule_animals__find --$'\t' $state[1]
    return 0
  elif [[ $word == -?* && -z $ended && $state[4] != plain ]]; then
    _tabrule_animals__options $word
    case $? in
      (0)
        [[ -n $attached && -n $steps ]] && _tabrule_animals__take "$attached[2,-1]" && [[ $steps[1] == m* ]] && steps=()
        found=
        return 0
        ;;
      (1) return 1 ;;
    esac
    used=$before steps=() found=${state[4]#skip}
    _tabrule_animals__is_dashed $word && return
  fi
  seen+=("$state[5] $word")
  local bare=${1//(\\?|\$\'([^\\\']|\\?)#\'|\'[^\']#\'|\"([^\\\"\$\`]|\\?)#\")}
  if [[ $1 == \~* || $bare == *([\`\*\?\[\{\(]|\$?)* ]]; then
    found=$state[3]
  else
    _tabrule_animals__find $word$'\t' $state[1] || found=$state[2]
  fi
}
_tabrule_animals__offer_options() {
  local block tab=$'\t' shown=m
  local -a lines reserve
  for block in $state[8,-1]; do lines+=(${(f)_tabrule_animals__table[block]}); done
  lines=(${lines:#[^$tab]#${tab}[^$tab]#,(${~used}),*})
  [[ $typed == -* ]] && shown=ms reserve=(${(M)lines:#[^$tab]##${tab}r *})
  lines=(${(M)lines:#[^$tab]##${tab}[$shown] *})
  _tabrule_animals__add_lines 'words - 0 options options' ${lines/${tab}[^$tab]#}
  _tabrule_animals__add_lines 'words -r 0 options options' ${reserve/${tab}[^$tab]#}
}
_tabrule_animals__dashed() {
  local before=$used
  offers=$state[7]
  _tabrule_animals__find $typed $state[8,-1] && return
  _tabrule_animals__options $typed
  case $?$attached in
    (1*) return 1 ;;
    (0) blocks+=("words - 0 options options"$'\n'$typed) ;;
    (0=*) (( $#steps )) && blocks+=("kept ${typed%$attached[2,-1]}") offers=${${_tabrule_animals__table[${steps[1]#?}]#* }:-1} ;;
  esac
  used=$before
}
_tabrule_animals__walk() {
  local found used=0 ended attached offers typed=$IPREFIX$PREFIX
  local -a state=(${=_tabrule_animals__table[2]}) steps
  local -i at
  (( ${(c)#words} <= 4096 )) || return
  for (( at = 2; at < CURRENT; at++ )); do
    _tabrule_animals__step $words[at] || return
    case $found in
      (0) blocks=("command $(( CURRENT - at + 1 ))"); return ;;
      (1) return 1 ;;
      (?*) state=(${=_tabrule_animals__table[found]}) ;;
    esac
  done
  [[ $steps[1] == [om]* ]] && _tabrule_animals__is_dashed "${typed/#%-/--}" && steps=()
  if (( $#steps )); then
    offers=${${_tabrule_animals__table[${steps[1]#?}]#* }:-1}
  elif [[ $typed == - ]] && _tabrule_animals__is_dashed --; then
    offers=$state[7]
  elif _tabrule_animals__is_dashed "$typed"; then
    _tabrule_animals__dashed || return
  else
    offers=$state[6]
    if [[ $typed == -* ]]; then offers+=,o; elif [[ -n $typed ]] && (( CURRENT == 2 )); then offers+=,$_tabrule_animals__table[4]; fi
  fi
  for found in ${(s:,:)offers}; do
    case $found in
      (1) return 1 ;;
      (o) [[ -n $ended ]] || _tabrule_animals__offer_options ;;
      (<->) blocks+=($_tabrule_animals__table[found]) ;;
    esac
  done
  [[ $typed != (|*[^\\])\$*/* || -n ${(M)blocks:#f*} ]]
}
_tabrule_animals__add_lines() {
  local MATCH MBEGIN MEND header=$1 tab=$'\t'
  \shift
  (( $# )) || return 0
  \set -- "${@%$tab}"
  if [[ $* == *$tab* ]]; then
    header=${header/(#m) -[a-z]#/${MATCH}d}
    \set -- "${@//(#m)[\\:]/\\$MATCH}"
    \set -- "${@/$tab/:}"
    \set -- "${@//$tab/ }"
  fi
  blocks+=("$header"$'\n'"${(F)@}")
}
_tabrule_animals__words() {
  local -a values=("${(@f)block}") expl extra order long
  local -a header=(${=values[1]})
  local flags=$header[2] tag=$header[4] heading=${${header[5,-1]}//\%/%%} word MATCH MBEGIN MEND
  \shift values
  [[ $flags == *e* ]] && values=("${(@g::)values}")
  for word in ${${(M)seen:#$header[3] *}#* }; do
    [[ $header[3] == 0 ]] && break
    [[ $flags == *d* ]] && word=${word//(#m)[\\:]/\\$MATCH} && values=(${values:#$word:*})
    values=(${values:#$word})
  done
  [[ $flags == *r* ]] && values=(${(M)values:#$PREFIX*})
  [[ $flags == *k* ]] && order=(-V)
  [[ $flags == *n* || -n $QISUFFIX ]] && extra+=(-S '')
  [[ $flags == *i* ]] && extra+=(-M 'm:{[:lower:][:upper:]}={[:upper:][:lower:]}')
  if [[ $flags == *g* ]]; then
    _description $order $tag expl "$heading"
    extra+=(${order:--J} $tag)
    (( ${expl[(I)-X]} )) || extra+=(-X "%B$heading%b")
  fi
  if [[ $flags == *d* ]]; then
    word="([^:\\\\]|\\\\?)(#c$(( COLUMNS > 20 ? COLUMNS - 8 : 12 )),)"
    long=(${(M)values##$~word})
    (( $#long )) && values=(${values:#$~word*})
    _describe $order -O -t $tag -- "$heading" values "${extra[@]}"
    (( $#long )) && _describe $order -O -t $tag -- "$heading" long "${extra[@]}"
  else
    _wanted ${order:+-2V} $tag expl "$heading" compadd "${extra[@]}" -a - values
  fi
}
_tabrule_animals__exact_paths() {
  local word=${(Q)${:-$QIPREFIX$PREFIX$QIPREFIX[-1]}} dots
  local folder=${(M)word##*/} pattern=${lines[3]:-*}
  [[ ${word##*/} == .* ]] && dots=D
  local -a folders=($folder*(N$dots-/:t)) names
  [[ $lines[1] == files ]] && names=($folder$~pattern(N${dots}-^/:t))
  \compset -P '*/'
  _wanted directories expl "$heading" compadd -S '' - ${^folders}/
  _wanted files expl "$heading" compadd -a names
}
_tabrule_animals__paths() {
  local -a lines=("${(@f)block}") expl
  local heading=${lines[2]//\%/%%}
  if [[ (-n $QIPREFIX || $PREFIX == [^~]*\\\\*) && ($QIPREFIX == *\' || ${PREFIX//\\?} != *[\$\`]*) ]]; then
    _tabrule_animals__exact_paths
  elif [[ $lines[1] == folders ]]; then
    _wanted directories expl "$heading" _path_files -/
  elif [[ -n $lines[3] ]]; then
    _wanted globbed-files expl "$heading" _path_files -/ -g "$lines[3](-^/)"
  else
    _wanted files expl "$heading" _files
  fi
  [[ /$PREFIX == */.. ]] && \compadd -Q -S '' -- $PREFIX/
}
_tabrule_animals__add() {
  local block kept whole=$PREFIX ignored=$IPREFIX
  for block in $blocks; do
    if [[ $block == kept* ]]; then
      kept=${${block#kept }#"$QIPREFIX$ignored"}
    elif [[ ${block%%$'\n'*} == $~1 && $whole == "$kept"* ]]; then
      IPREFIX=$ignored$kept PREFIX=${whole#"$kept"}
      if [[ $block == f* ]]; then
        (( ${wanted[(Ie)files]} )) && _tabrule_animals__paths
      else
        (( ${wanted[(Ie)${${=block[1,200]}[4]}]} )) && _tabrule_animals__words
      fi
      IPREFIX=$ignored PREFIX=$whole
    fi
  done
}
_tabrule_animals__show() {
  local block tag reserve='words -r*' grouped='words -[^ ]#g*'
  local -a tags wanted
  local -i before=$compstate[nmatches]
  for block in $blocks; do
    case ${block[1,8]} in
      (words*) tags+=(${${=block[1,200]}[4]}) ;;
      (f*) tags+=(files) ;;
      (hint*) _message -r "${${block#hint }//\%/%%}" ;;
    esac
  done
  (( $#tags )) && _tags ${(u)tags} && while _tags; do
    wanted=()
    for tag in $tags; do _requested $tag && wanted+=($tag); done
    _tabrule_animals__add "(words*|files|folders)~$reserve~$grouped"
    _tabrule_animals__add $grouped
    (( compstate[nmatches] > before )) || _tabrule_animals__add $reserve
    (( compstate[nmatches] > before )) && break
  done
  for block in ${(M)blocks:#command <->}; do
    \shift $(( CURRENT - ${block#* } )) words
    CURRENT=${block#* }
    _normal
  done
  (( compstate[nmatches] > before ))
}
_tabrule_animals__signal() {
  \kill -$1 -- -$pid 2>/dev/null || \command pkill -$1 -P $pid 2>/dev/null
}
_tabrule_animals__run() {
  local fd pid chunk ended
  local -F SECONDS=0 limit=$(( $1 ? $1 : $2 ))
  local -i waiting=$1 size count
  text=
  {
    \exec {fd}< <(
      \print $sysparams[pid]
      \trap : PIPE
      "${@[3,-1]}" </dev/null 2>/dev/null
      \print -n $'\036'$? 2>/dev/null
      \kill -KILL -- -$sysparams[pid] 2>/dev/null
    )
    \read -u $fd pid
    while (( SECONDS < limit && size <= 16777216 )) && \sysread -i $fd -s 1048576 -c count -t $(( limit - SECONDS )) chunk; do
      text+=$chunk size+=count
      (( waiting )) && [[ $chunk == *$'\036'* ]] && waiting=0 limit=$(( SECONDS + $2 ))
      [[ $chunk == *$'\036'(<->|end$'\n') ]] && ended=1 && break
    done
    [[ -n $ended ]] && \sysread -i $fd -t 0.1 chunk && \sysread -i $fd -t 0.1 chunk
  } always {
    [[ -n $pid && -z $ended ]] && _tabrule_animals__signal TERM && \command sleep 0.2 && _tabrule_animals__signal KILL
    [[ -n $fd ]] && \exec {fd}<&-
  }
  [[ -n $ended ]]
}
\zmodload zsh/system
_tabrule_animals__request() (
  local _tabrule_name="${${(@s:$:)line}[-1]}"
  _tabrule_name=${(M)${_tabrule_name[1,200]#\{}##[A-Za-z_][A-Za-z0-9_]#}
  [[ $line == *\$* && -n $_tabrule_name && -n ${(P)_tabrule_name} ]] &&
    export TABRULE_VARIABLE="$_tabrule_name=${(P)_tabrule_name}"
  export COMP_LINE=${line[1,65537]} TABRULE_LATER=${later[1,4096]} TABRULE_PROTOCOL=2 TABRULE_SHELL=zsh \
    TABRULE_GUARDED=1 TABRULE_CONFIRM=$untrusted TABRULE_FINGERPRINT=$_tabrule_animals__fingerprint
  \unset COMP_POINT
  \set -- "$program" complete
  (( $#_tabrule_animals__callback )) && \set -- "${_tabrule_animals__callback[@]}"
  \exec "$@" --shell=plain --protocol=1
)
_tabrule_animals__ask() {
  local text block file
  blocks=() seen=() stops=
  _tabrule_animals__run 6 $(( _tabrule_animals__seconds + 1 )) _tabrule_animals__request
  local -a parts=("${(@ps:\036:)text}")
  local -i at=${parts[(I)end*]}
  (( at > 1 )) || return
  text=${parts[at-1]%$'\n'}
  if [[ $text == $'tabrule 1\n'* ]]; then
    parts=(${${(f)text}[2,-1]})
    _tabrule_animals__add_lines 'words -n 0 values values' ${(M)parts:#*[/=,]}
    _tabrule_animals__add_lines 'words - 0 values values' ${parts:#*[/=,]}
  elif [[ $text == $'tabrule 2\n'* ]]; then
    for block in ${(ps:\037:)text[11,-1]}; do
      case ${block[1,8]} in
        (stale) _tabrule_animals__trusted=() ;;
        (release*) _tabrule_animals__locate; _tabrule_animals__vouch "$file" ${${(f)block}[2,-1]} ;;
        (keep*) stops="=${block#keep }" ;;
        (*) blocks+=($block) ;;
      esac
    done
  fi
}
_tabrule_animals__output() {
  local block=${blocks[(r)output*]} text number
  local -a command lines
  [[ -n $block ]] || return 0
  blocks=(${blocks:#output*})
  for number in ${=${${block%%$'\n'*}#output}}; do command+=("${_tabrule_animals__table[number]#=}"); done
  _tabrule_animals__run 0 $_tabrule_animals__seconds command "${command[@]}" && [[ $text != $'\036'[1-9]* ]] || return 0
  text=${text%$'\036'<->}
  lines=(${(f)${(pj:\n:)${(ps:\r:)text}}})
  () {
    \setopt localoptions nomultibyte
    [[ $text != *([$'\0'-$'\010\013\014\016'-$'\037\177']|$'\302'[$'\200'-$'\237']|$'\342\200'[$'\250'-$'\256']|$'\342\201'[$'\246'-$'\251'])* ]]
  } || return
  (( $#lines <= 100000 )) && _tabrule_animals__add_lines "${block#*$'\n'}" ${lines:#$'\t'*}
  stops='=$'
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
_tabrule_animals__forget() {
  _tabrule_animals__kept=() _tabrule_animals__missed=
  precmd_functions=("${(@)precmd_functions[@]:#_tabrule_animals__forget}")
}
_tabrule_animals__finish() {
  _tabrule_animals__missed=
  (( compstate[nmatches] )) || _tabrule_animals__missed=$_tabrule_animals__now[2]
  _tabrule_animals__now=()
  precmd_functions=("${(@)precmd_functions[@]:#_tabrule_animals__forget}" _tabrule_animals__forget)
}
_tabrule_animals__restore() {
  seen=(${(f)${(P)1}[4]}) blocks=(${${(P)1}[5,-1]})
}
_tabrule_animals__holds() {
  local asked=$_tabrule_animals__kept[2] stop
  [[ $_tabrule_animals__kept[1] == "$place" && $typed == "$asked"* && (-n $asked || $typed != (|[\"\'])-*) ]] || return
  for stop in ${(s::)_tabrule_animals__kept[3]#=}; do [[ ${typed#"$asked"} != *"$stop"* ]] || return; done
}
_tabrule_animals__answer() {
  local name=$_tabrule_animals__names[1] program=${(Q)words[1]} line="${(j: :)words[1,CURRENT-1]} $typed"
  local untrusted stops miss=$place$typed
  program=${program/#(\~|\$HOME)\//$HOME/}
  [[ $program == */$name && -x $program ]] || program=${copy:-$name}
  if [[ $_tabrule_animals__missed != "$miss" ]] && _tabrule_animals__holds; then
    _tabrule_animals__restore _tabrule_animals__kept
  else
    _tabrule_animals__trusts || untrusted=1
    if [[ $_tabrule_animals__missed == "$miss" || -n $untrusted ]] || ! { _tabrule_animals__walk && _tabrule_animals__output }; then
      _tabrule_animals__ask
      miss= _tabrule_animals__kept=()
    fi
  fi
  [[ -n $stops ]] && _tabrule_animals__kept=("$place" "$typed" "$stops" "${(F)seen}" $blocks)
  (( ${blocks[(I)(hint|f|command)*]} )) && miss=
  _tabrule_animals__now=("$HISTNO $place$typed" "$miss" '' "${(F)seen}" $blocks)
  comppostfuncs+=(_tabrule_animals__finish)
}
_tabrule_animals() {
  local copy=${${(M)1:#--copy}:+$2}
  local typed=$QIPREFIX$IPREFIX$PREFIX later="$SUFFIX$ISUFFIX$QISUFFIX ${(j: :)words[CURRENT+1,-1]}"
  local place="$PWD $copy ${(j: :)words[1,CURRENT-1]}"$'\t'"${(j: :)words[CURRENT+1,-1]}"$'\t'
  local -a blocks seen
  if [[ $_tabrule_animals__now[1] == "$HISTNO $place$typed" ]]; then _tabrule_animals__restore _tabrule_animals__now; else _tabrule_animals__answer; fi
  _tabrule_animals__show
}
\typeset -g _tabrule_animals__missed=
\typeset -ga _tabrule_animals__kept _tabrule_animals__now precmd_functions
_tabrule_animals__kept=() _tabrule_animals__now=()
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
  (( ${+functions[_tabrule_animals__runner]} )) && \compdef -p _tabrule_animals__runner '(npx|npm|pnpm|yarn|bunx|_tabrule_animals)'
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
  [[ -z ${BUFFER-} || (-n ${_services+set} && ${_services[_tabrule_animals]-} == "$$") ]] || _tabrule_animals__start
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
  (( ${+compstate} )) && _tabrule_animals__register && return
  _tabrule_animals__register
  \typeset -ga precmd_functions preexec_functions
  precmd_functions=(${precmd_functions:#_tabrule_animals__watch} _tabrule_animals__watch)
  preexec_functions=(${preexec_functions:#_tabrule_animals__start} _tabrule_animals__start)
  if \zmodload -e zsh/zle && \zle; then _tabrule_animals__watch; fi
}
if (( ${+compstate} )); then _tabrule_animals "$@"; fi
