# Runs the command of an output(), with values from the line.
#
# Reads from its caller:
#   after_cursor   the rest of the line
#   seen           the earlier words, each after the number that the table records it under
#   separators     those of the pairs and lists that the cursor is in
#   has_wild       set if a finished word has yet to be expanded
# Sets in its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
#   stops          if the answer may be reused as more is typed: the characters that end that
# Its functions share:
#   text           the result of the last helper
#   command        the words to run
#   block          the `output` block at hand
#   seconds        its share of the time

# Usage: BLOCK. Sets text to `=` and a word of a command, to `-` if the word has no value, or to `?` if only the
# program can tell. It reads part, since a group stands once for each value.
_tabrule_ID__command_word() {
  local noted=${seen[(R)${1%% *} *]} variable=${${1#* }%% *}
  text=${1#* * }
  if [[ $part == *, ]] && (( ${seen[(i)${1%% *} *]} < ${seen[(I)${1%% *} *]} )); then
    text='?'
  elif [[ -n $noted ]]; then
    text="=${noted#* }"
  elif [[ $variable != - && ${(Pt)variable} == *export* && -n ${(P)variable} ]]; then
    text="=${(P)variable}"
  fi
}

# Usage: PART... Sets command to the words. Gives 2 if there is nothing to run, and 1 if only the program can tell.
_tabrule_ID__command_words() {
  local part number text
  local -a group
  for part; do
    group=()
    for number in ${(s:,:)part}; do
      text=$_tabrule_ID__table[number]
      if [[ $text != \=* ]]; then
        [[ -z $has_wild && $after_cursor != *' '-* ]] || return 1
        _tabrule_ID__command_word $text
        [[ $text != '?' ]] || return 1
        [[ $text != \=-* && ($text != - || $part == *,) ]] || return 2
      fi
      group+=($text)
    done
    (( ${group[(Ie)-]} )) || command+=("${(@)group#=}")
  done
  return 0
}

# Adds the lines of the command that block holds. Fails if only the program can show them.
_tabrule_ID__run_output() {
  local text
  local -a command lines
  _tabrule_ID__command_words ${=${${block%%$'\n'*}#output}}
  case $? in (1) return 1 ;; (2) return 0 ;; esac
  # A command that failed, or did not end, is a miss: the next TAB asks the program, which says why.
  _tabrule_ID__run 0 $seconds _tabrule_ID__become "${command[@]}" && [[ $text != $'\036'[1-9]* ]] || return 0
  text=${text%$'\036'<->}
  lines=(${(f)${(pj:\n:)${(ps:\r:)text}}})
  () {
    \setopt localoptions nomultibyte
    [[ $text != *([$'\0'-$'\010\013\014\016'-$'\037\177']|$'\302'[$'\200'-$'\237']|$'\342\200'[$'\250'-$'\256']|$'\342\201'[$'\246'-$'\251'])* ]]
  } || return
  (( $#lines <= 100000 )) && _tabrule_ID__add_lines "${block#*$'\n'}" ${lines:#$'\t'*}
  stops="=\$$separators"
}

# Runs the command of each `output` among blocks. They share the time. Fails if an `unless` has a value.
_tabrule_ID__output() {
  local -a all=($blocks) outputs=(${(M)blocks:#output*}) command
  _tabrule_ID__command_words ${${(M)blocks:#unless*}#unless } && (( ! $#command )) || return 1
  (( $#outputs )) || return 0
  local block seconds=$(( 1.0 * _tabrule_ID__seconds / $#outputs ))
  blocks=()
  for block in $all; do
    if [[ $block == output* ]]; then _tabrule_ID__run_output || return; else blocks+=($block); fi
  done
}
