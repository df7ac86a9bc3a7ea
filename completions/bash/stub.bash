# shellcheck shell=bash disable=SC2154,SC2317,SC1090
# Stands at the start of an installed script, so that a new shell reads no further. The first TAB reads the file again.
#
# Global, each after _tabrule_ID__:
#   script         this file's absolute path, or empty under eval

# Reads the whole of the script.
_tabrule_ID__source() {
  local _tabrule_loading=1
  # The file may have gone, or be of a release without these.
  _tabrule_ID__complete() { :; }
  _tabrule_ID__runner() { return 1; }
  [[ -r $_tabrule_ID__script ]] || return
  \builtin source "$_tabrule_ID__script"
  return 0
}

# Has the next TAB read the file.
_tabrule_ID__stub() {
  _tabrule_ID__complete() { _tabrule_ID__source && _tabrule_ID__complete "$@"; }
  _tabrule_ID__runner() { [[ $COMP_LINE == *"${_tabrule_ID__names[0]}"* ]] && _tabrule_ID__source && _tabrule_ID__runner "$@"; }
}

_tabrule_ID__script=${BASH_SOURCE[0]-}
[[ $_tabrule_ID__script == /* ]] || _tabrule_ID__script=$PWD/$_tabrule_ID__script
# Under eval, BASH_SOURCE names the rc file, which must not be left.
if [[ $_tabrule_ID__script == */"${_tabrule_ID__names[0]}" ]]; then _tabrule_ID__stub && return; fi
_tabrule_ID__script=
