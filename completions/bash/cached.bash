# shellcheck shell=bash disable=SC2154,SC2034,SC2206
# Stores cached answers, and reuses them from one prompt to the next. docs/protocol.md has their form.
#
# Reads from its caller:
#   line           the line up to the cursor
#   raw            the word at the cursor, as it was typed
#   after_cursor   the rest of the line
# Sets in its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
#   COMPREPLY      readline's entries. _lines also gives its results there
# Its functions share:
#   text           the result of the last helper
# Global, each after _tabrule_ID__:
#   answers        five items for each, the newest first: its three first lines, its circumstances and its blocks

# Usage: HEADER. Sets text to the present state of what this first line of an answer names.
_tabrule_ID__circumstances() {
  local IFS=' ' each all=
  local fields=($1)
  for each in "${fields[@]:4}"; do
    if [[ $each == - ]]; then text=${line%"${raw-}"}$'\t'$after_cursor; else _tabrule_ID__exported "$each"; fi
    all+=$text$'\037'
  done
  text=$all
}

# Usage: BLOCK. Stores a cached answer in front of the 15 before it.
_tabrule_ID__store() {
  local LC_ALL=C text COMPREPLY
  _tabrule_ID__lines "${1%%$'\n'words*}"
  _tabrule_ID__circumstances "${COMPREPLY[0]}"
  _tabrule_ID__answers=("${COMPREPLY[@]}" "$text" "${1#*$'\n'*$'\n'*$'\n'}" "${_tabrule_ID__answers[@]:0:75}")
}

# Usage: BLOCK. Adds the words of the answer that it names, under its own second line. Fails if none holds.
_tabrule_ID__add_answer() {
  local name=${1%%$'\n'*} form=${1#*$'\n'} IFS=' ' at header now text each
  \printf -v now '%(%s)T' -1 2>/dev/null || now=$(\command date +%s)
  for ((at = 0; at < ${#_tabrule_ID__answers[@]}; at += 5)); do
    header=(${_tabrule_ID__answers[at]})
    [[ "cached ${header[1]}" == "$name" && $now -ge ${header[2]} && $now -lt ${header[3]} ]] || continue
    [[ -e ${_tabrule_ID__answers[at + 1]} && . -ef ${_tabrule_ID__answers[at + 2]} ]] || continue
    _tabrule_ID__circumstances "${header[*]}"
    [[ $text == "${_tabrule_ID__answers[at + 3]}" ]] || continue
    _tabrule_ID__lines "${_tabrule_ID__answers[at + 4]}" $'\035'
    for each in ${COMPREPLY[@]+"${COMPREPLY[@]}"}; do
      if [[ $each == 'words -n'* ]]; then blocks+=("${form/ -/ -n}${each:10}"); else blocks+=("$form${each:9}"); fi
    done
    return 0
  done
  return 1
}

# Replaces each `cached` among blocks. Fails if the program must be asked.
_tabrule_ID__reuse() {
  local all=(${blocks[@]+"${blocks[@]}"}) block
  blocks=()
  for block in ${all[@]+"${all[@]}"}; do
    if [[ $block == cached* ]]; then _tabrule_ID__add_answer "$block" || return; else blocks+=("$block"); fi
  done
}
