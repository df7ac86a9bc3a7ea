# Gives the blocks of an answer to the completion system, whether they come from the table, a reply or a command.
# It says what kind each word is, and zsh matches, lists and colours it by the user's styles.
#
# Reads from its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
#   seen           the earlier words, each after the number that the table records it under
# _add_lines adds to the caller's blocks.
# Its functions share:
#   block          the block at hand
#   wanted         the tags that the user's styles ask for in this round
#   lines          those of a block of paths
#   heading        what a listing calls those paths
#   suffix         the arguments that keep a space from following a path
# _is_wanted reads the pattern from _tabrule_pattern, and the paths that a list has already from _tabrule_listed.

# Usage: HEADER LINE... Adds a block of lines in which a tab parts word and description.
_tabrule_ID__add_lines() {
  local MATCH MBEGIN MEND header=$1 tab=$'\t'
  \shift
  (( $# )) || return 0
  \set -- "${@%$tab}"
  (( $#_tabrule_ID__bare )) && \set -- "${@%%$tab*}"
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

# A qualifier of a glob. Given the pattern itself, _path_files would split it, and miss `.env` for `*.env`.
_tabrule_ID__is_wanted() {
  [[ ${REPLY:t} == $~_tabrule_pattern && -z ${(M)_tabrule_listed:#$REPLY} ]]
}

# _files stumbles inside an open quote over names with a quote, a backslash or a tilde, and anywhere over a backslash.
_tabrule_ID__exact_paths() {
  local word=${(Q)${:-$QIPREFIX$PREFIX$QIPREFIX[-1]}} dots
  local folder=${(M)word##*/}
  [[ ${word##*/} == .* ]] && dots=D
  local -a folders=($folder*(N$dots-/:t)) names
  [[ $lines[1] == files* ]] && names=($folder*(N${dots}e:_tabrule_ID__is_wanted:-^/:t))
  \compset -P '*/'
  _wanted directories expl "$heading" compadd -S '' - ${^folders}/
  _wanted files expl "$heading" compadd "${suffix[@]}" -a names
}

# Adds the paths of block, whose lines are its kind, its heading and a pattern. A number after the kind marks a list.
_tabrule_ID__paths() {
  local -a lines=("${(@f)block}") expl suffix _tabrule_listed
  local heading=${lines[2]//\%/%%} _tabrule_pattern=${lines[3]:-*} files='*(e:_tabrule_ID__is_wanted:-^/)'
  [[ $lines[1] == *<-> ]] && suffix=(-S '') _tabrule_listed=(${${(M)seen:#${lines[1]#* } *}#* })
  if [[ (-n $QIPREFIX || $PREFIX == [^~]*\\\\*) && ($QIPREFIX == *\' || ${PREFIX//\\?} != *[\$\`]*) ]]; then
    _tabrule_ID__exact_paths
  # _files would fall back on all files where none is wanted.
  elif [[ $lines[1] == folders* ]]; then
    _wanted directories expl "$heading" _path_files -/
  elif (( $#suffix )); then
    _wanted directories expl "$heading" _path_files -/
    _wanted globbed-files expl "$heading" _path_files -S '' -g $files
  elif [[ -n $lines[3] ]]; then
    _wanted globbed-files expl "$heading" _path_files -/ -g $files
  else
    _wanted files expl "$heading" _files
  fi
  [[ /$PREFIX == */.. ]] && \compadd -Q -S '' -- $PREFIX/
}

# Usage: PATTERN. Adds the blocks that match it and whose tag is wanted. A `kept` block says what stays as typed.
_tabrule_ID__add() {
  local block typed_prefix whole=$PREFIX ignored=$IPREFIX
  for block in $blocks; do
    if [[ $block == kept* ]]; then
      typed_prefix=${${block#kept }#"$QIPREFIX$ignored"}
    elif [[ ${block%%$'\n'*} == $~1 && $whole == "$typed_prefix"* ]]; then
      IPREFIX=$ignored$typed_prefix PREFIX=${whole#"$typed_prefix"}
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
  local block tag last_resort_paths=none last_resort_words='words -r*' grouped='words -[^ ]#g*'
  local -a tags wanted allowed
  local -i before=$compstate[nmatches]
  for block in $blocks; do
    case ${block[1,8]} in
      (words*) tags+=(${${=block[1,200]}[4]}) ;;
      (f*) tags+=(files) ;;
      (spare) last_resort_paths='f*' ;;
      (hint*) _message -r "${${block#hint }//\%/%%}" ;;
      # It stands in the listing if there is one, and else below the line.
      (notice*) _message -r "${${block#notice }//\%/%%}"; \zle -M -- "${block#notice }" ;;
    esac
  done
  (( $#tags )) && _tags ${(u)tags} && while _tags; do
    wanted=()
    for tag in $tags; do _requested $tag && wanted+=($tag) allowed+=($tag); done
    # What has no group comes first, or it would be listed under the heading of one.
    _tabrule_ID__add "(words*|f*)~$last_resort_words~$grouped~$last_resort_paths"
    _tabrule_ID__add $grouped
    # Unless the user has set an order, zsh's own would let options hide values such as -15.
    (( compstate[nmatches] > before )) && \zstyle -a ":completion:${curcontext}:" tag-order wanted && break
  done
  wanted=($allowed)
  (( compstate[nmatches] > before )) || _tabrule_ID__add "$last_resort_words|$last_resort_paths"
  for block in ${(M)blocks:#command <->*}; do
    wanted=(${=block})
    words=($wanted[3] "${(@)words[CURRENT-wanted[2]+1,-1]}")
    CURRENT=$(( wanted[2] + $#wanted - 2 ))
    _normal
  done
  (( compstate[nmatches] > before ))
}
