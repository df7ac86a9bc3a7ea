# Gives the blocks of an answer to the completion system, whether they come from the table, a reply or a command.
# It says what kind each word is, and zsh matches, lists and colours it by the user's styles.

# Usage: HEADER LINE... Adds a block of lines in which a tab parts word and description.
_tabrule_ID__add_lines() {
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

# Adds the words of block, whose first line is: words FLAGS SEEN TAG HEADING.
_tabrule_ID__words() {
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
  # An author's group is shown whether or not the user's styles ask for groups.
  if [[ $flags == *g* ]]; then
    _description $order $tag expl "$heading"
    extra+=(${order:--J} $tag)
    (( ${expl[(I)-X]} )) || extra+=(-X "%B$heading%b")
  fi
  if [[ $flags == *d* ]]; then
    # A value that leaves no room for a description is added apart, or zsh would make every row as wide, and break it.
    word="([^:\\\\]|\\\\?)(#c$(( COLUMNS > 20 ? COLUMNS - 8 : 12 )),)"
    long=(${(M)values##$~word})
    (( $#long )) && values=(${values:#$~word*})
    _describe $order -O -t $tag -- "$heading" values "${extra[@]}"
    (( $#long )) && _describe $order -O -t $tag -- "$heading" long "${extra[@]}"
  else
    # The words are distinct already, and looking for repeats in an unsorted list takes quadratic time.
    _wanted ${order:+-2V} $tag expl "$heading" compadd "${extra[@]}" -a - values
  fi
}

# _files stumbles inside an open quote over names with a quote, a backslash or a tilde, and anywhere over a backslash.
_tabrule_ID__exact_paths() {
  local word=${(Q)${:-$QIPREFIX$PREFIX$QIPREFIX[-1]}} dots
  local folder=${(M)word##*/} pattern=${lines[3]:-*}
  [[ ${word##*/} == .* ]] && dots=D
  local -a folders=($folder*(N$dots-/:t)) names
  [[ $lines[1] == files ]] && names=($folder$~pattern(N${dots}-^/:t))
  \compset -P '*/'
  _wanted directories expl "$heading" compadd -S '' - ${^folders}/
  _wanted files expl "$heading" compadd -a names
}

# Adds the paths of block, whose lines are its kind, its heading and a pattern.
_tabrule_ID__paths() {
  local -a lines=("${(@f)block}") expl
  local heading=${lines[2]//\%/%%}
  if [[ (-n $QIPREFIX || $PREFIX == [^~]*\\\\*) && ($QIPREFIX == *\' || ${PREFIX//\\?} != *[\$\`]*) ]]; then
    _tabrule_ID__exact_paths
  # _files would fall back on all files where none is wanted.
  elif [[ $lines[1] == folders ]]; then
    _wanted directories expl "$heading" _path_files -/
  elif [[ -n $lines[3] ]]; then
    _wanted globbed-files expl "$heading" _path_files -/ -g "$lines[3](-^/)"
  else
    _wanted files expl "$heading" _files
  fi
  [[ /$PREFIX == */.. ]] && \compadd -Q -S '' -- $PREFIX/
}

# Usage: PATTERN. Adds the blocks that match it and whose tag is wanted. A `kept` block says what stays as typed.
_tabrule_ID__add() {
  local block kept whole=$PREFIX ignored=$IPREFIX
  for block in $blocks; do
    if [[ $block == kept* ]]; then
      kept=${${block#kept }#"$QIPREFIX$ignored"}
    elif [[ ${block%%$'\n'*} == $~1 && $whole == "$kept"* ]]; then
      IPREFIX=$ignored$kept PREFIX=${whole#"$kept"}
      if [[ $block == f* ]]; then
        (( ${wanted[(Ie)files]} )) && _tabrule_ID__paths
      else
        (( ${wanted[(Ie)${${=block[1,200]}[4]}]} )) && _tabrule_ID__words
      fi
      IPREFIX=$ignored PREFIX=$whole
    fi
  done
}

# Succeeds if a word fits.
_tabrule_ID__show() {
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
    # What has no group comes first, or it would be listed under the heading of one.
    _tabrule_ID__add "(words*|files|folders)~$reserve~$grouped"
    _tabrule_ID__add $grouped
    (( compstate[nmatches] > before )) || _tabrule_ID__add $reserve
    (( compstate[nmatches] > before )) && break
  done
  for block in ${(M)blocks:#command <->}; do
    \shift $(( CURRENT - ${block#* } )) words
    CURRENT=${block#* }
    _normal
  done
  (( compstate[nmatches] > before ))
}
