# Gets blocks from the program.
#
# Reads from its caller:
#   line           the line up to the cursor
#   after_cursor   the rest of the line
#   program        the command to call back
#   untrusted      set if the table may be out of date
#   afresh         set at a second TAB on a miss
# Sets in its caller:
#   blocks         the answer, as blocks that docs/table-form.md describes
#   stops          if the answer may be reused as more is typed: the characters that end that
#   seen           the earlier words, each after the number that the table records it under
# Global, each after _tabrule_ID__:
#   installed      the id of the release that an installed script was made from
#   tried          the last release for which this shell has asked to have the script written again

# Usage: [RELEASE]. Runs in a subshell, as the program. docs/protocol.md has the request.
_tabrule_ID__request() {
  # The last variable in the line may be one that is not exported.
  local _tabrule_name="${${(@s:$:)line}[-1]}"
  _tabrule_name=${(M)${_tabrule_name[1,200]#\{}##[A-Za-z_][A-Za-z0-9_]#}
  [[ $line == *\$* && -n $_tabrule_name && -n ${(P)_tabrule_name} ]] &&
    export TABRULE_VARIABLE="$_tabrule_name=${(P)_tabrule_name}"
  # What is past the limit is refused anyway, and could be too long to pass on.
  export COMP_LINE=${line[1,65537]} TABRULE_LATER=${after_cursor[1,4096]} TABRULE_PROTOCOL=2 TABRULE_FORMAT=5 TABRULE_SHELL=zsh \
    TABRULE_GUARDED=1 TABRULE_CONFIRM=$untrusted TABRULE_FINGERPRINT=$_tabrule_ID__fingerprint
  [[ -n $_tabrule_ID__saved && $program == $_tabrule_ID__names[1] ]] &&
    export TABRULE_INSTALLED="$_tabrule_ID__installed $_tabrule_ID__saved"
  export TABRULE_AFRESH=$afresh TABRULE_RENEW=$1 TABRULE_BARE=$_tabrule_ID__bare
  \unset COMP_POINT
  # The script serves every folder, so it is not written in a project's.
  (( $# )) && \builtin cd -q /
  \set -- "$program" complete
  (( $#_tabrule_ID__callback )) && \set -- "${_tabrule_ID__callback[@]}"
  # A function may stand for the program.
  (( ${+functions[$1]} )) || \set -- _tabrule_ID__become "$@"
  # Only a program that knows no later protocol goes by these flags.
  "$@" --shell=plain --protocol=1
}

# Usage: RELEASE. Has the program write the installed script again, which may take much longer than an answer.
_tabrule_ID__renew() {
  local -a blocks seen
  local stops
  [[ $_tabrule_ID__tried == $1 ]] && return
  \typeset -g _tabrule_ID__tried=$1
  _tabrule_ID__ask $1
}

# Usage: [RELEASE]. Sets blocks to the program's answer, and stops to `=` and the characters up to which that holds.
_tabrule_ID__ask() {
  local text suspect block file
  blocks=() seen=() stops=
  if (( $# )) || _tabrule_ID__may_start; then
    _tabrule_ID__run 6 $(( _tabrule_ID__seconds + 1 + 20 * $# )) _tabrule_ID__request $1
  fi
  # A program that has no such command obeys, or says so. Status 1 and silence may well be a crash.
  case $text in
    (*$'\036end'*) _tabrule_ID__failures= ;;
    (*$'\036tabrule '*) ;;
    (*$'\036'0) _tabrule_ID__strangers+=$suspect ;;
    (*$'\036'2 | ?*$'\036'<->) _tabrule_ID__failures+=$suspect$suspect ;;
    (*$'\036'<-99>) _tabrule_ID__failures+=$suspect ;;
  esac
  local -a parts=("${(@ps:\036:)text}")
  local -i at=${parts[(I)end*]}
  text=
  (( at > 1 )) && text=${parts[at-1]%$'\n'}
  if [[ $text == $'tabrule 1\n'* ]]; then
    # A plain reply does not say which words want no space.
    parts=(${${(f)text}[2,-1]})
    _tabrule_ID__add_lines 'words -n 0 values values' ${(M)parts:#*[/=,]}
    _tabrule_ID__add_lines 'words - 0 values values' ${parts:#*[/=,]}
  elif [[ $text == $'tabrule 2\n'* ]]; then
    for block in ${(ps:\037:)text[11,-1]}; do
      case ${block[1,8]} in
        (stale) _tabrule_ID__trusted=() ;;
        (release*) _tabrule_ID__locate; _tabrule_ID__start_trusting "$file" ${${(f)block}[2,-1]} ;;
        (renew*) _tabrule_ID__renew ${block#renew } ;;
        (reload) _tabrule_zsh_1__stub _tabrule_ID ;;
        # A program of an earlier release does not say all that its `cached` answer depends on.
        (later* | cached*) ;;
        (answer*) _tabrule_ID__store $block ;;
        (keep*) stops="=${block#keep }" ;;
        (seen*) seen=(${(f)block}) ;;
        (*) blocks+=($block) ;;
      esac
    done
  else
    # With no reply, TAB does what it does for any command.
    blocks=($'files\nfile\n')
  fi
}
