# Tells the completion system of a script. All tabrule programs share this code, which only the first of them runs, so
# _tabrule_zsh_1 must mean the same in every release.
# A compinit that reads its dump forgets every compdef, and a plugin manager may run one at any time, even in the
# middle of a line. So hooks look at each prompt and after each key whether that has happened.
# They know compinit by _services, since a test for _comps would copy that large table.
#
# Global, each after _tabrule_zsh_1__:
#   programs       the ids of the scripts
#   handlers       what completes each name
#   dump           the arguments that tell compinit of its dump

# Usage: NAME. Succeeds if the name has no completion but what compinit found by itself, which nobody chose.
_tabrule_zsh_1__unclaimed() {
  local handler=$_comps[$1]
  [[ -n $handler ]] || return 0
  local -a header files=($^fpath/$handler(N-.))
  if (( $#files )); then
    \read -rA header <$files[1]
    [[ $header[1] == '#compdef' && -n ${(M)header:#$1(|=*)} ]]
  else
    # A stale dump names a file that has gone.
    [[ $handler == _$1 && $functions[$handler] == (|*autoload -X*) ]]
  fi
}

# Usage: ID. Patterns are told apart by their text, so each program has its own.
_tabrule_zsh_1__register_runners() {
  [[ ${(P)${:-$1__stamp}} == *with-runners ]] && \compdef -p $1__runner "(npx|npm|pnpm|yarn|bunx|$1)"
}

# Registers each script that a compinit has forgotten. The mark in _services is lost together with the compdefs. It is
# the shell's pid, since a dump may hold an old one.
_tabrule_zsh_1__register() {
  \emulate -L zsh
  (( ${+_services} && ${+functions[compdef]} )) || return 0
  local id name is_lost=${_services[_tabrule_zsh_1]:#$$}
  (( ${+_services[_tabrule_zsh_1]} )) || is_lost=1
  for id in $_tabrule_zsh_1__programs; do
    for name in ${(P)${:-${id}__names}}; do
      [[ -n $is_lost ]] && _tabrule_zsh_1__unclaimed $name && \compdef ${_tabrule_zsh_1__handlers[$name]:-$id} $name
      _tabrule_zsh_1__handlers[$name]=$_comps[$name]
    done
    [[ -n $is_lost ]] && _tabrule_zsh_1__register_runners $id
  done
  _services[_tabrule_zsh_1]=$$
}

# Runs compinit for a user who has none. It keeps away from the usual dump: two compinits that see different fpaths
# would rebuild that at every start.
_tabrule_zsh_1__start() {
  \emulate -L zsh
  if (( ! ${+_services} || ! ${+functions[compdef]} )); then
    # root with a user's HOME must leave no file there.
    [[ -O $HOME ]] || _tabrule_zsh_1__dump=(-D)
    \autoload -Uz compinit && \compinit -i $_tabrule_zsh_1__dump
  fi
  _tabrule_zsh_1__register
}

# Runs at every key, so it must be cheap. Until something is typed, a deferred compinit may still come.
_tabrule_zsh_1__typed() {
  [[ -z ${BUFFER-} || (-n ${_services+set} && ${_services[_tabrule_zsh_1]-} == "$$") ]] || _tabrule_zsh_1__start
}

# Runs at each prompt. Hooks into the line editor if that has not been done, and registers what was lost.
_tabrule_zsh_1__watch() {
  # zsh's own runner of such hooks would print an error at each key.
  if [[ -o sh_glob ]]; then _tabrule_zsh_1__start; return 0; fi
  \emulate -L zsh
  \zmodload zsh/zle
  if (( ! ${+widgets[_tabrule_zsh_1__typed]} )); then
    \autoload -Uz add-zle-hook-widget
    # Before zsh 5.3 there is no such hook.
    \add-zle-hook-widget line-pre-redraw _tabrule_zsh_1__typed 2>/dev/null || _tabrule_zsh_1__start
  fi
  _tabrule_zsh_1__register
}

# Usage: ID. Reads the whole of an installed script.
_tabrule_zsh_1__source() {
  local _tabrule_loading=${(P)${:-$1__saved}}
  # The file may have gone, or be of a release without these.
  functions[$1]='return 1' functions[$1__runner]='return 1'
  [[ -r $_tabrule_loading ]] || return
  \builtin source $_tabrule_loading
  return 0
}

# Usage: ID. Has the next TAB do that.
_tabrule_zsh_1__stub() {
  functions[$1]="_tabrule_zsh_1__source $1 && $1 \"\$@\""
  functions[$1__runner]="(( \${words[(Ie)\$$1__names[1]]} )) && _tabrule_zsh_1__source $1 && $1__runner"
}

# Usage: ID CONTEXT FILE INSTALLED. Registers a script. Succeeds if that is installed, and the rest of it can wait.
# A new shell runs this for each program, and every statement here costs it several system calls.
_tabrule_zsh_1__add() {
  \emulate -L zsh
  local name saved
  local -a names=(${(P)${:-$1__names}})
  # Under eval, FILE is the name of the rc file.
  [[ $2 != *eval && -f $3 ]] && saved=${3:a} _tabrule_zsh_1__dump=(-d ${ZDOTDIR:-$HOME}/.zcompdump-tabrule)
  \typeset -g $1__saved=$saved
  if (( ${+_services} && ${+functions[compdef]} )); then
    [[ $_services[_tabrule_zsh_1] == $$ ]] || _tabrule_zsh_1__register
    \compdef $1 $names
    [[ ${(P)${:-$1__stamp}} == *with-runners ]] && _tabrule_zsh_1__register_runners $1
  fi
  for name in $names; do _tabrule_zsh_1__handlers[$name]=$1; done
  _tabrule_zsh_1__programs=(${_tabrule_zsh_1__programs:#$1} $1)
  (( ${+compstate} )) && return 1
  # The second hook is in case a plugin takes the line editor's for itself.
  precmd_functions=(${precmd_functions:#_tabrule_zsh_1__watch} _tabrule_zsh_1__watch) \
    preexec_functions=(${preexec_functions:#_tabrule_zsh_1__start} _tabrule_zsh_1__start)
  # The script itself may have been deferred until after the prompt.
  \zmodload -e zsh/zle && \zle && _tabrule_zsh_1__watch
  [[ -n $4 && -n $saved ]] && _tabrule_zsh_1__stub $1
}

\typeset -gA _tabrule_zsh_1__handlers
\typeset -ga _tabrule_zsh_1__programs _tabrule_zsh_1__dump precmd_functions preexec_functions
_tabrule_zsh_1__dump=(-D)
