# The script assigns the _tabrule_ID__ arrays above this text, and puts the program's name in place of ID.
# The completion system sets its own options before it calls these functions.
#
# A TAB starts at _tabrule_ID. It and _answer declare the variables that the other files share.
# Its functions share:
#   typed          the word at the cursor, as it was typed
#   line           the line up to the cursor
#   after_cursor   the rest of the line
#   program        the command to call back
#   copy           the project's copy of the program
#   untrusted      set if the table may be out of date
#   afresh         set at a second TAB on a miss
#   line_key       all but the typed word that an answer depends on
#   blocks         the answer, as blocks that docs/table-form.md describes
#   stops          if the answer may be reused as more is typed: the characters that end that
#   seen           the earlier words, each after the number that the table records it under
# Global, each after _tabrule_ID__:
#   names          the program's name, then its aliases
#   table          the blocks of the table
#   fingerprint    that of the definition which the table was made from
#   seconds        the providers' time
#   file, callback for a definition file: that file, and the command that answers for it
#   bare           set if there are to be no descriptions
#   last_answer    line_key, typed, stops, seen, and then the blocks
#   missed         the line on which the last TAB found nothing
#   now            the answer to this TAB, in the same form, with its line first and a possible miss second

# Drops the last answer. It runs at the next prompt, and only then.
_tabrule_ID__forget() {
  _tabrule_ID__last_answer=() _tabrule_ID__missed=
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
  local asked=$_tabrule_ID__last_answer[2] stop
  [[ $_tabrule_ID__last_answer[1] == "$line_key" && $typed == "$asked"* && (-n $asked || $typed != (|[\"\'])-*) ]] || return
  for stop in ${(s::)_tabrule_ID__last_answer[3]#=}; do [[ ${typed#"$asked"} != *"$stop"* ]] || return; done
}

# Sets blocks and seen. Matchers and completers make zsh call several times for one TAB, but this is done once.
_tabrule_ID__answer() {
  local name=$_tabrule_ID__names[1] program=${(Q)words[1]} line="${(j: :)words[1,CURRENT-1]} $typed"
  local untrusted afresh stops separators has_wild miss=$line_key$typed
  program=${program/#(\~|\$HOME)\//$HOME/}
  [[ $program == */$name && -x $program ]] || program=${copy:-$name}
  [[ $_tabrule_ID__missed == "$miss" ]] && afresh=1
  if [[ -z $afresh ]] && _tabrule_ID__holds; then
    _tabrule_ID__restore _tabrule_ID__last_answer
  else
    _tabrule_ID__trusts || untrusted=1
    if [[ -n $afresh$untrusted ]] || ! { _tabrule_ID__walk && _tabrule_ID__reuse && _tabrule_ID__output }; then
      _tabrule_ID__ask
      _tabrule_ID__last_answer=()
      [[ -n $stops ]] && miss=
    fi
  fi
  [[ -n $stops ]] && _tabrule_ID__last_answer=("$line_key" "$typed" "$stops" "${(F)seen}" $blocks)
  (( ${blocks[(I)(hint|f|command)*]} )) && miss=
  _tabrule_ID__now=("$HISTNO $line_key$typed" "$miss" '' "${(F)seen}" $blocks)
  comppostfuncs+=(_tabrule_ID__finish)
}

# Usage: [--copy FILE], for the file that a package runner would start.
_tabrule_ID() {
  local copy=${${(M)1:#--copy}:+$2}
  local typed=$QIPREFIX$IPREFIX$PREFIX after_cursor="$SUFFIX$ISUFFIX$QISUFFIX ${(j: :)words[CURRENT+1,-1]}"
  local -a blocks seen assignments
  (( $#_tabrule_ID__variables )) && _tabrule_ID__assignments
  # With -h, not even a variable that zsh itself has a use for takes its value for code.
  (( $#assignments )) && local -hx $assignments
  local line_key="$PWD $copy $assignments ${(j: :)words[1,CURRENT-1]}"$'\t'"${(j: :)words[CURRENT+1,-1]}"$'\t'
  if [[ $_tabrule_ID__now[1] == "$HISTNO $line_key$typed" ]]; then _tabrule_ID__restore _tabrule_ID__now; else _tabrule_ID__answer; fi
  _tabrule_ID__show
}

\typeset -g _tabrule_ID__missed=
\typeset -ga _tabrule_ID__last_answer _tabrule_ID__answers _tabrule_ID__now precmd_functions
_tabrule_ID__last_answer=() _tabrule_ID__now=()
_tabrule_ID__load
