#compdef animals
# zsh completion for animals, written by tabrule (script format 1).
\typeset -ga _tabrule_animals__stamp; _tabrule_animals__stamp=('stamp-fb53758e68f18c7a')
\typeset -ga _tabrule_animals__names; _tabrule_animals__names=('animals')
\typeset -ga _tabrule_animals__fingerprint; _tabrule_animals__fingerprint=('5ddd4e2a')
\typeset -ga _tabrule_animals__supervisor; _tabrule_animals__supervisor=('exec </dev/null 2>/dev/null
seconds=$1
shift
command -v sleep >/dev/null || exec "$@"
stop_below() {
  for child in $(cat /proc/"$1"/task/*/children || pgrep -P "$1"); do
    stop "$child"
  done
}
stop() {
  stop_below "$1"
  kill -9 "$1"
}
trap '"'"'stop_below $$; exit 130'"'"' INT HUP TERM
sleep "$seconds" >/dev/null &
timer=$!
{
  "$@"
  kill "$timer"
} &
wait "$timer" && stop_below $$
wait' 'tabrule' '4')
_tabrule_animals__add() {
  local kept=${3#"$QIPREFIX$IPREFIX"} whole=$PREFIX ignored=$IPREFIX order=-J
  local -a expl extra
  [[ $1 == *k* ]] && order=-V
  _description $order "${${2//[^[:alnum:]]/-}:-values}" expl "${${2//\%/%%}:-value}"
  [[ -n $2 ]] && extra+=($order "$2") && (( ! ${expl[(I)-X]} )) && extra+=(-X "%B${2//\%/%%}%b")
  [[ $1 == *k* && -z $2 ]] && extra+=(-V kept)
  [[ $1 == *n* ]] && extra+=(-S '')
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
  local _tabrule_name=${(M)${${1##*\$}#\{}##[A-Za-z_][A-Za-z0-9_]#}
  [[ $1 == *\$* && -n $_tabrule_name && -n ${(P)_tabrule_name} ]] &&
    export TABRULE_VARIABLE="$_tabrule_name=${(P)_tabrule_name}"
  export COMP_LINE=$1
  \unset COMP_POINT
  \set -- "$program" complete --shell=zsh --protocol=1
  \whence -p -- "$1" sh >/dev/null && \exec sh -c "${_tabrule_animals__supervisor[@]}" "$@"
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
  _tabrule_animals__reply=()
  (( first + 1 < last )) && _tabrule_animals__reply=("${(@g::)lines[first+1,last-1]}")
}
_tabrule_animals() {
  local name=$_tabrule_animals__names[1] program=${(Q)words[1]} start=$'\036tabrule 1' end=$'\036end' record
  local -a values rows
  local -i at=1 count before=$compstate[nmatches]
  program=${program/#(\~|\$HOME)\//$HOME/}
  [[ $program == */$name && -x $program ]] || program=$name
  _tabrule_animals__call
  local -a records=("${_tabrule_animals__reply[@]}")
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
_tabrule_animals__register() {
  precmd_functions=("${(@)precmd_functions[@]:#_tabrule_animals__register}")
  (( ${+functions[compdef]} && ${+_comps} )) || { \autoload -Uz compinit && \compinit -i -D }
  \compdef -n _tabrule_animals "${_tabrule_animals__names[@]}"
  if (( _tabrule_animals__early )); then \compdef _tabrule_animals "${_tabrule_animals__names[@]}"; fi
}
\typeset -gi _tabrule_animals__early=$(( ! ${+_comps} ))
(( _tabrule_animals__early )) || \compdef _tabrule_animals "${_tabrule_animals__names[@]}"
if (( ${+compstate} )); then
  _tabrule_animals "$@"
else
  \typeset -ga precmd_functions
  precmd_functions+=(_tabrule_animals__register)
fi
