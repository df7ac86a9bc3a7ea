# shellcheck shell=bash disable=SC2154,SC2034
# Completes a project's own copy behind npx and its kin. dispatcher.bash calls this.
#
# Its functions share:
#   copy           the project's copy of the program
#   line           the line up to the cursor
#   after_cursor   the rest of the line

# Usage: RUNNER NAME. Sets copy to the file that the runner would start. docs/install.md says where each one looks.
_tabrule_ID__find_copy() {
  local folder=$PWD project=$PWD text
  if [[ $1 == yarn ]]; then
    until [[ -f $folder/package.json || ! $folder ]]; do folder=${folder%/*}; done
    if [[ -f $folder/package.json ]]; then project=$folder; else folder=$PWD; fi
  fi
  until copy=$folder/node_modules/.bin/$2 && [[ -f $copy && -x $copy ]]; do
    [[ $folder && ($1 != pnpm || ! -f $folder/pnpm-workspace.yaml) && ($1 != yarn || ! -f $folder/yarn.lock) ]] || return
    folder=${folder%/*}
  done
  if [[ $folder != "$project" ]]; then
    case $1 in
      pnpm) [[ -f $folder/pnpm-workspace.yaml ]] ;;
      yarn) [[ -f $folder/package.json ]] && text=$(<"$folder/package.json") && [[ $text == *'"workspaces"'* ]] ;;
    esac || return
  fi
  # Neither the link nor the file that it leads to may be a stranger's.
  [[ $(\command find "$copy" -prune -user 0 -print -o -user $EUID -print) ]] || return
  [[ -O $copy || $(\command find -L "$copy" -prune -user 0) ]]
}

# Usage: STATUS. Succeeds if the line runs this program, and the project has it. Then it completes the line from the
# program's name on.
_tabrule_ID__runner() {
  local name=${_tabrule_ID__names[0]} line after_cursor word runner='' dashes='' copy
  _tabrule_ID__cut
  while line=${line#"${line%%[![:blank:]]*}"} && word=${line%%[[:blank:]]*} && [[ $word != "$name" ]]; do
    [[ $word != "$line" ]] || return
    case $word in
      --) dashes=1 ;;
      -[qsy] | --bun | --no | --no-install | --offline | --quiet | --silent | --yes) ;;
      *) runner+=${runner:+ }${word##*/} ;;
    esac
    line=${line#"$word"}
  done
  [[ $line != "$name" ]] || return
  case $runner in
    npx | bunx | pnpm | 'pnpm exec' | yarn | 'yarn exec' | 'yarn run') ;;
    # Without the dashes, npm takes options for itself.
    'npm exec' | 'npm x') [[ $dashes || ${line##*[[:blank:]]} != -* ]] || return ;;
    *) return 1 ;;
  esac
  _tabrule_ID__find_copy "${runner%% *}" "$name" || return
  local COMP_LINE=$line$after_cursor COMP_POINT=${#line}
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)); then COMP_POINT=$(LC_ALL=C && \echo ${#line}); fi
  _tabrule_ID__complete "$name" "$1" "$copy"
  return 0
}
