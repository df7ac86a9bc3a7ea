# The lines that `tabrule add` puts in .zshrc, once for all programs. They are the same on every machine.
() {
  emulate -L zsh -o no_aliases
  if [[ $1 == /* && $1 != $2 && -r $1 ]]; then source $1; fi
  if [[ -r $2 ]]; then source $2; fi
} {"${XDG_DATA_HOME-}","$HOME/.local/share"}/tabrule/added.zsh
