# The script assigns the _tabrule_ID__ arrays above this text, and puts the program's name in place of ID.
# The completion system sets its own options before it calls these functions.

# Drops the last answer. It runs at the next prompt, and only then.
_tabrule_ID__forget() {
  _tabrule_ID__kept=() _tabrule_ID__missed=
  precmd_functions=("${(@)precmd_functions[@]:#_tabrule_ID__forget}")
}

# Runs at the end of a TAB. A miss gives nothing, and then a second TAB on the same line goes to the program.
_tabrule_ID__finish() {
  _tabrule_ID__missed=
  (( compstate[nmatches] )) || _tabrule_ID__missed=$_tabrule_ID__now[2]
  _tabrule_ID__now=()
  precmd_functions=("${(@)precmd_functions[@]:#_tabrule_ID__forget}" _tabrule_ID__forget)
}

# Usage: ARRAY. Sets blocks and seen from its items after the third, the first of which holds what was seen.
_tabrule_ID__restore() {
  seen=(${(f)${(P)1}[4]}) blocks=(${${(P)1}[5,-1]})
}

# Succeeds if the last answer still holds: for the same line, with only more of the word typed.
_tabrule_ID__holds() {
  local asked=$_tabrule_ID__kept[2] stop
  [[ $_tabrule_ID__kept[1] == "$place" && $typed == "$asked"* && (-n $asked || $typed != (|[\"\'])-*) ]] || return
  for stop in ${(s::)_tabrule_ID__kept[3]#=}; do [[ ${typed#"$asked"} != *"$stop"* ]] || return; done
}

# Sets blocks and seen. Matchers and completers make zsh call several times for one TAB, but this is done once.
_tabrule_ID__answer() {
  local name=$_tabrule_ID__names[1] program=${(Q)words[1]} line="${(j: :)words[1,CURRENT-1]} $typed"
  local untrusted stops separators has_wild miss=$place$typed
  program=${program/#(\~|\$HOME)\//$HOME/}
  [[ $program == */$name && -x $program ]] || program=${copy:-$name}
  if [[ $_tabrule_ID__missed != "$miss" ]] && _tabrule_ID__holds; then
    _tabrule_ID__restore _tabrule_ID__kept
  else
    _tabrule_ID__trusts || untrusted=1
    if [[ $_tabrule_ID__missed == "$miss" || -n $untrusted ]] || ! { _tabrule_ID__walk && _tabrule_ID__output }; then
      _tabrule_ID__ask
      miss= _tabrule_ID__kept=()
    fi
  fi
  [[ -n $stops ]] && _tabrule_ID__kept=("$place" "$typed" "$stops" "${(F)seen}" $blocks)
  (( ${blocks[(I)(hint|f|command)*]} )) && miss=
  _tabrule_ID__now=("$HISTNO $place$typed" "$miss" '' "${(F)seen}" $blocks)
  comppostfuncs+=(_tabrule_ID__finish)
}

# Usage: [--copy FILE], for the file that a package runner would start.
_tabrule_ID() {
  local copy=${${(M)1:#--copy}:+$2}
  local typed=$QIPREFIX$IPREFIX$PREFIX later="$SUFFIX$ISUFFIX$QISUFFIX ${(j: :)words[CURRENT+1,-1]}"
  local place="$PWD $copy ${(j: :)words[1,CURRENT-1]}"$'\t'"${(j: :)words[CURRENT+1,-1]}"$'\t'
  local -a blocks seen
  if [[ $_tabrule_ID__now[1] == "$HISTNO $place$typed" ]]; then _tabrule_ID__restore _tabrule_ID__now; else _tabrule_ID__answer; fi
  _tabrule_ID__show
}

\typeset -g _tabrule_ID__missed=
\typeset -ga _tabrule_ID__kept _tabrule_ID__now precmd_functions
_tabrule_ID__kept=() _tabrule_ID__now=()
_tabrule_ID__load
