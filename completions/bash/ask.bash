# shellcheck shell=bash disable=SC2154,SC2034
# Gets blocks from the program.
#
# Reads from its caller:
#   line           the line up to the cursor
#   after_cursor   the rest of the line
#   program        the command to call back
#   head           the start of the typed word that readline will not replace
#   untrusted      set if the table may be out of date
#   afresh         set at a second TAB on a miss
# Sets in its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
#   stops          if the answer may be reused as more is typed: the characters that end that
#   seen           the earlier words, each after the number that the table records it under
#   COMPREPLY      readline's entries. _lines also gives its results there
# Global, each after _tabrule_ID__:
#   installed      the id of the release that an installed script was made from
#   tried          the last release for which this shell has asked to have the script written again
#   notice         a hint that waits for the next listing
#   script         an installed script's file

# Usage: FINAL RELEASE. Prints the program's reply. It must run in a subshell. docs/protocol.md has the request.
_tabrule_ID__request() {
  # The last variable in the line may be one that is not exported.
  local _tabrule_name=${line%\$*}
  _tabrule_name=${line:${#_tabrule_name}+1:200}
  _tabrule_name=${_tabrule_name#\{}
  _tabrule_name=${_tabrule_name%%[!A-Za-z0-9_]*}
  if [[ $_tabrule_name == [A-Za-z_]* && ${!_tabrule_name+set} ]]; then
    export TABRULE_VARIABLE="$_tabrule_name=${!_tabrule_name}"
  fi
  \unset COMP_POINT
  # What is past the limit is refused anyway, and could be too long to pass on.
  export COMP_LINE="${line:0:65537}" TABRULE_LATER="${after_cursor:0:4096}" TABRULE_PROTOCOL=2 TABRULE_FORMAT=5 TABRULE_SHELL=bash \
    TABRULE_GUARDED=1 TABRULE_FINAL="$1" TABRULE_CONFIRM="$untrusted" TABRULE_FINGERPRINT="${_tabrule_ID__fingerprint[0]-}" \
    TABRULE_TYPE="${COMP_TYPE-}" TABRULE_COLUMNS="${COLUMNS-}" TABRULE_BREAKS="${COMP_WORDBREAKS-=:@}"
  if [[ ${_tabrule_ID__script-} && $program == "${_tabrule_ID__names[0]}" ]]; then
    export TABRULE_INSTALLED="${_tabrule_ID__installed[0]} $_tabrule_ID__script"
  fi
  export TABRULE_AFRESH="$afresh" TABRULE_RENEW="$2" TABRULE_BARE="${_tabrule_ID__bare[0]-}"
  # The script serves every folder, so it is not written in a project's.
  if [[ $2 ]]; then \builtin cd / || :; fi
  set -- "$program" complete
  if ((${#_tabrule_ID__callback[@]})); then set -- "${_tabrule_ID__callback[@]}"; fi
  # Only a program that knows no later protocol goes by these flags.
  _tabrule_ID__run 6 $((_tabrule_ID__seconds + 1 + (${#TABRULE_RENEW} ? 20 : 0))) "$@" --shell=plain --protocol=1
}

# Usage: RELEASE. Has the program write the installed script again, which may take much longer than an answer.
_tabrule_ID__renew() {
  local blocks stops seen
  [[ ${_tabrule_ID__tried-} != "$1" ]] || return 0
  _tabrule_ID__tried=$1
  _tabrule_ID__ask '' "$1"
}

# Usage: FINAL [RELEASE]. Sets blocks to the program's answer, and stops to `=` and the characters up to which that holds.
_tabrule_ID__ask() {
  local reply='' suspect='' block file COMPREPLY
  # No trap guards this: setting one on INT takes Ctrl-C from readline until the next prompt.
  if [[ ${2-} ]] || _tabrule_ID__may_start; then
    { reply=$(_tabrule_ID__request "$1" "${2-}" </dev/null); } 2>/dev/null
  fi
  blocks=() stops='' afresh=
  if [[ $reply != *$'tabrule '[12]$'\n'*$'\036end'* ]]; then
    # A program that has no such command obeys, or says so. Status 1 and silence may well be a crash.
    case $reply in
      *$'\036'0) _tabrule_ID__strangers+=$suspect ;;
      $'\036'2 | .$'\036'[0-9]*) _tabrule_ID__failures+=$suspect$suspect ;;
      $'\036'? | $'\036'??) _tabrule_ID__failures+=$suspect ;;
    esac
    # With no reply, TAB does what it does for any command.
    blocks=("kept ${head-}" files)
    return 0
  fi
  _tabrule_ID__failures=
  reply=${reply%$'\036end'*} && reply=${reply#*$'\036'}
  if [[ $reply == $'tabrule 1\n'* ]]; then
    # A plain reply does not say which words want no space.
    _tabrule_ID__lines "${reply:10}"
    for block in ${COMPREPLY[@]+"${COMPREPLY[@]}"}; do
      if [[ $block == *[/=,] ]]; then blocks+=("words -n 0"$'\n'"$block"); else blocks+=("words - 0"$'\n'"$block"); fi
    done
    return 0
  fi
  reply=${reply#*$'tabrule 2\n'}
  _tabrule_ID__lines "${reply%$'\n'}" $'\037'
  for block in ${COMPREPLY[@]+"${COMPREPLY[@]}"}; do
    case $block in
      stale) _tabrule_ID__trusted=none ;;
      release*) _tabrule_ID__locate && _tabrule_ID__lines "$block" && _tabrule_ID__start_trusting "$file" "${COMPREPLY[@]:1}" ;;
      renew*) _tabrule_ID__renew "${block:6}" ;;
      reload) _tabrule_ID__stub ;;
      notice*) _tabrule_ID__notice=${block:7} ;;
      later*) _tabrule_ID__missed= ;;
      answer*) _tabrule_ID__store "$block" ;;
      # A program of an earlier release does not say all that its answer depends on.
      cached*) ;;
      keep*) stops="=${block:5}" ;;
      seen*) seen=${block:4}$'\n' ;;
      *) blocks+=("$block") ;;
    esac
  done
}

# Gives readline a reply that the program has matched and quoted itself.
_tabrule_ID__final() {
  local reply=${blocks[0]:6}$'\n' first
  if [[ $reply == *$'\036ignoring case\n'* ]]; then
    first=${reply%%$'\036ignoring case\n'*}
    if _tabrule_ID__ignores_case; then reply=${reply:${#first}+15}; else reply=$first; fi
  fi
  first=${reply%%$'\n'*}
  if [[ $first == command* ]]; then
    reply=${reply#*=} COMPREPLY=()
    _tabrule_ID__command "${first#command }" "${reply%$'\n'}"
  else
    _tabrule_ID__lines "${reply:${#first}}"
    _tabrule_ID__compopt "$first"
  fi
}
