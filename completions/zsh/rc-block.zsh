# The lines that `install` adds to .zshrc, with SCRIPT filled in. The script registers itself whenever compinit runs.
# fpath stays as it is, since a change between two compinits makes them rebuild their dump at every start.
() {
  emulate -L zsh -o no_aliases
  if [[ -r $1 ]]; then source $1; fi
} SCRIPT
