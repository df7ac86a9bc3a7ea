# shellcheck shell=bash disable=SC2154,SC2034,SC2206
# Gives the blocks of an answer to readline, whether they come from the table, a reply or a command.
#
# Reads from its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
#   line_key       all but the typed word that an answer depends on
#   typed          the word at the cursor, without its quotes
#   raw            the word at the cursor, as it was typed
#   raws           the finished words, as they were typed
#   head           the start of typed that readline will not replace
#   wild           set if the word at the cursor has yet to be expanded
#   seen           the earlier words, each after the number that the table records it under
# Sets in its caller:
#   missed         set if the answer has nothing to say
#   COMPREPLY      readline's entries. _lines also gives its results there
# _show declares these for this file, and for paths.bash, quoting.bash and listing.bash:
#   typed_prefix   the start of typed that stays in front of the words, such as `--env=`
#   fitting        the words that fit, whole
#   labels         what a listing shows for each of fitting
#   notes          the description of each of fitting
#   no_space       `n` for each of fitting that wants no space after it
#   hints          texts that are shown and never inserted
#   order          the options for compopt: nosort and nospace
#   folds          set if a word fits only in another case
#   lead           a folder that is written again just as it was typed
#   case           readline's settings, once they have been read
#   maps           the same settings, where `-` may have to match `_`
#   pattern        what _caseless last made

# Usage: TEXT [SEPARATORS]. Splits the text into COMPREPLY, at newlines unless told otherwise.
_tabrule_ID__lines() {
  local IFS=${2-$'\n'} options=$-
  \set -f
  COMPREPLY=($1)
  if [[ $options != *f* ]]; then \set +f; fi
}

# Usage: TEXT. Sets pattern to match the text, with its letters in either case. bash 3.2 knows the cases of ASCII alone.
_tabrule_ID__caseless() {
  local cases=aAbBcCdDeEfFgGhHiIjJkKlLmMnNoOpPqQrRsStTuUvVwWxXyYzZ at each before
  pattern=
  for ((at = 0; at < ${#1}; at++)); do
    each=${1:at:1} && before=${cases%"$each"*}
    if ((${#before} < 52)); then
      pattern+="[${cases:${#before}/2*2:2}]"
    elif [[ $each == [-_] && $maps == *'completion-map-case on'* ]]; then
      pattern+='[-_]'
    elif ((BASH_VERSINFO[0] >= 4)) && [[ ${each,} != "${each^}" ]]; then
      pattern+="[${each,}${each^}]"
    else
      pattern+=\\$each
    fi
  done
}

# Reading this setting takes a process, so it is done only when a word fits in another case.
_tabrule_ID__ignores_case() {
  [[ $case ]] || case=$(\bind -v 2>/dev/null)x
  [[ $case == *'completion-ignore-case on'* ]]
}

# Usage: BLOCK. Adds its words that fit to fitting, labels, notes and no_space.
_tabrule_ID__collect() {
  local header=${1%%$'\n'*} entry word flags glue=
  [[ $typed == "$typed_prefix"* ]] || return 0
  flags=${header#* } && flags=${flags% *}
  if [[ $flags == *n* ]]; then glue=n; fi
  _tabrule_ID__caseless "${typed:${#typed_prefix}}"
  _tabrule_ID__lines "${1:${#header}}" $'\r\n'
  for entry in ${COMPREPLY[@]+"${COMPREPLY[@]}"}; do
    [[ $entry == $pattern* ]] || continue
    word=${entry%%$'\t'*}
    if [[ ! $word || $typed_prefix$word != "$head"* ]]; then continue; fi
    if [[ $header != *' 0' && $seen == *$'\n'"${header##* } $word"$'\n'* ]]; then continue; fi
    if [[ $typed_prefix$word != "$typed"* ]]; then
      [[ $flags == *i* ]] || { [[ $flags != *r* ]] && _tabrule_ID__ignores_case; } || continue
      folds=1
    fi
    if [[ $flags == *k* ]]; then order=nosort; fi
    fitting+=("$typed_prefix$word") labels+=("$word") notes+=("${entry:${#word}+1}") no_space+=("$glue")
  done
}

# Collects the words of last resort, and succeeds if one fits.
_tabrule_ID__collect_last_resort() {
  local typed_prefix=
  for block in "${blocks[@]}"; do
    if [[ $block == 'words -r'* ]] && ((${#fitting[@]} == 0)); then _tabrule_ID__collect "$block"; fi
  done
  ((${#fitting[@]}))
}

# Fills COMPREPLY from blocks, and sets missed if they have nothing to say. Fails if only the program can write the word.
_tabrule_ID__show() {
  local block typed_prefix='' paths='' paths_are_last_resort='' before_paths='' command='' order='' folds='' case='' maps='' lead='' pattern
  local head=$head typed=$typed
  if [[ ${_tabrule_ID__told-} && $_tabrule_ID__told != "$line_key$raw" ]]; then _tabrule_ID__notice='' _tabrule_ID__told=; fi
  local fitting=() labels=() notes=() no_space=() hints=(${_tabrule_ID__notice:+"$_tabrule_ID__notice"})
  for block in ${blocks[@]+"${blocks[@]}"}; do
    case $block in
      kept*) typed_prefix=${block:5} ;;
      'words -r'*) ;;
      words*) _tabrule_ID__collect "$block" ;;
      hint*) hints+=("${block:5}") ;;
      command*) command=${block:8} ;;
      spare) paths_are_last_resort=1 ;;
      f*) paths=$block before_paths=$typed_prefix ;;
    esac
  done
  # What a variable or a substitution stands for may fit words that its text does not.
  if [[ $wild && $raw == *[\$\`]* && ! $paths$command && ${blocks[*]-} == *words* ]]; then return 1; fi
  if [[ $command ]] && ((${#fitting[@]} == 0)); then
    # bash 3.2 would spoil an empty word in this slice, and split the others if it had no quotes.
    block="${raws[*]:${#raws[@]}+1-${command%% *}}"
    COMPREPLY=()
    _tabrule_ID__command "$command" "${block:+$block }$raw"
    return 0
  fi
  if [[ $paths_are_last_resort ]] && ((${#fitting[@]})); then paths=; fi
  if [[ $paths ]]; then
    typed_prefix=$before_paths
    if ((${#fitting[@]} == 0)); then
      if ! _tabrule_ID__collect_last_resort && [[ ! $_tabrule_ID__notice ]] && _tabrule_ID__readline_paths "$paths"; then COMPREPLY=() && return; fi
      fitting=() labels=() notes=() no_space=()
    fi
    _tabrule_ID__own_paths "$paths" || return
  fi
  if ((${#blocks[@]})) && _tabrule_ID__collect_last_resort; then :; elif [[ ! $paths ]] && ((${#hints[@]} == 0)); then missed=1; fi
  _tabrule_ID__insert
}
