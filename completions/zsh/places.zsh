# Runs in a zsh that has read no rc file, and reports what `install` needs to know. It reads the user's files with a
# stand-in for compinit, which shows fpath as compinit would see it, and writes no dump.

_probe() { builtin printf '\036%s=%s\036' "$1" "$2" }
compinit() {
  _probe compinit "compinit $*"
  _probe dump "${argv[${argv[(i)-d]} + 1]-}"
  _probe fpath "${(pj:\n:)fpath[@]}"
}
compdef() { : }

[[ -r ${ZDOTDIR:-$HOME}/.zshenv ]] && source "${ZDOTDIR:-$HOME}/.zshenv"
_probe zdotdir "${ZDOTDIR-}"
[[ -o login && -r ${ZDOTDIR:-$HOME}/.zprofile ]] && source "${ZDOTDIR:-$HOME}/.zprofile"
[[ -r ${ZDOTDIR:-$HOME}/.zshrc ]] && source "${ZDOTDIR:-$HOME}/.zshrc"
_probe finalFpath "${(pj:\n:)fpath[@]}"
_probe dataHome "${XDG_DATA_HOME-}"
_probe finished yes
