# shellcheck shell=bash disable=SC2154
# The script assigns the _tabrule_ID__ arrays above this text, and puts the program's name in place of ID.
# It must run on bash 3.2, under `set -eu` and --posix. A backslash keeps a user's alias off a builtin.

# Sets line and later: the text before and after the cursor.
_tabrule_ID__cut() {
  # Before 4.3, COMP_POINT counts bytes in every locale.
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)); then local LC_ALL=C; fi
  line=${COMP_LINE:0:COMP_POINT} later=${COMP_LINE:COMP_POINT}
}

# Sets program to the command as it was typed. An alias of it is expanded in the line.
_tabrule_ID__program() {
  local name=${_tabrule_ID__names[0]} expansion=
  program=$1
  if ((BASH_VERSINFO[0] >= 4)) && [[ $1 && $line == "$1 "* ]]; then expansion=${BASH_ALIASES[$1]-}; fi
  if [[ /${expansion%% *} == */"$name" ]]; then
    line=$expansion${line#"$1"} program=${expansion%% *}
  fi
  program=${program//[\"\'\\]/}
  case $program in
    \~/*) program=${HOME-}${program#\~} ;;
    \$HOME/*) program=${HOME-}${program#\$HOME} ;;
  esac
  if [[ $program != */"$name" || ! -x $program ]]; then program=$name; fi
}

