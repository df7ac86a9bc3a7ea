# bash completion for animals, written by tabrule (script format 2).
_tabrule_animals__stamp=('stamp-1f41aa0ac4e94fef')
_tabrule_animals__names=('animals')
_tabrule_animals__release=()
_tabrule_animals__fingerprint=('893064ce')
_tabrule_animals__seconds=('2')
_tabrule_animals__file=()
_tabrule_animals__callback=()
_tabrule_animals__table=('' '' '20 3 1 3 0 7 o,6' '1 3 3 3 0 - -' '5' 'words -r 0
completion	Set up TAB completion
help	Show how to use a command' 'words -r 0
--help	Show how to use this' 'words - 0
select	Choose an animal
kill	Remove an animal' 'words - 0
cow	
camel	
dog	
cat	' '21 3 12 3 0 8 o,6' '22 3 13 3 0 8 o,6' 'words - 0
give	Feed it
take_to	Take it for a walk' '23 3 1 3 0 11 o,6' '1 3 3 3 0 o o,6' 'words - 0
fish	
pasture	
meat	' '24 3 18 3 0 14 o,6' 'words - 0
wood	
sea	
desert	' '25 3 19 3 0 16 o,6' '1 3 3 3 0 o o,6' '1 3 3 3 0 o o,6' '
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
  local key=$'\n'$1 block head
  shift
  for block; do
    block=${_tabrule_animals__table[block]}
    head=${block%%"$key"*}
    if ((${#head} < ${#block})); then
      found=${block:${#head}+${#key}}
      found=${found%%[$'\n\t']*}
      return 0
    fi
  done
  return 1
}
_tabrule_animals__free() {
  local id
  for id in $used; do [[ $1 != *,$id,* ]] || return 1; done
}
_tabrule_animals__use() {
  _tabrule_animals__find "$1"$'\t' "${state[@]:7}" || return 2
  set -- $found
  [[ $3 != 1 ]] || return 1
  [[ ${state[3]} == skip ]] || _tabrule_animals__free "$4" || return 2
  used="$used $2" steps=${3#-}
}
_tabrule_animals__options() {
  local rest=${1#-} name=${1%%=*}
  attached='' steps=''
  if [[ $name == "$1" || $name == -??* || ${state[3]} == skip ]] && _tabrule_animals__find "$name"$'\t' "${state[@]:7}"; then
    _tabrule_animals__use "$name" || return
    attached=${1:${#name}}
    [[ $steps || ! $attached || ${state[3]} == skip ]] || return 2
  else
    [[ $rest == [!-]* ]] || return 2
    while [[ $rest && ! $steps ]]; do
      _tabrule_animals__use "-${rest:0:1}" || return
      rest=${rest:1}
    done
    attached=${rest:+=$rest}
  fi
  if [[ ! $attached && $steps == a* ]]; then steps=; fi
}
_tabrule_animals__value() {
  value=${steps%%,*}
  value=(${_tabrule_animals__table[${value#?}]})
}
_tabrule_animals__take() {
  _tabrule_animals__value
  seen+="${value[0]-} $1"$'\n'
  if [[ $steps != m* ]]; then steps=$steps, && steps=${steps#*,} && steps=${steps%,}; fi
}
_tabrule_animals__is_dashed() {
  [[ $1 == -?* && $1 != -[0-9]* && $1 != -.[0-9]* && ! $ended && ${state[3]} != plain ]]
}
_tabrule_animals__step() {
  local word=${1:1} before=$used
  found=
  if [[ $steps == [om]* ]] && _tabrule_animals__is_dashed "$word"; then steps=; fi
  if [[ $steps ]]; then _tabrule_animals__take "$word" && return; fi
  if [[ $word == -- && $ended ]]; then return 1; fi
  if [[ $word == -- && ${state[3]} != plain ]]; then
    ended=1
    _tabrule_animals__find "--"$'\t' "${state[0]}" || found=
    return 0
  elif [[ $word == -?* && ! $ended && ${state[3]} != plain ]]; then
    _tabrule_animals__options "$word"
    case $? in
      0)
        if [[ $attached && $steps ]]; then _tabrule_animals__take "${attached:1}"; fi
        if [[ $attached && $steps == m* ]]; then steps=; fi
        found=
        return 0
        ;;
      1) return 1 ;;
    esac
    used=$before steps='' found=${state[3]#skip}
    if _tabrule_animals__is_dashed "$word"; then return 0; fi
  fi
  seen+="${state[4]} $word"$'\n'
  if [[ $1 == \?* ]]; then found=${state[2]}; else _tabrule_animals__find "$word"$'\t' "${state[0]}" || found=${state[1]}; fi
}
_tabrule_animals__offer_options() {
  local block entry fields shown='' reserve='' COMPREPLY
  for block in "${state[@]:7}"; do
    _tabrule_animals__lines "${_tabrule_animals__table[block]}"
    for entry in "${COMPREPLY[@]}"; do
      fields=${entry#*$'\t'}
      fields=(${fields%%$'\t'*})
      _tabrule_animals__free "${fields[3]}" || continue
      entry=$'\n'${entry%%$'\t'*}$'\t'${entry##*$'\t'}
      case ${fields[0]}$typed in m* | s-*) shown+=$entry ;; r-*) reserve+=$entry ;; esac
    done
  done
  blocks+=("words - 0$shown" "words -r 0$reserve")
}
_tabrule_animals__dashed() {
  local before=$used
  offers=${state[6]}
  if _tabrule_animals__find "$typed" "${state[@]:7}"; then return 0; fi
  _tabrule_animals__options "$typed"
  case $?$attached in
    1*) return 1 ;;
    0) blocks+=("words - 0"$'\n'"$typed"$'\t') ;;
    0=*) if [[ $steps ]]; then blocks+=("kept ${typed%"${attached:1}"}") && _tabrule_animals__value && offers=${value[1]-1}; fi ;;
  esac
  used=$before
}
_tabrule_animals__walk() {
  local LC_ALL=C IFS=' ' state at found used='' steps='' ended='' attached value offers
  state=(${_tabrule_animals__table[2]})
  for ((at = 1; at < ${#words[@]}; at++)); do
    _tabrule_animals__step "${words[at]}" || return
    case $found in
      0) blocks=("command $((${#words[@]} - at + 1))") && return ;;
      1) return 1 ;;
      ?*) state=(${_tabrule_animals__table[found]}) ;;
    esac
  done
  if [[ $steps == [om]* ]] && _tabrule_animals__is_dashed "${typed/#-/--}" && [[ $typed != -[0-9]* ]]; then steps=; fi
  if [[ $steps ]]; then
    _tabrule_animals__value
    offers=${value[1]-1}
  elif [[ $typed == - ]] && _tabrule_animals__is_dashed --; then
    offers=${state[6]}
  elif _tabrule_animals__is_dashed "$typed"; then
    _tabrule_animals__dashed || return
  else
    offers=${state[5]}
    if [[ $typed == -* ]]; then offers+=,o; elif [[ $typed ]] && ((at == 1)); then offers+=,${_tabrule_animals__table[4]}; fi
  fi
  for found in ${offers//,/ }; do
    case $found in
      1) return 1 ;;
      -) ;;
      o) [[ $ended ]] || _tabrule_animals__offer_options ;;
      *) blocks+=("${_tabrule_animals__table[found]}") ;;
    esac
  done
}
_tabrule_animals__end_word() {
  [[ $raw ]] || return 0
  if [[ ! $target ]]; then words+=("${wild:-=}$typed") raws+=("$raw"); fi
  typed='' raw='' head='' wild='' target=''
}
_tabrule_animals__lex() {
  local rest=$line breaks=${COMP_WORDBREAKS-=:@} open='' opened='' text size
  words=() raws=() typed='' raw='' head='' wild='' target=''
  ((${#line} <= 4096)) || return
  while text=${rest%%[!A-Za-z0-9_]*} && typed+=$text raw+=$text rest=${rest:${#text}} && [[ $rest ]]; do
    text=${rest:0:1} size=1
    case ${open:0:1}/${rest:0:2} in
      [\'\$]/\'* | \"/\"*) open=${open:1} text= ;;
      \`/\`* | \(/\)* | \{/\}*) open=${open:1} ;;
      \'/*) ;;
      */\\ | */\\$'\n') return 1 ;;
      \"/\\[!\$\`\"\\]) ;;
      */\\?) text=${rest:1:1} size=2 ;;
      \$/*) ;;
      */\$[\(\{] | /[\<\>]\() open=${rest:1:1}$open text=${rest:0:2} size=2 wild=\? ;;
      /\$\') open=\$ size=2 wild=\? ;;
      */\`* | \(/\(*) open=$text$open wild=\? ;;
      */\$[A-Za-z0-9_@*#?\$!-]) wild=\? ;;
      \"/*) ;;
      */[\'\"]*) open=$text$open text='' opened=$typed ;;
      ?/*) ;;
      /[[:blank:]]*) _tabrule_animals__end_word && rest=${rest:1} && continue ;;
      /[\<\>]*)
        if [[ $raw != *[!0-9]* ]]; then raw='' typed=''; fi
        _tabrule_animals__end_word && rest=${rest:1} target=1 && rest=${rest#[&|]} && continue
        ;;
      /[\;\&\|\(\)$'\n']*) return 1 ;;
      /\#*) [[ $raw ]] || return ;;
      /[\*\?\[\{]*) wild=\? ;;
      /\~*) [[ $raw ]] || wild=\? ;;
      *) if [[ $breaks == *"$text"* ]]; then head=$typed${text#[@\$]}; fi ;;
    esac
    typed+=$text raw+=${rest:0:size} rest=${rest:size}
  done
  quote=$open
  if [[ $quote ]]; then head=$opened; fi
  ((${#words[@]})) && [[ $quote == '' || $quote == [\'\"] ]]
}
_tabrule_animals__quote() {
  local rest=${1:${#head}} run special='[] !"#$&'\''()*;<>?[\\^`{|}~]'
  case $quote in \") special='["$\\`!]' ;; \') special="[']" ;; esac
  text=$lead
  while run=${rest%%$special*} && text+=$run rest=${rest:${#run}} && [[ $rest ]]; do
    case $quote${rest:0:1} in \'\' | \"\!) text+=$quote\\${rest:0:1}$quote ;; *) text+=\\${rest:0:1} ;; esac
    rest=${rest:1}
  done
  if [[ $quote && $text == "$quote"* ]]; then text=$quote$text; fi
}
_tabrule_animals__close() {
  _tabrule_animals__quote "$1"
  if [[ $quote && $later != *"$quote"* ]]; then text=${text:-$quote}$quote; fi
}
_tabrule_animals__compopt() {
  if [[ $1 == *nosort* ]]; then \compopt -o nosort 2>/dev/null || :; fi
  if [[ $1 == *nospace* ]] && ! \compopt -o nospace 2>/dev/null && ((${#COMPREPLY[@]} == 1)); then
    COMPREPLY[1]="${COMPREPLY[0]} "
  fi
}
_tabrule_animals__cycle() {
  local at text
  for at in "${!fitting[@]}"; do
    _tabrule_animals__close "${fitting[at]}"
    if [[ ${glued[*]} == *n* && ! ${glued[at]} && ! $quote ]]; then text+=' '; fi
    COMPREPLY+=("$text")
  done
  if [[ ${glued[*]} == *n* ]]; then order+=nospace; fi
}
_tabrule_animals__insert() {
  local shared=${fitting[0]-} word text several='' odd=''
  COMPREPLY=()
  for word in ${fitting[@]+"${fitting[@]}"}; do
    [[ $word == "${fitting[0]}" ]] || several=1
    while [[ $word != "$shared"* ]]; do
      if [[ $folds ]] && _tabrule_animals__caseless "$shared" && [[ $word == $pattern* ]]; then break; fi
      shared=${shared%?}
    done
  done
  if [[ $shared && ! $several ]]; then
    _tabrule_animals__close "$shared"
    if [[ $text ]]; then COMPREPLY=("$text"); elif [[ ! ${glued[0]} ]]; then COMPREPLY=(' '); fi
    if [[ ${glued[0]} || ! $text ]]; then order=nospace; fi
  elif [[ ${COMP_TYPE-} == 37 || ${COMP_TYPE-} == 42 ]]; then
    if [[ $several ]]; then _tabrule_animals__cycle; fi
  elif [[ ${COMP_TYPE-} == 63 ]] || ((${#shared} <= ${#typed})); then
    _tabrule_animals__list
  else
    for word in "${fitting[@]}"; do
      _tabrule_animals__quote "$word"
      COMPREPLY+=("$text")
      [[ $text == "$lead${word:${#head}}" ]] || odd=1
    done
    if [[ $odd ]]; then _tabrule_animals__quote "$shared" && COMPREPLY+=("$text"); fi
  fi
  _tabrule_animals__compopt "$order"
}
_tabrule_animals__width() {
  width=${#1}
  [[ $1 == *[![:ascii:]]* ]] || return 0
  local LC_ALL=C
  local firsts=${1//[$'\200'-$'\277'$'\314']/}
  local wide=${firsts//[!$'\343'-$'\355'$'\357'$'\360']/}
  width=$((${#firsts} + ${#wide}))
}
_tabrule_animals__fit() {
  text=${1//$'\t'/ }
  _tabrule_animals__width "$text"
  ((width > $2)) || return 0
  text=${text:0:$2 > 3 ? $2 - 3 : 0}
  while [[ $text ]] && _tabrule_animals__width "$text" && ((width > $2 - 3)); do text=${text%?}; done
  text=${text:+$text...}
}
_tabrule_animals__list() {
  local room=$((${COLUMNS:-80} - 2)) column=0 at width text gap
  COMPREPLY=(${labels[@]+"${labels[@]}"})
  if [[ ${COMP_TYPE-} != 9 ]]; then
    for ((at = 0; at < ${#notes[@]}; at++)); do
      if [[ ${notes[at]} ]] && _tabrule_animals__width "${labels[at]}" && ((width > column)); then column=$width; fi
    done
    column=$((column > 32 ? 32 : column)) && column=$((column > room / 2 ? room / 2 : column))
    for ((at = 0; column && at < ${#notes[@]}; at++)); do
      [[ ${notes[at]} ]] || continue
      _tabrule_animals__width "${labels[at]}"
      \printf -v gap '%*s  -- ' $((width < column ? column - width : 0)) ''
      _tabrule_animals__fit "${notes[at]}" $((room - width - ${#gap}))
      COMPREPLY[at]+=${text:+$gap$text}
    done
  fi
  for text in ${hints[@]+"${hints[@]}"}; do _tabrule_animals__fit "$text" "$room" && COMPREPLY+=("$text"); done
  ((${#COMPREPLY[@]})) || return 0
  if ((column || ${#hints[@]})); then
    _tabrule_animals__width "${COMPREPLY[0]}"
    \printf -v gap '%*s' $((width < room / 2 + 2 ? room / 2 + 2 - width : 0)) ''
    COMPREPLY[0]+=$gap
  fi
  if [[ ${COMP_TYPE-} != 63 ]] || ((${#COMPREPLY[@]} == 1)); then COMPREPLY+=(' '); fi
}
_tabrule_animals__readline_paths() {
  [[ $1 != *$'\n'* && ($head == "$kept" || ($quote && ! $head && ! $kept)) && $typed != "$kept"@* ]] || return
  [[ ! $quote || $head == "$kept" ]] || return
  if [[ ${BLE_ATTACHED-} ]]; then
    [[ $1 == files ]] && \compopt -o ble/default
  elif [[ $1 == files ]]; then
    \compopt -o default -o bashdefault 2>/dev/null && { \compgen -d -- /dev/null/ || :; }
  else
    \compopt -o dirnames 2>/dev/null
  fi
}
_tabrule_animals__own_paths() {
  local start=${typed:${#kept}} folder place path name wanted=() ignored=${FIGNORE-} lines='' folders='' each
  if [[ $- == *f* || ${GLOBIGNORE-} ]] || \shopt -q failglob; then return 1; fi
  folder=${start%"${start##*/}"} start=${start##*/} && place=$folder
  if [[ $wild ]]; then
    name=${folder%%/*}
    [[ $raw == "$typed" && $head == "$kept" && ${typed:${#kept}+1} != *[\$\`*?[\{]* ]] || return
    case $name in
      \~) place=${HOME-}${folder:1} ;;
      \$[A-Za-z_]*) name=${name:1} && [[ $name != *[!A-Za-z0-9_]* ]] && place=${!name-}/${folder#*/} || return ;;
      *) return 1 ;;
    esac
    lead=$folder head=$kept$folder
  fi
  _tabrule_animals__lines "$1"
  wanted=("${COMPREPLY[@]:1}")
  _tabrule_animals__caseless "$start"
  local IFS=
  for path in "$place"$pattern*; do
    name=${path:${#place}}
    [[ (-e $path || -L $path) && $name != . && $name != .. && ($name != .* || $start) ]] || continue
    [[ $name != *[[:cntrl:]]* ]] || return
    if [[ -d $path ]]; then folders+=$'\n'$name/$'\t' && continue; fi
    [[ $1 == files* && (! $ignored || :$ignored: != *:."${name##*.}":*) ]] || continue
    for each in "${wanted[@]-*}"; do [[ $name == $each ]] && lines+=$'\n'$name$'\t' && break; done
  done
  if [[ $start == .. ]]; then folders+=$'\n../\t'; fi
  kept+=$folder IFS=' '
  _tabrule_animals__collect "words -n 0$folders"
  _tabrule_animals__collect "words - 0$lines"
}
_tabrule_animals__command() {
  local rest=$2 skipped=$COMP_CWORD remaining=$2 word spec
  while ((skipped > 0)); do
    word=${COMP_WORDS[skipped]-}
    if ((skipped == COMP_CWORD)); then
      while [[ $word && $remaining != *"$word" ]]; do word=${word%?}; done
    fi
    remaining=${remaining%"$word"}
    remaining=${remaining%"${remaining##*[![:blank:]]}"}
    if [[ ! $remaining ]]; then break; fi
    skipped=$((skipped - 1))
  done
  if \declare -F _command_offset >/dev/null; then
    _command_offset "$skipped" || :
    return
  fi
  word=${rest##*[[:blank:]]}
  spec=$(\complete -p -- "${rest%%[[:blank:]]*}" 2>/dev/null) || :
  if (($1 == 1)); then
    _tabrule_animals__lines "$(\compgen -c -- "$word")"
    if [[ $word == */* ]]; then \compopt -o filenames 2>/dev/null || :; fi
  elif [[ $spec == *' -F '* ]]; then
    local COMP_LINE=$rest COMP_POINT=${#rest} COMP_CWORD=$((COMP_CWORD - skipped))
    COMP_WORDS=("${COMP_WORDS[@]:skipped}")
    _tabrule_animals__compopt "$spec"
    spec=${spec#* -F }
    "${spec%% *}" "${COMP_WORDS[0]}" "${word##*[=:]}" "${COMP_WORDS[COMP_CWORD - 1]}" || :
  elif ! \compopt -o default 2>/dev/null; then
    _tabrule_animals__lines "$(\compgen -f -- "$word")"
  fi
}
_tabrule_animals__lines() {
  local IFS=${2-$'\n'} options=$-
  \set -f
  COMPREPLY=($1)
  if [[ $options != *f* ]]; then \set +f; fi
}
_tabrule_animals__caseless() {
  local cases=aAbBcCdDeEfFgGhHiIjJkKlLmMnNoOpPqQrRsStTuUvVwWxXyYzZ at before
  pattern=
  for ((at = 0; at < ${#1}; at++)); do
    before=${cases%"${1:at:1}"*}
    if ((${#before} < 52)); then pattern+="[${cases:${#before}/2*2:2}]"; else pattern+=\\${1:at:1}; fi
  done
}
_tabrule_animals__ignores_case() {
  [[ $case ]] || case=$(\bind -v 2>/dev/null)x
  [[ $case == *'completion-ignore-case on'* ]]
}
_tabrule_animals__collect() {
  local header=${1%%$'\n'*} entry word flags glue=
  [[ $typed == "$kept"* ]] || return 0
  flags=${header#* } && flags=${flags% *}
  if [[ $flags == *n* ]]; then glue=n; fi
  _tabrule_animals__caseless "${typed:${#kept}}"
  _tabrule_animals__lines "${1:${#header}}" $'\r\n'
  for entry in ${COMPREPLY[@]+"${COMPREPLY[@]}"}; do
    [[ $entry == $pattern* ]] || continue
    word=${entry%%$'\t'*}
    if [[ ! $word || $kept$word != "$head"* ]]; then continue; fi
    if [[ $header != *' 0' && $seen == *$'\n'"${header##* } $word"$'\n'* ]]; then continue; fi
    if [[ $kept$word != "$typed"* ]]; then
      [[ $flags == *i* ]] || { [[ $flags != *r* ]] && _tabrule_animals__ignores_case; } || continue
      folds=1
    fi
    if [[ $flags == *k* ]]; then order=nosort; fi
    fitting+=("$kept$word") labels+=("$word") notes+=("${entry:${#word}+1}") glued+=("$glue")
  done
}
_tabrule_animals__reserve() {
  local kept=
  for block in "${blocks[@]}"; do
    if [[ $block == 'words -r'* ]] && ((${#fitting[@]} == 0)); then _tabrule_animals__collect "$block"; fi
  done
  ((${#fitting[@]}))
}
_tabrule_animals__show() {
  local block kept='' paths='' before_paths='' command='' order='' folds='' case='' lead='' head=$head pattern
  local fitting=() labels=() notes=() glued=() hints=()
  for block in ${blocks[@]+"${blocks[@]}"}; do
    case $block in
      kept*) kept=${block:5} ;;
      'words -r'*) ;;
      words*) _tabrule_animals__collect "$block" ;;
      hint*) hints+=("${block:5}") ;;
      command*) command=${block:8} ;;
      f*) paths=$block before_paths=$kept ;;
    esac
  done
  if [[ $wild && $raw == *[\$\`]* && ! $paths$command && ${blocks[*]-} == *words* ]]; then return 1; fi
  if [[ $command ]] && ((${#fitting[@]} == 0)); then
    raws+=("$raw") && IFS=' ' \eval 'block=${raws[*]:${#raws[@]}-command}'
    COMPREPLY=()
    _tabrule_animals__command "$command" "$block"
    return 0
  fi
  if [[ $paths ]]; then
    kept=$before_paths
    if ((${#fitting[@]} == 0)); then
      if ! _tabrule_animals__reserve && _tabrule_animals__readline_paths "$paths"; then COMPREPLY=() && return; fi
      fitting=() labels=() notes=() glued=()
    fi
    _tabrule_animals__own_paths "$paths" || return
  fi
  if ((${#blocks[@]})) && _tabrule_animals__reserve; then :; elif [[ ! $paths ]] && ((${#hints[@]} == 0)); then missed=1; fi
  _tabrule_animals__insert
}
_tabrule_animals__supervise() {
  \set -m
  \trap '\set +m; \kill -TERM -- -$!; \command sleep 0.2; \kill -KILL -- -$!; \exit' HUP INT TERM
  "$@" &
  if ((start)); then \exec >/dev/null; fi
  \wait $!
  \printf '\036%s' $?
  \kill -KILL -- -$!
}
_tabrule_animals__relay() {
  \exec 4>&1
  \eval '\read -r -t $(($1 > 1 ? $1 : 1)) < <(\exec head -c 16777216 5>&1 <&3 >&4)'
  \kill $!
}
_tabrule_animals__run() {
  local start=$1 seconds=$2 text='' first=(-N 1024)
  \shift 2
  \set +eu +o posix
  \eval '\exec 3< <(_tabrule_animals__supervise "$@")'
  \trap "\\kill $! 2>/dev/null" EXIT
  local LC_ALL=C
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 401)); then first=(-d ''); fi
  if ((start)); then \read -r -t "$start" -d $'\036' -u 3 || \return; fi
  SECONDS=0
  if IFS= \read -r -t "$seconds" "${first[@]}" -u 3 text; then
    \printf %s "$text"
    _tabrule_animals__relay $((seconds - SECONDS))
  else
    \printf %s "$text"
    if [[ $text == *$'\036end\n' ]]; then \trap - EXIT; fi
  fi
}
_tabrule_animals__request() {
  local _tabrule_name=${line%\$*}
  _tabrule_name=${line:${#_tabrule_name}+1:200}
  _tabrule_name=${_tabrule_name#\{}
  _tabrule_name=${_tabrule_name%%[!A-Za-z0-9_]*}
  if [[ $_tabrule_name == [A-Za-z_]* && ${!_tabrule_name+set} ]]; then
    export TABRULE_VARIABLE="$_tabrule_name=${!_tabrule_name}"
  fi
  \unset COMP_POINT
  export COMP_LINE="${line:0:65537}" TABRULE_LATER="${later:0:4096}" TABRULE_PROTOCOL=2 TABRULE_SHELL=bash \
    TABRULE_GUARDED=1 TABRULE_FINAL="$1" TABRULE_CONFIRM="$untrusted" TABRULE_FINGERPRINT="${_tabrule_animals__fingerprint[0]-}" \
    TABRULE_TYPE="${COMP_TYPE-}" TABRULE_COLUMNS="${COLUMNS-}" TABRULE_BREAKS="${COMP_WORDBREAKS-=:@}"
  set -- "$program" complete
  if ((${#_tabrule_animals__callback[@]})); then set -- "${_tabrule_animals__callback[@]}"; fi
  set -- "$@" --shell=plain --protocol=1
  \declare -F -- "$1" >/dev/null || \exec "$@"
  "$@"
}
_tabrule_animals__ask() {
  local reply block file COMPREPLY
  { reply=$(_tabrule_animals__run 6 $((_tabrule_animals__seconds + 1)) _tabrule_animals__request "${1-}" </dev/null); } 2>/dev/null
  blocks=() stops=
  [[ $reply == *$'tabrule '[12]$'\n'*$'\036end'* ]] || return 0
  reply=${reply%$'\036end'*}
  if [[ $reply == $'tabrule 1\n'* ]]; then
    _tabrule_animals__lines "${reply:10}"
    for block in ${COMPREPLY[@]+"${COMPREPLY[@]}"}; do
      if [[ $block == *[/=,] ]]; then blocks+=("words -n 0"$'\n'"$block"); else blocks+=("words - 0"$'\n'"$block"); fi
    done
    return 0
  fi
  reply=${reply#*$'tabrule 2\n'}
  _tabrule_animals__lines "${reply%$'\n'}" $'\037'
  for block in ${COMPREPLY[@]+"${COMPREPLY[@]}"}; do
    case $block in
      stale) _tabrule_animals__trusted=none ;;
      release*) _tabrule_animals__locate && _tabrule_animals__lines "$block" && _tabrule_animals__vouch "$file" "${COMPREPLY[@]:1}" ;;
      keep*) stops="=${block:5}" ;;
      *) blocks+=("$block") ;;
    esac
  done
}
_tabrule_animals__final() {
  local reply=${blocks[0]:6}$'\n' first
  if [[ $reply == *$'\036ignoring case\n'* ]]; then
    first=${reply%%$'\036ignoring case\n'*}
    if _tabrule_animals__ignores_case; then reply=${reply:${#first}+15}; else reply=$first; fi
  fi
  first=${reply%%$'\n'*}
  if [[ $first == command* ]]; then
    reply=${reply#*=} COMPREPLY=()
    _tabrule_animals__command "${first#command }" "${reply%$'\n'}"
  else
    _tabrule_animals__lines "${reply:${#first}}"
    _tabrule_animals__compopt "$first"
  fi
}
_tabrule_animals__output() {
  local at block words=() text
  for ((at = 0; at < ${#blocks[@]}; at++)); do [[ ${blocks[at]} != output* ]] || break; done
  ((at < ${#blocks[@]})) || return 0
  block=${blocks[at]%%$'\n'*}
  _tabrule_animals__lines "${block:7}" ' '
  for block in "${COMPREPLY[@]}"; do words+=("${_tabrule_animals__table[block]:1}"); done
  { text=$(_tabrule_animals__run 0 "$_tabrule_animals__seconds" exec -- "${words[@]}" </dev/null); } 2>/dev/null
  local LC_ALL=C
  if [[ $text != *$'\036'[0-9]* || $text == $'\036'[1-9]* ]]; then text=; else stops='=$'; fi
  text=${text%$'\036'*}
  case $text in
    *[$'\001'-$'\010\013\014\016'-$'\037\177']* | *$'\302'[$'\200'-$'\237']* | *$'\342\200'[$'\250'-$'\256']* | *$'\342\201'[$'\246'-$'\251']*) return 1 ;;
  esac
  _tabrule_animals__lines "$text"
  ((${#COMPREPLY[@]} <= 100000)) || text=
  blocks[at]=${blocks[at]#*$'\n'}$'\n'$text
}
_tabrule_animals__locate() {
  local folders=${PATH-}:
  file=${_tabrule_animals__file[0]-}
  if [[ $file ]] || \declare -F -- "$program" >/dev/null; then return 0; fi
  if [[ $program == */* ]]; then
    file=$program folders=
  elif ((BASH_VERSINFO[0] >= 4)); then
    file=${BASH_CMDS[$program]-}
  fi
  while [[ $folders && ! (-f $file && -x $file) ]]; do file=${folders%%:*}/$program folders=${folders#*:}; done
}
_tabrule_animals__identify() {
  local LC_ALL=C main=${_tabrule_animals__watched[0]-} since=${_tabrule_animals__saved:-/proc/$$} each text
  identity='' folder=$'\n'$PWD$'\n'
  if [[ $file -ef $main ]]; then file='' folder=$'\n'; fi
  for each in "$file" "$_tabrule_animals__saved" ${_tabrule_animals__watched[@]+"${_tabrule_animals__watched[@]}"}; do
    text=
    if [[ -f $each && -r $each ]]; then \read -r -d '' -n 2048 text <"$each" || :; fi
    if [[ $each -nt $since ]]; then text+=newer; fi
    if [[ $each -ef $main ]]; then text+=main; fi
    identity+=$each$text
  done
}
_tabrule_animals__trusts() {
  local file identity folder
  ((${#_tabrule_animals__fingerprint[@]})) || return
  _tabrule_animals__locate
  _tabrule_animals__identify
  [[ $identity == "$_tabrule_animals__trusted" && $_tabrule_animals__folders == *"$folder"* ]]
}
_tabrule_animals__vouch() {
  local file=$1 identity folder
  shift
  _tabrule_animals__watched=("$@")
  _tabrule_animals__identify
  [[ $identity == "$_tabrule_animals__trusted" ]] || _tabrule_animals__folders=
  _tabrule_animals__trusted=$identity _tabrule_animals__folders+=$folder
}
_tabrule_animals__load() {
  local program=${_tabrule_animals__names[0]} file text=
  _tabrule_animals__trusted=none _tabrule_animals__folders='' _tabrule_animals__watched=() _tabrule_animals__saved=
  file=${BASH_SOURCE[1]-}
  if [[ -f $file ]] && IFS= \read -r text <"$file" && [[ $text == '# bash completion for '*'written by tabrule'* ]]; then
    if [[ $file == /* ]]; then _tabrule_animals__saved=$file; else _tabrule_animals__saved=$PWD/$file; fi
  fi
  if ((${#_tabrule_animals__release[@]})); then
    for file in "${_tabrule_animals__release[@]}"; do
      if [[ $_tabrule_animals__saved && $file -nt $_tabrule_animals__saved ]]; then return 0; fi
    done
    _tabrule_animals__vouch "${_tabrule_animals__release[0]}" "${_tabrule_animals__release[@]}"
  elif [[ ! $_tabrule_animals__saved ]]; then
    _tabrule_animals__locate
    [[ -f $file && -r $file ]] && IFS= \read -r -n 256 text <"$file" || return 0
    case "$text " in '#!'*[/\ ]node\ * | '#!'*[/\ ]bun\ * | '#!'*[/\ ]deno\ * | '#!'*[/\ ]tsx\ *) ;; *) return 0 ;; esac
    file=$(\command readlink -f -- "$file" 2>/dev/null || \printf %s "$file") text=$file
    while [[ $text == */* && ! -f $text/package.json ]]; do text=${text%/*}; done
    _tabrule_animals__vouch "$file" "$file" "$text/package.json"
  fi
}
_tabrule_animals__cut() {
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)); then local LC_ALL=C; fi
  line=${COMP_LINE:0:COMP_POINT} later=${COMP_LINE:COMP_POINT}
}
_tabrule_animals__program() {
  local name=${_tabrule_animals__names[0]} expansion=
  program=$1
  if ((BASH_VERSINFO[0] >= 4)) && [[ $1 && $line == "$1 "* ]]; then expansion=${BASH_ALIASES[$1]-}; fi
  if [[ /${expansion%% *} == */"$name" ]]; then
    line=$expansion${line#"$1"} program=${expansion%% *}
  fi
  program=${program//[\"\'\\]/}
  case $program in
    \~/*) program=${HOME-}${program#\~} ;;
    \$HOME/*) program=${HOME-}${program#\$HOME} ;;
  esac
  if [[ $program != */"$name" || ! -x $program ]]; then program=$name; fi
}
_tabrule_animals__survey() {
  local LC_ALL=C
  _tabrule_animals__trusts || untrusted=1
  ! \shopt -q nocasematch && _tabrule_animals__lex
}
_tabrule_animals__recall() {
  local asked=${_tabrule_animals__kept[1]-} stops=${_tabrule_animals__kept[2]-} at
  [[ ${_tabrule_animals__kept[0]-} == "$place" && $typed == "$asked"* && ($asked || $typed != -*) ]] || return
  for ((at = 1; at < ${#stops}; at++)); do [[ ${typed:${#asked}} != *"${stops:at:1}"* ]] || return; done
  seen=${_tabrule_animals__kept[3]} blocks=("${_tabrule_animals__kept[@]:4}")
}
_tabrule_animals__answer() {
  if [[ $target ]]; then
    blocks=(files)
  elif [[ $wild && $raw == *\$* && ${raw##*\$} != *[!A-Za-z0-9_\{]* && ! ${BLE_ATTACHED-} ]]; then
    \compopt -o bashdefault 2>/dev/null
    return
  elif [[ ${_tabrule_animals__missed-} == "$place$raw" ]]; then
    return 1
  elif ! _tabrule_animals__recall; then
    [[ ! $untrusted ]] && _tabrule_animals__walk && _tabrule_animals__output || return
  fi
  _tabrule_animals__show
}
_tabrule_animals__complete() {
  local line later program untrusted='' final='' place='' blocks=() stops='' seen=$'\n' missed='' case=''
  local words raws typed raw quote head wild target
  if [[ ! ${COMP_TYPE-} ]] && \bind -q menu-complete >/dev/null 2>&1; then local COMP_TYPE=37; fi
  if [[ ${BLE_ATTACHED-} ]]; then
    local COMP_TYPE=37
    \compopt -o noquote -o ble/syntax-raw -o ble/no-mark-directories +o ble/default 2>/dev/null
  fi
  _tabrule_animals__cut
  if [[ ${3-} ]]; then program=$3; else _tabrule_animals__program "$1"; fi
  if ! _tabrule_animals__survey; then
    final=1
  else
    place="${BASH_LINENO[${#BASH_LINENO[@]} - 1]} ${HISTCMD-} $2 $PWD $program ${line%"$raw"}"$'\t'"$later"$'\t'
  fi
  if [[ $final ]] || ! _tabrule_animals__answer; then
    _tabrule_animals__ask "$final"
    if [[ ${blocks[0]-} != final* && ! $final ]] && ! _tabrule_animals__show; then _tabrule_animals__ask 1 && final=1; fi
    if [[ ${blocks[0]-} == final* ]]; then _tabrule_animals__final; elif [[ $final ]]; then COMPREPLY=(); fi
    if [[ ! $stops && $_tabrule_animals__missed == "$place$raw" ]]; then missed=1; else missed=; fi
    _tabrule_animals__kept=()
  fi
  _tabrule_animals__missed=${missed:+$place$raw}
  if [[ $stops ]]; then _tabrule_animals__kept=("$place" "$typed" "$stops" "$seen" ${blocks[@]+"${blocks[@]}"}); fi
}
_tabrule_animals() {
  local _tabrule_last=$_ _tabrule_status=$?
  _tabrule_animals__complete "${1-}" "$_tabrule_status" || :
  : "$_tabrule_last"
}
_tabrule_animals__kept=() _tabrule_animals__missed=
_tabrule_animals__load
\complete -F _tabrule_animals -- "${_tabrule_animals__names[@]}"
