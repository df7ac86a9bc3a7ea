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

# Sets file to the one that the command reaches, if there is one. A definition file stands for its command.
_tabrule_ID__locate() {
  local folders=${PATH-}:
  file=${_tabrule_ID__file[0]-}
  if [[ $file ]] || \declare -F -- "$program" >/dev/null; then return 0; fi
  if [[ $program == */* ]]; then
    file=$program
    return 0
  fi
  _tabrule_ID__hashed "$program"
  # PATH is searched here, since `type` would take a subshell and `hash` would change what the user's shell remembers.
  while [[ $folders && ! (-f $file && -x $file) ]]; do file=${folders%%:*}/$program folders=${folders#*:}; done
}

# Usage: FILE... Sets identity to the number, size and time of change of each, or to nothing if they cannot be had.
_tabrule_ID__stat() {
  # GNU's form and BSD's. The likelier one is tried first.
  local forms=('-c%d %i %s %z' '-f%d %i %z %Fc') form
  [[ $OSTYPE == linux* ]] || forms=("${forms[1]}" "${forms[0]}")
  for form in "${forms[@]}"; do
    identity=$(\exec stat -L "$form" -- "$@" 2>/dev/null) || :
    [[ ! $identity ]] || break
  done
}

# Usage: FILE ROOM. Sets text to the file's content. Fails if that does not fit, or if the file is newer than a saved
# script or, on Linux, than this shell.
_tabrule_ID__read_whole() {
  local since=${_tabrule_ID__saved:-/proc/$$}
  if [[ $1 -nt $since || ! -r $1 ]]; then return 1; fi
  # `read` succeeds only if it stops before the end of the file.
  ! IFS= \read -r -d '' -n "$2" text <"$1"
}

# Sets identity to what can be seen of file and the release, and folder to where that holds: a shim chooses by folder.
# bash cannot read a file's time, and a process is a third of a TAB. So the identity is the files' names and content,
# and stat is started only if one of them cannot be read whole.
_tabrule_ID__identify() {
  local LC_ALL=C main=${_tabrule_ID__watched[0]-} room=16384 each text
  identity='' folder=$'\n'$PWD$'\n'
  # A command that is the main file itself is no shim, and is the same in every folder.
  if [[ $file -ef $main ]]; then file='' folder=$'\n'; fi
  set -- "$file" ${_tabrule_ID__watched[@]+"${_tabrule_ID__watched[@]}"} ${_tabrule_ID__modules[@]+"${_tabrule_ID__modules[@]}"}
  for each; do
    text=
    if [[ $each != "$main" && $each -ef $main ]]; then
      # Of a link to the main file, all that matters is that it still leads there.
      text=main
    elif [[ -f $each ]] && ! _tabrule_ID__read_whole "$each" "$room"; then
      _tabrule_ID__stat "$@"
      break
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
  # Only a shim can be another program in another folder.
  [[ $file == "${_tabrule_ID__shim[0]-}" ]] || folder=
  local last=${_tabrule_ID__suspected-}
  suspect="<$identity$folder>" _tabrule_ID__suspected=$PWD$line
  if [[ $_tabrule_ID__strangers == *"$suspect"* ]]; then return 1; fi
  if [[ $_tabrule_ID__failures != *"$suspect"*"$suspect"* ]]; then return 0; fi
  # It has failed twice. Only a second TAB on the same line starts it, and only if no file fits the word.
  [[ $last == "$PWD$line" ]] && ! \compgen -f -- "${typed-}" >/dev/null
}

# Usage: FILE WATCHED... Trusts the table for as long as the command is this file, and nothing changes.
_tabrule_ID__start_trusting() {
  local file=$1 identity folder
  shift
  _tabrule_ID__watched=("$@")
  _tabrule_ID__identify
  # What was learnt of another release does not hold for this one.
  [[ $identity == "$_tabrule_ID__trusted" ]] || _tabrule_ID__folders='' _tabrule_ID__answers=()
  _tabrule_ID__trusted=$identity _tabrule_ID__folders+=$folder
}

# Succeeds if all the files that a saved script records are there, and none has changed since it was written.
_tabrule_ID__is_unchanged() {
  local changed
  # No program can set back the time of a file's last change, as tar and dpkg do that of its content.
  changed=$(\command find -H "${_tabrule_ID__release[@]}" ${_tabrule_ID__modules[@]+"${_tabrule_ID__modules[@]}"} -prune \
    \( -cnewer "$_tabrule_ID__saved" ${_tabrule_ID__replaced[@]+"${_tabrule_ID__replaced[@]}"} \) -print 2>/dev/null) && [[ ! $changed ]]
}

# Usage: FILE. Succeeds if its first line starts a JavaScript runtime. Any other file may be a shim.
_tabrule_ID__is_javascript() {
  local first
  [[ -f $1 && -r $1 ]] && IFS= \read -r -n 256 first <"$1" || return 1
  case "$first " in '#!'*[/\ ]node\ * | '#!'*[/\ ]bun\ * | '#!'*[/\ ]deno\ * | '#!'*[/\ ]tsx\ *) return 0 ;; esac
  return 1
}

# Trusts the file on PATH, which has just printed this script, and watches it and the nearest package.json.
_tabrule_ID__trust_command() {
  local program=${_tabrule_ID__names[0]} file package
  _tabrule_ID__locate
  _tabrule_ID__shim=("$file")
  _tabrule_ID__is_javascript "$file" || return 0
  file=$(\command readlink -f -- "$file" 2>/dev/null || \printf %s "$file")
  package=$file
  while [[ $package == */* && ! -f $package/package.json ]]; do package=${package%/*}; done
  _tabrule_ID__start_trusting "$file" "$file" "$package/package.json"
}

# Decides what to trust as the script is loaded. A saved script that records no release must ask the program first.
_tabrule_ID__load() {
  local IFS=$' \t\n' script=${BASH_SOURCE[1]-} first=
  _tabrule_ID__trusted=none _tabrule_ID__folders='' _tabrule_ID__watched=() _tabrule_ID__failures='' _tabrule_ID__strangers='' _tabrule_ID__saved=
  # Under eval, BASH_SOURCE names the rc file, so the first line tells whether this is a saved script.
  if [[ -f $script ]] && IFS= \read -r first <"$script" && [[ $first == '# bash completion for '*'written by tabrule'* ]]; then
    if [[ $script == /* ]]; then _tabrule_ID__saved=$script; else _tabrule_ID__saved=$PWD/$script; fi
  fi
  if ((${#_tabrule_ID__release[@]})); then
    if [[ $_tabrule_ID__saved ]] && ! _tabrule_ID__is_unchanged; then return 0; fi
    _tabrule_ID__start_trusting "${_tabrule_ID__release[0]}" "${_tabrule_ID__release[@]}"
  elif [[ ! $_tabrule_ID__saved ]]; then
    _tabrule_ID__trust_command
  fi
}
