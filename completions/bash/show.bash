# shellcheck shell=bash disable=SC2154,SC2034,SC2206
# Gives the blocks of an answer to readline, whether they come from the table, a reply or a command.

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

# Usage: BLOCK. Adds its words that fit to fitting, labels, notes and glued.
_tabrule_ID__collect() {
  local header=${1%%$'\n'*} entry word flags glue=
  [[ $typed == "$kept"* ]] || return 0
  flags=${header#* } && flags=${flags% *}
  if [[ $flags == *n* ]]; then glue=n; fi
  _tabrule_ID__caseless "${typed:${#kept}}"
  _tabrule_ID__lines "${1:${#header}}" $'\r\n'
  for entry in ${COMPREPLY[@]+"${COMPREPLY[@]}"}; do
    [[ $entry == $pattern* ]] || continue
    word=${entry%%$'\t'*}
    if [[ ! $word || $kept$word != "$head"* ]]; then continue; fi
    if [[ $header != *' 0' && $seen == *$'\n'"${header##* } $word"$'\n'* ]]; then continue; fi
    if [[ $kept$word != "$typed"* ]]; then
      [[ $flags == *i* ]] || { [[ $flags != *r* ]] && _tabrule_ID__ignores_case; } || continue
      folds=1
    fi
    if [[ $flags == *k* ]]; then order=nosort; fi
    fitting+=("$kept$word") labels+=("$word") notes+=("${entry:${#word}+1}") glued+=("$glue")
  done
}

# Collects the words in reserve, and succeeds if one fits.
_tabrule_ID__reserve() {
  local kept=
  for block in "${blocks[@]}"; do
    if [[ $block == 'words -r'* ]] && ((${#fitting[@]} == 0)); then _tabrule_ID__collect "$block"; fi
  done
  ((${#fitting[@]}))
}

# Fills COMPREPLY from blocks, and sets missed if they have nothing to say. Fails if only the program can write the word.
_tabrule_ID__show() {
  local block kept='' paths='' spare='' before_paths='' command='' order='' folds='' case='' maps='' lead='' pattern
  local head=$head typed=$typed IFS=$' \t\n'
  local fitting=() labels=() notes=() glued=() hints=()
  for block in ${blocks[@]+"${blocks[@]}"}; do
    case $block in
      kept*) kept=${block:5} ;;
      'words -r'*) ;;
      words*) _tabrule_ID__collect "$block" ;;
      hint*) hints+=("${block:5}") ;;
      command*) command=${block:8} ;;
      spare) spare=1 ;;
      f*) paths=$block before_paths=$kept ;;
    esac
  done
  # What a variable or a substitution stands for may fit words that its text does not.
  if [[ $wild && $raw == *[\$\`]* && ! $paths$command && ${blocks[*]-} == *words* ]]; then return 1; fi
  if [[ $command ]] && ((${#fitting[@]} == 0)); then
    raws+=("$raw") && block=${raws[*]:${#raws[@]}-${command%% *}}
    COMPREPLY=()
    _tabrule_ID__command "$command" "$block"
    return 0
  fi
  if [[ $spare ]] && ((${#fitting[@]})); then paths=; fi
  if [[ $paths ]]; then
    kept=$before_paths
    if ((${#fitting[@]} == 0)); then
      if ! _tabrule_ID__reserve && _tabrule_ID__readline_paths "$paths"; then COMPREPLY=() && return; fi
      fitting=() labels=() notes=() glued=()
    fi
    _tabrule_ID__own_paths "$paths" || return
  fi
  if ((${#blocks[@]})) && _tabrule_ID__reserve; then :; elif [[ ! $paths ]] && ((${#hints[@]} == 0)); then missed=1; fi
  _tabrule_ID__insert
}