# Runs in a subshell, and prints the program's reply.
_tabrule_ID__ask() {
  # The last variable in the line may be one that is not exported.
  local _tabrule_name=${line%\$*}
  _tabrule_name=${line:${#_tabrule_name}+1:200}
  _tabrule_name=${_tabrule_name#\{}
  _tabrule_name=${_tabrule_name%%[!A-Za-z0-9_]*}
  if [[ $_tabrule_name == [A-Za-z_]* && ${!_tabrule_name+set} ]]; then
    export TABRULE_VARIABLE="$_tabrule_name=${!_tabrule_name}"
  fi
  # Of the text after the cursor, only its quotes matter.
  later=${later:0:1000}
  later=${later//[!\"\']/}
  set -- "$program" complete
  if ((${#_tabrule_ID__callback[@]})); then set -- "${_tabrule_ID__callback[@]}"; fi
  set -- "$@" --shell=bash --protocol=1 "--type=${COMP_TYPE-}" "--columns=${COLUMNS-}" \
    "--breaks=${COMP_WORDBREAKS-=:@}" "--later=$later" ${confirm:+"$confirm"} \
    ${_tabrule_ID__fingerprint[@]+"${_tabrule_ID__fingerprint[@]}"}
  \unset COMP_POINT
  # What is past the limit is refused anyway, and could be too long to pass on.
  export COMP_LINE="${line:0:65537}"
  # A function may stand for the program. Anything else takes the subshell's place, which saves a process.
  \declare -F -- "$1" >/dev/null || \exec "$@"
  "$@"
}

# Splits $1 into COMPREPLY at newlines.
_tabrule_ID__lines() {
  local IFS=$'\n' options=$-
  \set -f
  # shellcheck disable=SC2206
  COMPREPLY=($1)
  if [[ $options != *f* ]]; then \set +f; fi
}

# Applies the options nospace and nosort, as far as this bash can.
_tabrule_ID__compopt() {
  if [[ $1 == *nosort* ]]; then \compopt -o nosort 2>/dev/null || :; fi
  # With a second, longer entry, readline inserts what the two share and no space.
  if [[ $1 == *nospace* ]] && ! \compopt -o nospace 2>/dev/null && ((${#COMPREPLY[@]} == 1)); then
    COMPREPLY[1]="${COMPREPLY[0]} "
  fi
}

# Completes $2, the end of the line, as a command of its own with $1 words.
_tabrule_ID__command() {
  local rest=$2 skipped=$COMP_CWORD remaining=$2 word spec
  while ((skipped > 0)); do
    word=${COMP_WORDS[skipped]-}
    if ((skipped == COMP_CWORD)); then
      while [[ $word && $remaining != *"$word" ]]; do word=${word%?}; done
    fi
    remaining=${remaining%"$word"}
    remaining=${remaining%"${remaining##*[![:blank:]]}"}
    if [[ ! $remaining ]]; then break; fi
    skipped=$((skipped - 1))
  done
  if \declare -F _command_offset >/dev/null; then
    _command_offset "$skipped" || :
    return
  fi

  word=${rest##*[[:blank:]]}
  spec=$(\complete -p -- "${rest%%[[:blank:]]*}" 2>/dev/null) || :
  if (($1 == 1)); then
    _tabrule_ID__lines "$(\compgen -c -- "$word")"
    if [[ $word == */* ]]; then \compopt -o filenames 2>/dev/null || :; fi
  elif [[ $spec == *' -F '* ]]; then
    local COMP_LINE=$rest COMP_POINT=${#rest} COMP_CWORD=$((COMP_CWORD - skipped))
    COMP_WORDS=("${COMP_WORDS[@]:skipped}")
    _tabrule_ID__compopt "$spec"
    spec=${spec#* -F }
    "${spec%% *}" "${COMP_WORDS[0]}" "${word##*[=:]}" "${COMP_WORDS[COMP_CWORD - 1]}" || :
  elif ! \compopt -o default 2>/dev/null; then
    _tabrule_ID__lines "$(\compgen -f -- "$word")"
  fi
}

# Takes in what follows a reply: that the table is another definition's, or the files of the release that it fits.
_tabrule_ID__confirm() {
  local file COMPREPLY
  if [[ $1 == $'\n\036stale'* ]]; then
    _tabrule_ID__trusted=none
  elif [[ $confirm ]]; then
    _tabrule_ID__locate
    _tabrule_ID__lines "${1#$'\n\036release'}"
    _tabrule_ID__vouch "$file" ${COMPREPLY[@]+"${COMPREPLY[@]}"}
  fi
}

_tabrule_ID__complete() {
  local line later program reply head confirm=''
  # bash 3.2 does not say which command is completing, and menu-complete would insert the rows of a listing.
  if [[ ! ${COMP_TYPE-} ]] && \bind -q menu-complete >/dev/null 2>&1; then local COMP_TYPE=37; fi
  # ble.sh quotes entries again, adds files and slashes, and may insert any entry, as a menu does.
  if [[ ${BLE_ATTACHED-} ]]; then
    local COMP_TYPE=37
    \compopt -o noquote -o ble/syntax-raw -o ble/no-mark-directories +o ble/default 2>/dev/null || :
  fi
  COMPREPLY=()
  _tabrule_ID__cut
  _tabrule_ID__program "${1-}"
  if ! _tabrule_ID__trusts; then confirm=--confirm=1; elif _tabrule_ID__answer "${1-}"; then return 0; fi

  COMPREPLY=()
  # No trap guards this: setting one on INT takes Ctrl-C from readline until the next prompt.
  reply=$(_tabrule_ID__ask </dev/null 2>/dev/null) || :
  if [[ $reply != *$'\036tabrule 1\n'*$'\036end'* ]]; then return 0; fi
  _tabrule_ID__confirm "${reply#*$'\036end'}"

  reply=${reply#*$'\036tabrule 1\n'}
  reply=${reply%$'\036end'*}
  if [[ $reply == *$'\036ignoring case\n'* ]]; then
    head=${reply%%$'\036ignoring case\n'*}
    if [[ $(\bind -v 2>/dev/null) == *'completion-ignore-case on'* ]]; then reply=${reply:${#head}+15}; else reply=$head; fi
  fi
  head=${reply%%$'\n'*}
  if [[ $head == command* ]]; then
    reply=${reply#*=}
    _tabrule_ID__command "${head#command }" "${reply%$'\n'}"
  else
    _tabrule_ID__lines "${reply:${#head}}"
    _tabrule_ID__compopt "$head"
  fi
  return 0
}

# Each command sets $_ to its last argument, so the last one here is given what the user's last command left.
_tabrule_ID() {
  local _tabrule_last=$_
  _tabrule_ID__complete "$@"
  : "$_tabrule_last"
}

_tabrule_ID__load
\complete -F _tabrule_ID -- "${_tabrule_ID__names[@]}"
