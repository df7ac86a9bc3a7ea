# Stores cached answers, and reuses them from one prompt to the next. docs/protocol.md has their form.
#
# Reads from its caller:
#   after_cursor   the rest of the line
# Sets in its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
# Its functions share:
#   text           the result of the last helper
# Global, each after _tabrule_ID__:
#   answers        five items for each, the newest first: its three first lines, its circumstances and its blocks

# Usage: HEADER. Sets text to the present state of what this first line of an answer names.
_tabrule_ID__circumstances() {
  local each
  text=
  for each in ${${=1}[5,-1]}; do
    case $each in
      (-) text+="${(j: :)words[1,CURRENT-1]}"$'\t'$after_cursor ;;
      (*) [[ ${(Pt)each} == *export* ]] && text+=${(P)each} ;;
    esac
    text+=$'\037'
  done
}

# Usage: BLOCK. Stores a cached answer in front of the 15 before it.
_tabrule_ID__store() {
  local text
  local -a lines=("${(@f)1}")
  _tabrule_ID__circumstances $lines[1]
  _tabrule_ID__answers=($lines[1,3] "$text" "${(F)lines[4,-1]}" "${(@)_tabrule_ID__answers[1,75]}")
}

# Usage: BLOCK. Adds the words of the answer that it names, under its own second line. Fails if none holds.
_tabrule_ID__add_answer() {
  local name=${1%%$'\n'*} now=${(%):-'%D{%s}'} header text each
  local -a form own
  local -i at
  for (( at = 1; at < $#_tabrule_ID__answers; at += 5 )); do
    header=$_tabrule_ID__answers[at]
    own=(${=header})
    [[ "cached $own[2]" == "$name" && $now -ge $own[3] && $now -lt $own[4] ]] || continue
    [[ -e $_tabrule_ID__answers[at+1] && . -ef $_tabrule_ID__answers[at+2] ]] || continue
    _tabrule_ID__circumstances $header
    [[ $text == "$_tabrule_ID__answers[at+3]" ]] || continue
    for each in ${(ps:\035:)_tabrule_ID__answers[at+4]}; do
      # Each is: words FLAGS SEEN TAG HEADING. An author's group keeps its own tag and heading.
      header=${${(f)each}[1]}
      form=(${=1#*$'\n'}) own=(${=header})
      form[2]+=${own[2]#-}
      [[ $own[2] == *g* ]] && form[4,-1]=($own[4,-1])
      blocks+=("${(j: :)form}${each[$#header+1,-1]}")
    done
    return 0
  done
  return 1
}

# Replaces each `cached` among blocks. Fails if the program must be asked.
_tabrule_ID__reuse() {
  (( ${blocks[(I)cached*]} )) || return 0
  local block
  local -a all=($blocks)
  blocks=()
  for block in $all; do
    if [[ $block == cached* ]]; then _tabrule_ID__add_answer $block || return; else blocks+=($block); fi
  done
}
