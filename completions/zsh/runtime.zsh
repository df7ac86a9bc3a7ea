# The script assigns the _tabrule_ID__ arrays above this text, and puts the program's name in place of ID.
# The completion system sets its own options before it calls these functions.

# Usage: FLAGS GROUP KEPT, with the arrays values and rows. KEPT is the start of the word that stays as typed.
_tabrule_ID__add() {
  local kept=${3#"$QIPREFIX$IPREFIX"} whole=$PREFIX ignored=$IPREFIX order=-J kind=value
  local -a expl extra
  (( $#values )) || return
  [[ $1 == *k* ]] && order=-V
  [[ $1 == *o* ]] && kind=option
  _description $order "${2:+${2//[^A-Za-z0-9]/_}_}${kind}s" expl "${${2//\%/%%}:-$kind}"
  # A group is shown whether or not the user's styles ask for groups.
  [[ -n $2 ]] && extra+=($order "$2") && (( ! ${expl[(I)-X]} )) && extra+=(-X "%B${2//\%/%%}%b")
  # The words are distinct already, and looking for repeats in an unsorted list takes quadratic time.
  [[ $1 == *k* ]] && extra+=(-V kept -2)
  [[ $1 == *n* || -n $QISUFFIX ]] && extra+=(-S '')
  [[ $1 == *i* ]] && extra+=(-M 'm:{[:lower:][:upper:]}={[:upper:][:lower:]}')
  [[ $1 == *d* ]] && rows=("${(@mr:COLUMNS-1:)rows}") && extra+=(-l -d rows)
  IPREFIX+=$kept PREFIX=${PREFIX#"$kept"}
  \compadd "${extra[@]}" "${expl[@]}" -a values
  IPREFIX=$ignored PREFIX=$whole
}

_tabrule_ID__forget() {
  \unset _tabrule_ID__asked _tabrule_ID__reply
}

# Runs in a subshell, and prints the program's reply.
_tabrule_ID__ask() {
  # The last variable in the line may be one that is not exported.
  local _tabrule_name=${1[${1[(I)\$]}+1,-1]}
  _tabrule_name=${(M)${_tabrule_name[1,200]#\{}##[A-Za-z_][A-Za-z0-9_]#}
  [[ $1 == *\$* && -n $_tabrule_name && -n ${(P)_tabrule_name} ]] &&
    export TABRULE_VARIABLE="$_tabrule_name=${(P)_tabrule_name}"
  # What is past the limit is refused anyway, and could be too long to pass on.
  export COMP_LINE=${1[1,65537]}
  \unset COMP_POINT
  \set -- "$program" complete
  (( $#_tabrule_ID__callback )) && \set -- "${_tabrule_ID__callback[@]}"
  \set -- "$@" --shell=zsh --protocol=1 $_tabrule_ID__fingerprint $confirm
  # A function may stand for the program. Anything else takes the subshell's place, which saves a process.
  (( ${+functions[$1]} )) || \exec "$@"
  "$@"
}

# Matchers and completers make zsh call several times for one TAB. The program is asked only once.
_tabrule_ID__call() {
  local line="${(j: :)words[1,CURRENT-1]} $QIPREFIX$IPREFIX$PREFIX" reply
  [[ ${_tabrule_ID__asked-} == "$HISTNO $line" ]] && return
  reply=$(_tabrule_ID__ask "$line" </dev/null 2>/dev/null)
  \typeset -g _tabrule_ID__asked="$HISTNO $line"
  \typeset -ga _tabrule_ID__reply
  comppostfuncs+=(_tabrule_ID__forget)
  local -a lines=("${(@f)reply}")
  local -i first=${lines[(ie)$start]} last=${lines[(Ie)$end]}
  if [[ $lines[last+1] == $'\036stale' ]]; then
    _tabrule_ID__trusted=()
  elif [[ -n $confirm ]] && (( first < last )); then
    local file
    _tabrule_ID__locate
    _tabrule_ID__vouch "$file" $lines[last+2,-1]
  fi
  _tabrule_ID__reply=()
  (( first + 1 < last )) && _tabrule_ID__reply=("${(@)lines[first+1,last-1]}")
  [[ $reply == *\\* ]] && _tabrule_ID__reply=("${(@g::)_tabrule_ID__reply}")
}

# Gives the records of a reply to the completion system, and succeeds if a word fits.
_tabrule_ID__show() {
  local record
  local -i at=1 count before=$compstate[nmatches]
  while (( at <= $#records )); do
    record=$records[at++]
    case $record in
      (add\ <->\ *)
        count=${${record#add }%% *}
        values=("${(@)records[at+2,at+1+count]}")
        [[ ${record##* } == *d* ]] && rows=("${(@)records[at+2+count,at+1+2*count]}") && (( count *= 2 ))
        _tabrule_ID__add "${record##* }" "$records[at]" "$records[at+1]"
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

_tabrule_ID() {
  local name=$_tabrule_ID__names[1] program=${(Q)words[1]} start=$'\036tabrule 1' end=$'\036end' confirm
  local -a records values rows
  program=${program/#(\~|\$HOME)\//$HOME/}
  [[ $program == */$name && -x $program ]] || program=$name
  _tabrule_ID__trusts || confirm=--confirm=1
  [[ -z $confirm ]] && _tabrule_ID__answer && _tabrule_ID__show && return
  _tabrule_ID__call
  records=("${_tabrule_ID__reply[@]}")
  _tabrule_ID__show
}

# Under eval, %x would name the rc file.
if [[ $ZSH_EVAL_CONTEXT != *eval && -f ${(%):-%x} ]]; then _tabrule_ID__load "${${(%):-%x}:a}"; else _tabrule_ID__load ''; fi
