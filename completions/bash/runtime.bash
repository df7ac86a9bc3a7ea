# shellcheck shell=bash disable=SC2154,SC2034
# The script assigns the _tabrule_ID__ arrays above this text, and puts the program's name in place of ID.
# It must run on bash 3.2, under `set -eu` and --posix. A backslash keeps a user's alias off a builtin.
#
# A TAB starts at _complete, which declares the variables that the other files share. Each of those says which it uses.
# Its functions share:
#   line           the line up to the cursor
#   after_cursor   the rest of the line
#   program        the command to call back
#   untrusted      set if the table may be out of date
#   afresh         set at a second TAB on a miss
#   line_key       all but the typed word that an answer depends on
#   blocks         the answer, as blocks that docs/table-form.md describes
#   stops          if the answer may be reused as more is typed: the characters that end that
#   seen           the earlier words, each after the number that the table records it under
#   missed         set if the answer has nothing to say
#   final          set if the program must match and quote the words itself
#   at_sign        under ble.sh, an at sign that must not be inserted again
# It also reads what lexer.bash sets.
# Global, each after _tabrule_ID__:
#   names          the program's name, then its aliases
#   table          the blocks of the table
#   fingerprint    that of the definition which the table was made from
#   seconds        the providers' time
#   file, callback for a definition file: that file, and the command that answers for it
#   bare           set if there are to be no descriptions
#   last_answer    line_key, typed, stops, seen, and then the blocks
#   missed         the line on which the last TAB found nothing

# Sets line and after_cursor.
_tabrule_ID__cut() {
  # Before 4.3, COMP_POINT counts bytes in every locale.
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)); then local LC_ALL=C; fi
  line=${COMP_LINE:0:COMP_POINT} after_cursor=${COMP_LINE:COMP_POINT}
}

