# shellcheck shell=bash disable=SC2154
# Tells whether the command still reaches the release that the table was made from. docs/table.md has the rules.
# The watched files are that release's main file, and then others that change with it.
#
# Reads from its caller:
#   program        the command to call back
#   line           the line up to the cursor
#   typed          the word at the cursor, without its quotes
# Its functions share:
#   file           the file that the command reaches
#   identity       all that can be seen of that file and of the watched ones
#   folder         where that identity holds
# Sets in its caller:
#   suspect        the identity of a file that may not be the program any more
# Global, each after _tabrule_ID__:
#   release        the watched files, as an installed script records them
#   modules        the program's other modules, which are watched too
#   replaced       tests for find that tell if one of those is another file now
#   saved          this script's file, unless it was loaded from a pipe or with eval
#   watched        the files that are watched now
#   trusted        the identity for which the table holds
#   folders        where it does, a line each
#   shim           the file on PATH, if that may start another program in another folder
#   failures       a suspect for each start that gave no reply. After two, only a second TAB on a miss starts it
#   strangers      those that took the call for an ordinary one. They are not started again
#   suspected      the folder and line of the last TAB that had a suspect

# Sets file to the one that the command reaches, if there is one.
_tabrule_ID__locate() {
  local folders=${PATH-}:
  file=${_tabrule_ID__file[0]-}
  if [[ $file ]] || \declare -F -- "$program" >/dev/null; then return 0; fi
  if [[ $program == */* ]]; then
    file=$program folders=
  elif ((BASH_VERSINFO[0] >= 4)); then
    file=${BASH_CMDS[$program]-}
  elif \hash -t -- "$program" >/dev/null 2>&1; then
    file=$(\hash -t -- "$program")
  fi
  while [[ $folders && ! (-f $file && -x $file) ]]; do file=${folders%%:*}/$program folders=${folders#*:}; done
}

# Usage: FILE... Sets identity to the number, size and time of change of each, or to nothing if they cannot be had.
_tabrule_ID__stat() {
  local forms=('-c%d %i %s %z' '-f%d %i %z %Fc') form
  [[ $OSTYPE == linux* ]] || forms=("${forms[1]}" "${forms[0]}")
  for form in "${forms[@]}"; do
    identity=$(\exec stat -L "$form" -- "$@" 2>/dev/null) || :
    [[ ! $identity ]] || break
  done
}

# Sets identity to what can be seen of file and the release, and folder to where that holds: a shim chooses by folder.
# bash cannot read a file's time, and a process is a third of a TAB. So it reads the files themselves, if they are small
# and older than a saved script or, on Linux, than itself.
_tabrule_ID__identify() {
  local LC_ALL=C main=${_tabrule_ID__watched[0]-} since=${_tabrule_ID__saved:-/proc/$$} room=16384 each text
  identity='' folder=$'\n'$PWD$'\n'
  if [[ $file -ef $main ]]; then file='' folder=$'\n'; fi
  set -- "$file" ${_tabrule_ID__watched[@]+"${_tabrule_ID__watched[@]}"} ${_tabrule_ID__modules[@]+"${_tabrule_ID__modules[@]}"}
  for each; do
    text=
    if [[ $each != "$main" && $each -ef $main ]]; then
      text=main
    elif [[ -f $each ]] && { [[ $each -nt $since || ! -r $each ]] || IFS= \read -r -d '' -n $room text <"$each"; }; then
      _tabrule_ID__stat "$@" && break
    fi
    identity+=$each$text room=$((room > ${#text} ? room - ${#text} : 1))
  done
  # A saved script names its release in its first lines.
  [[ $identity && -r $_tabrule_ID__saved ]] || return 0
  \read -r -d '' -n 512 text <"$_tabrule_ID__saved" || :
  identity+=$text
}

# Sets file, identity and folder. Succeeds if they are known to be the release's.
_tabrule_ID__is_known() {
  _tabrule_ID__locate
  _tabrule_ID__identify
  [[ $identity && $identity == "$_tabrule_ID__trusted" && $_tabrule_ID__folders == *"$folder"* ]]
}

# Succeeds if the table may answer.
_tabrule_ID__trusts() {
  local file identity folder
  ((${#_tabrule_ID__fingerprint[@]})) && _tabrule_ID__is_known
}

# Sets suspect to what tells this file from others, unless it is known to use tabrule. Fails if it is known not to.
_tabrule_ID__may_start() {
  local file identity folder
  if [[ ! $untrusted || ${_tabrule_ID__file[0]-} ]] || _tabrule_ID__is_known; then return 0; fi
  [[ $file == "${_tabrule_ID__shim[0]-}" ]] || folder=
  local last=${_tabrule_ID__suspected-}
  suspect="<$identity$folder>" _tabrule_ID__suspected=$PWD$line
  [[ $_tabrule_ID__strangers != *"$suspect"* ]] || return
  [[ $_tabrule_ID__failures != *"$suspect"*"$suspect"* ]] || { [[ $last == "$PWD$line" ]] && ! \compgen -f -- "${typed-}" >/dev/null; }
}

# Usage: FILE WATCHED... Trusts the table for as long as the command is this file, and nothing changes.
_tabrule_ID__start_trusting() {
  local file=$1 identity folder
  shift
  _tabrule_ID__watched=("$@")
  _tabrule_ID__identify
  [[ $identity == "$_tabrule_ID__trusted" ]] || _tabrule_ID__folders='' _tabrule_ID__answers=()
  _tabrule_ID__trusted=$identity _tabrule_ID__folders+=$folder
}

# Vouches for the files that the script records, or under eval for the file on PATH, unless that is a shim.
_tabrule_ID__load() {
  local program=${_tabrule_ID__names[0]} IFS=$' \t\n' file text=
  _tabrule_ID__trusted=none _tabrule_ID__folders='' _tabrule_ID__watched=() _tabrule_ID__failures='' _tabrule_ID__strangers='' _tabrule_ID__saved=
  # Under eval, BASH_SOURCE names the rc file, so the first line tells whether this is a saved script.
  file=${BASH_SOURCE[1]-}
  if [[ -f $file ]] && IFS= \read -r text <"$file" && [[ $text == '# bash completion for '*'written by tabrule'* ]]; then
    if [[ $file == /* ]]; then _tabrule_ID__saved=$file; else _tabrule_ID__saved=$PWD/$file; fi
  fi
  if ((${#_tabrule_ID__release[@]})); then
    if [[ $_tabrule_ID__saved ]]; then
      # No program can set back the time of a file's last change, as tar and dpkg do that of its content.
      text=$(\command find -H "${_tabrule_ID__release[@]}" ${_tabrule_ID__modules[@]+"${_tabrule_ID__modules[@]}"} -prune \
        \( -cnewer "$_tabrule_ID__saved" ${_tabrule_ID__replaced[@]+"${_tabrule_ID__replaced[@]}"} \) -print 2>/dev/null) && [[ ! $text ]] || return 0
    fi
    _tabrule_ID__start_trusting "${_tabrule_ID__release[0]}" "${_tabrule_ID__release[@]}"
  elif [[ ! $_tabrule_ID__saved ]]; then
    _tabrule_ID__locate
    _tabrule_ID__shim=("$file")
    [[ -f $file && -r $file ]] && IFS= \read -r -n 256 text <"$file" || return 0
    case "$text " in '#!'*[/\ ]node\ * | '#!'*[/\ ]bun\ * | '#!'*[/\ ]deno\ * | '#!'*[/\ ]tsx\ *) ;; *) return 0 ;; esac
    file=$(\command readlink -f -- "$file" 2>/dev/null || \printf %s "$file") text=$file
    while [[ $text == */* && ! -f $text/package.json ]]; do text=${text%/*}; done
    _tabrule_ID__start_trusting "$file" "$file" "$text/package.json"
  fi
}
