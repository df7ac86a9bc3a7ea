# Tells whether the command still reaches the release that the table was made from. docs/table.md has the rules.
# The watched files are that release's main file, and then others that change with it.
#
# Reads from its caller:
#   program        the command to call back
#   line           the line up to the cursor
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
#   trusted        the identity for which the table holds, and then the folders where it does
#   shim           the file on PATH, if that may start another program in another folder
#   failures       a suspect for each start that gave no reply. After two, only a second TAB on a miss starts it
#   strangers      those that took the call for an ordinary one. They are not started again
#   suspected      the folder and line of the last TAB that had a suspect

# Sets file to the one that the command reaches, if there is one.
_tabrule_ID__locate() {
  file=$_tabrule_ID__file[1]
  [[ -n $file ]] || (( ${+functions[$program]} )) || file=${program:c}
}

# Sets identity to what can be seen of file and the release, and folder to where that holds: a shim chooses by folder.
_tabrule_ID__identify() {
  local each
  local -a stat
  identity= folder=$PWD
  [[ $file -ef $_tabrule_ID__watched[1] ]] && file= folder=anywhere
  for each in $file $_tabrule_ID__saved $_tabrule_ID__watched; do
    # The device, the inode, the size and the time of change.
    \zstat -A stat -F %s.%N -- $each 2>/dev/null && identity+="$each $stat[1,2] $stat[8] $stat[11] "
  done
  (( $#_tabrule_ID__modules )) && \zstat -A stat -F %s.%N +ctime -- ${^_tabrule_ID__modules}(N) 2>/dev/null && identity+=$stat
}

# Sets file, identity and folder. Succeeds if they are known to be the release's.
_tabrule_ID__is_known() {
  _tabrule_ID__locate
  _tabrule_ID__identify
  [[ $identity == "$_tabrule_ID__trusted[1]" ]] && (( ${_tabrule_ID__trusted[(Ie)$folder]} ))
}

# Succeeds if the table may answer.
_tabrule_ID__trusts() {
  local file identity folder
  (( $#_tabrule_ID__fingerprint )) && _tabrule_ID__is_known
}

# Sets suspect to what tells this file from others, unless it is known to use tabrule. Fails if it is known not to.
_tabrule_ID__may_start() {
  local file identity folder
  [[ -z $untrusted || -n $_tabrule_ID__file ]] || _tabrule_ID__is_known && return
  [[ $file == "$_tabrule_ID__shim" ]] || folder=
  local last=$_tabrule_ID__suspected
  suspect="<$identity$folder>" _tabrule_ID__suspected=$PWD$line
  [[ $_tabrule_ID__strangers != *"$suspect"* ]] || return
  [[ $_tabrule_ID__failures != *"$suspect"*"$suspect"* ]] && return
  local -a fitting=(${${(Q)PREFIX}/#\~/$HOME}*(N))
  [[ $last == "$PWD$line" && -z $fitting ]]
}

# Usage: FILE WATCHED... Trusts the table for as long as the command is this file, and nothing changes.
_tabrule_ID__start_trusting() {
  local file=$1 identity folder
  _tabrule_ID__watched=("${@[2,-1]}")
  _tabrule_ID__identify
  [[ $identity == "$_tabrule_ID__trusted[1]" ]] || _tabrule_ID__trusted=("$identity") _tabrule_ID__answers=()
  _tabrule_ID__trusted+=("$folder")
}

# Vouches for the files that the script records, or under eval for the file on PATH, unless that is a shim.
_tabrule_ID__load() {
  \emulate -L zsh
  local program=$_tabrule_ID__names[1] saved=$_tabrule_ID__saved file text
  \typeset -ga _tabrule_ID__trusted _tabrule_ID__watched
  \typeset -g _tabrule_ID__failures= _tabrule_ID__strangers= _tabrule_ID__suspected=
  _tabrule_ID__trusted=() _tabrule_ID__watched=()
  \zmodload -F zsh/stat b:zstat 2>/dev/null
  if (( $#_tabrule_ID__release )); then
    # No program can set back the time of a file's last change, as tar and dpkg do that of its content.
    [[ -z $saved ]] || text=$(\command find -H $_tabrule_ID__release $_tabrule_ID__modules -prune \( -cnewer $saved $_tabrule_ID__replaced \) -print 2>/dev/null) &&
      [[ -z $text ]] || return 0
    _tabrule_ID__start_trusting $_tabrule_ID__release[1] $_tabrule_ID__release
  elif [[ -z $saved ]]; then
    _tabrule_ID__locate
    _tabrule_ID__shim=($file)
    [[ $file == */* && -r $file ]] && \read -r -u 0 -k 80 text <$file
    [[ "${text%%$'\n'*} " == '#!'*[/\ ](node|bun|deno|tsx)\ * ]] || return 0
    file=${file:A} text=${file:A}
    while [[ $text != / && ! -f $text/package.json ]]; do text=${text:h}; done
    _tabrule_ID__start_trusting $file $file $text/package.json
  fi
}