# ble.sh shows a word without its quotes, and replaces all of the current item of COMP_WORDS. So a word break in that
# item was quoted, and is quoted again here. Sets at_sign to an at sign in front of it, which readline would replace.
_tabrule_ID__requote() {
  local item=${COMP_WORDS[COMP_CWORD]-} each
  # Only the part of the item before the cursor is in the line.
  while [[ $line != *"$item" ]]; do item=${item%?}; done
  if [[ $line == *@"$item" ]]; then at_sign=@; fi
  [[ $item != \'* ]] || return 0
  line=${line%"$item"}
  for each in : = @; do item=${item//$each/\\$each}; done
  line+=$item
}

# Usage: COMMAND. Sets program to the command as it was typed. An alias of it is expanded in the line.
_tabrule_ID__program() {
  local name=${_tabrule_ID__names[0]} expansion=
  program=$1
  if ((BASH_VERSINFO[0] >= 4)) && [[ $1 && $line == "$1 "* ]]; then expansion=${BASH_ALIASES[$1]-}; fi
  if [[ /${expansion%% *} == */"$name" ]]; then
    line=$expansion${line#"$1"} program=${expansion%% *}
  fi
  # Undo the quotes and the expansions that are usual in a path. Nothing that was typed is evaluated.
  program=${program//[\"\'\\]/}
  case $program in
    \~/*) program=${HOME-}${program#\~} ;;
    \$HOME/*) program=${HOME-}${program#\$HOME} ;;
  esac
  if [[ $program != */"$name" || ! -x $program ]]; then program=$name; fi
}

# Sets untrusted, and reads the line. Both go by bytes, and changing the locale costs more than either.
# Fails if only the program can read the line, as under nocasematch, which would change every comparison here.
_tabrule_ID__prepare() {
  local LC_ALL=C
  _tabrule_ID__trusts || untrusted=1
  ! \shopt -q nocasematch && _tabrule_ID__lex
}

# Sets blocks to the last answer, if that still holds: for the same line and prompt, with only more of the word typed.
_tabrule_ID__recall() {
  local asked=${_tabrule_ID__last_answer[1]-} stops=${_tabrule_ID__last_answer[2]-} at
  [[ ${_tabrule_ID__last_answer[0]-} == "$line_key" && $typed == "$asked"* ]] || return
  # The answer for an empty word may lack the options.
  [[ $asked || $typed != -* ]] || return
  # The stops follow an equals sign.
  for ((at = 1; at < ${#stops}; at++)); do [[ ${typed:${#asked}} != *"${stops:at:1}"* ]] || return; done
  seen=${_tabrule_ID__last_answer[3]} blocks=("${_tabrule_ID__last_answer[@]:4}")
}

# Notes for the next TAB whether this one missed, and its answer if that has stops.
_tabrule_ID__remember() {
  _tabrule_ID__missed=${missed:+$line_key$raw}
  # Under ble.sh, and in bash 3.2 once a completer has been interrupted, line_key cannot tell one prompt from the next.
  if [[ $stops && ! ${BLE_ATTACHED-} ]] && ((BASH_VERSINFO[0] >= 4)); then
    _tabrule_ID__last_answer=("$line_key" "$typed" "$stops" "$seen" ${blocks[@]+"${blocks[@]}"})
  fi
}

# Answers from the last answer or the table. Fails if the program must be asked.
_tabrule_ID__answer_in_shell() {
  if [[ $target ]]; then
    # The word follows a redirection.
    blocks=(files)
  elif [[ $wild && $raw == *\$* && ${raw##*\$} != *[!A-Za-z0-9_\{]* && ! ${BLE_ATTACHED-} ]]; then
    # The name of a variable is the shell's own affair.
    \compopt -o bashdefault 2>/dev/null
    return
  elif [[ ${_tabrule_ID__missed-} == "$line_key$raw" ]]; then
    # A miss gives nothing, and then a second TAB on the same line goes to the program.
    afresh=1
    return 1
  elif ! _tabrule_ID__recall; then
    if [[ $untrusted ]]; then return 1; fi
    _tabrule_ID__walk && _tabrule_ID__reuse && _tabrule_ID__output || return
  fi
  _tabrule_ID__show
}

# Answers from the program.
_tabrule_ID__answer_by_callback() {
  _tabrule_ID__ask "$final"
  # If the shell cannot write one of these words, it asks again, for a reply that is matched and quoted.
  if [[ ${blocks[0]-} != final* && ! $final ]] && ! _tabrule_ID__show; then _tabrule_ID__ask 1 && final=1; fi
  if [[ ${blocks[0]-} == final* ]]; then
    _tabrule_ID__final
  elif [[ $final ]]; then
    # No such reply came. If none came at all, readline completes files.
    COMPREPLY=()
    if [[ ${blocks[1]-} == files ]]; then \compopt -o default -o bashdefault 2>/dev/null; fi
  fi
  # An answer without stops may have a hint, which only a further TAB shows.
  if [[ $stops ]]; then missed=; elif [[ $_tabrule_ID__missed == "$line_key$raw" ]]; then missed=1; fi
  _tabrule_ID__last_answer=()
}

# Usage: COMMAND STATUS [COPY]. COPY is the file that a package runner would start.
_tabrule_ID__complete() {
  local line after_cursor program untrusted='' afresh='' final='' line_key='' blocks=() stops='' separators='' has_wild='' seen=$'\n' missed='' case='' at_sign=''
  # Under another IFS, bash 3.2 joins the items of an array.
  local words raws typed raw quote head raw_head wild target IFS=$' \t\n'
  # 37 is the type of menu-complete, which would insert the rows of a listing. bash 3.2 does not say which is at work.
  if [[ ! ${COMP_TYPE-} ]] && \bind -q menu-complete >/dev/null 2>&1; then local COMP_TYPE=37; fi
  _tabrule_ID__cut
  # ble.sh quotes entries again, adds files and slashes, and may insert any entry, as a menu does.
  if [[ ${BLE_ATTACHED-} ]]; then
    local COMP_TYPE=37
    \compopt -o noquote -o ble/syntax-raw -o ble/no-mark-directories +o ble/default 2>/dev/null
    _tabrule_ID__requote
  fi
  if [[ ${3-} ]]; then program=$3; else _tabrule_ID__program "$1"; fi
  if _tabrule_ID__prepare; then
    # The shell counts the lines that it has read, which tells one prompt from the next, but for a Ctrl-C.
    line_key="${BASH_LINENO[${#BASH_LINENO[@]} - 1]} ${HISTCMD-} $2 $PWD $program ${line%"$raw"}"$'\t'"$after_cursor"$'\t'
  else
    final=1
  fi

  if [[ $final ]] || ! _tabrule_ID__answer_in_shell; then _tabrule_ID__answer_by_callback; fi
  if [[ $at_sign ]] && ((${#COMPREPLY[@]})); then COMPREPLY=("${COMPREPLY[@]#@}"); fi
  _tabrule_ID__remember
}

_tabrule_ID__last_answer=() _tabrule_ID__answers=() _tabrule_ID__missed='' _tabrule_ID__notice=${_tabrule_ID__notice-}
_tabrule_ID__load
