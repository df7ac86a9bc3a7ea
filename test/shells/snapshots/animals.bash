# bash completion for animals, written by tabrule (script format 1).
_tabrule_animals__stamp=('stamp-1af3d3e5d01d8837')
_tabrule_animals__names=('animals')
_tabrule_animals__release=()
_tabrule_animals__fingerprint=('--fingerprint=65c6cd9f')
_tabrule_animals__file=()
_tabrule_animals__callback=()
_tabrule_animals__table=('' '' '16 1 3 d' 'sorted
kill	Remove an animal
select	Choose an animal' 'sorted
camel	
cat	
cow	
dog	' '17 1 4 d' '18 1 4 d' 'sorted
give	Feed it
take_to	Take it for a walk' '19 1 7 d' '1 1 1 a' 'sorted
fish	
meat	
pasture	' '20 1 10 d' 'sorted
desert	
sea	
wood	' '21 1 12 d' '1 1 1 a' '1 1 1 a' '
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
_tabrule_animals__find() {
  local key=$'\n'"$1 " block head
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
_tabrule_animals__step() {
  set -- "$2" ${_tabrule_animals__table[$1]}
  _tabrule_animals__find "$1" "$2" || found=$3
  ((found > 1))
}
_tabrule_animals__free() {
  local id
  for id in $used; do [[ $1 != *,$id,* ]] || return 1; done
}
_tabrule_animals__use() {
  _tabrule_animals__find "$1" "${state[@]:4}" || return
  set -- $found
  _tabrule_animals__free "$4" && used="$used $2" value=${3#-} && [[ $value != 1 ]]
}
_tabrule_animals__options() {
  local rest=${1#-}
  if [[ $1 == --*=* ]]; then
    _tabrule_animals__use "${1%%=*}" && [[ $value ]] && _tabrule_animals__step "$value" "${1#*=}" && value=
  elif _tabrule_animals__find "$1" "${state[@]:4}"; then
    _tabrule_animals__use "$1"
  else
    [[ $rest && $1 != *=* ]] || return
    while [[ $rest && ! $value ]]; do
      _tabrule_animals__use "-${rest:0:1}" || return
      rest=${rest:1}
    done
    [[ ! $rest ]] || { _tabrule_animals__step "$value" "$rest" && value=; }
  fi
}
_tabrule_animals__caseless() {
  local cases=aAbBcCdDeEfFgGhHiIjJkKlLmMnNoOpPqQrRsStTuUvVwWxXyYzZ at head
  pattern=
  for ((at = 0; at < ${#1}; at++)); do
    head=${cases%"${1:at:1}"*}
    if ((${#head} < 52)); then pattern+="[${cases:${#head}/2*2:2}]"; else pattern+=${1:at:1}; fi
  done
}
_tabrule_animals__words() {
  local lines entry fields
  _tabrule_animals__caseless "$typed"
  lines=${1%%$'\n'$pattern*} entry=${1%$'\n'$pattern*}
  fields=${1:${#entry}+1}
  _tabrule_animals__lines "${1:${#lines}:${#entry}-${#lines}+1}${fields%%$'\n'*}"
  for entry in ${COMPREPLY[@]+"${COMPREPLY[@]}"}; do
    [[ $entry == $pattern* ]] || continue
    fields=(${entry%%$'\t'*})
    if ((${#fields[@]} > 1)); then
      if [[ $2 != *${fields[1]}* ]] || ! _tabrule_animals__free "${fields[4]}"; then continue; fi
    fi
    [[ ${fields[0]} == "$typed"* && ${fields[0]} != *! ]] || return
    labels+=("${fields[0]}") notes+=("${entry#*$'\t'}")
  done
}
_tabrule_animals__files() {
  local kind=$1 base=${typed##*/} folder paths path name extension
  shift
  if [[ $- == *f* || ${GLOBIGNORE-} || $base == .. ]] || \shopt -q failglob; then return 1; fi
  folder=${typed%"$base"} kept=$kept${typed%"$base"} typed=$base
  _tabrule_animals__caseless "$base"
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
_tabrule_animals__walk() {
  local LC_ALL=C IFS=' ' words word state found pattern used='' value='' ended='' block
  ((${#line} <= 2000)) && [[ $line == *' '* && $line != *[!A-Za-z0-9_%+,./:=@\ -]* ]] || return
  words=(${line% *}) typed=${line##* } state=(${_tabrule_animals__table[2]})
  [[ ${words[0]-} == "$1" || ${words[0]-} == "$program" ]] || return
  for word in "${words[@]:1}"; do
    if [[ $value ]]; then
      _tabrule_animals__step "$value" "$word" && value=
    elif [[ $word != -* ]]; then
      _tabrule_animals__find "$word" "${state[0]}" || found=${state[1]}
      state=(${_tabrule_animals__table[found]}) && ((found > 1))
    elif [[ $ended ]]; then
      return 1
    elif [[ $word == -- ]]; then
      ended=1
    else
      _tabrule_animals__options "$word"
    fi || return
  done
  if [[ ! $value && ! $ended && $typed == --*=* ]]; then
    _tabrule_animals__use "${typed%%=*}" && [[ $value ]] || return
    kept=${typed%%=*}= typed=${typed#*=}
  fi
  if [[ $value ]]; then
    state=(${_tabrule_animals__table[value]})
  elif [[ $typed == -* || ${state[3]} == a ]]; then
    [[ ! $ended && ${state[3]} != n && $typed != -[!-]?* ]] || return
    for block in "${state[@]:4}"; do _tabrule_animals__words "${_tabrule_animals__table[block]}" "m${typed:+s}" || return; done
    return 0
  fi
  block=${_tabrule_animals__table[state[2]]}
  case $block in
    f*) _tabrule_animals__files ${block//|/ } ;;
    kept*) order=nosort && _tabrule_animals__words "$block" '' ;;
    *) _tabrule_animals__words "$block" '' ;;
  esac
}
_tabrule_animals__list() {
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
_tabrule_animals__answer() {
  local typed kept='' order='' glued='' labels=() notes=() word head label listing=''
  ! \shopt -q nocasematch && _tabrule_animals__walk "$1" && ((${#labels[@]})) || return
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
    _tabrule_animals__list
    if [[ ${COMP_TYPE-} != 63 && $typed ]]; then COMPREPLY+=(' '); fi
  else
    word=$kept$typed head=${COMP_WORDBREAKS-=:@}
    head=${word%"${word##*["$head"]}"}
    head=${head%@}
    COMPREPLY=("${labels[@]/#/$kept}")
    COMPREPLY=("${COMPREPLY[@]#"$head"}")
    for label in "${COMPREPLY[@]}"; do [[ $label ]] || return; done
  fi
  _tabrule_animals__compopt "$order${glued:+nospace}"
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
_tabrule_animals__ask() {
  local _tabrule_name=${line%\$*}
  _tabrule_name=${line:${#_tabrule_name}+1:200}
  _tabrule_name=${_tabrule_name#\{}
  _tabrule_name=${_tabrule_name%%[!A-Za-z0-9_]*}
  if [[ $_tabrule_name == [A-Za-z_]* && ${!_tabrule_name+set} ]]; then
    export TABRULE_VARIABLE="$_tabrule_name=${!_tabrule_name}"
  fi
  later=${later:0:1000}
  later=${later//[!\"\']/}
  set -- "$program" complete
  if ((${#_tabrule_animals__callback[@]})); then set -- "${_tabrule_animals__callback[@]}"; fi
  set -- "$@" --shell=bash --protocol=1 "--type=${COMP_TYPE-}" "--columns=${COLUMNS-}" \
    "--breaks=${COMP_WORDBREAKS-=:@}" "--later=$later" ${confirm:+"$confirm"} \
    ${_tabrule_animals__fingerprint[@]+"${_tabrule_animals__fingerprint[@]}"}
  \unset COMP_POINT
  export COMP_LINE="${line:0:65537}"
  \declare -F -- "$1" >/dev/null || \exec "$@"
  "$@"
}
_tabrule_animals__lines() {
  local IFS=$'\n' options=$-
  \set -f
  COMPREPLY=($1)
  if [[ $options != *f* ]]; then \set +f; fi
}
_tabrule_animals__compopt() {
  if [[ $1 == *nosort* ]]; then \compopt -o nosort 2>/dev/null || :; fi
  if [[ $1 == *nospace* ]] && ! \compopt -o nospace 2>/dev/null && ((${#COMPREPLY[@]} == 1)); then
    COMPREPLY[1]="${COMPREPLY[0]} "
  fi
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
_tabrule_animals__confirm() {
  local file COMPREPLY
  if [[ $1 == $'\n\036stale'* ]]; then
    _tabrule_animals__trusted=none
  elif [[ $confirm ]]; then
    _tabrule_animals__locate
    _tabrule_animals__lines "${1#$'\n\036release'}"
    _tabrule_animals__vouch "$file" ${COMPREPLY[@]+"${COMPREPLY[@]}"}
  fi
}
_tabrule_animals__complete() {
  local line later program reply head confirm=''
  if [[ ! ${COMP_TYPE-} ]] && \bind -q menu-complete >/dev/null 2>&1; then local COMP_TYPE=37; fi
  if [[ ${BLE_ATTACHED-} ]]; then
    local COMP_TYPE=37
    \compopt -o noquote -o ble/syntax-raw -o ble/no-mark-directories +o ble/default 2>/dev/null || :
  fi
  COMPREPLY=()
  _tabrule_animals__cut
  _tabrule_animals__program "${1-}"
  if ! _tabrule_animals__trusts; then confirm=--confirm=1; elif _tabrule_animals__answer "${1-}"; then return 0; fi
  COMPREPLY=()
  reply=$(_tabrule_animals__ask </dev/null 2>/dev/null) || :
  if [[ $reply != *$'\036tabrule 1\n'*$'\036end'* ]]; then return 0; fi
  _tabrule_animals__confirm "${reply#*$'\036end'}"
  reply=${reply#*$'\036tabrule 1\n'}
  reply=${reply%$'\036end'*}
  if [[ $reply == *$'\036ignoring case\n'* ]]; then
    head=${reply%%$'\036ignoring case\n'*}
    if [[ $(\bind -v 2>/dev/null) == *'completion-ignore-case on'* ]]; then reply=${reply:${#head}+15}; else reply=$head; fi
  fi
  head=${reply%%$'\n'*}
  if [[ $head == command* ]]; then
    reply=${reply#*=}
    _tabrule_animals__command "${head#command }" "${reply%$'\n'}"
  else
    _tabrule_animals__lines "${reply:${#head}}"
    _tabrule_animals__compopt "$head"
  fi
  return 0
}
_tabrule_animals() {
  local _tabrule_last=$_
  _tabrule_animals__complete "$@"
  : "$_tabrule_last"
}
_tabrule_animals__load
\complete -F _tabrule_animals -- "${_tabrule_animals__names[@]}"
