# shellcheck shell=bash disable=SC1091
# The lines that `tabrule add` puts in .bashrc, once for all programs. They are the same on every machine, and a sh that
# reads .profile passes over them.
if [ -n "${BASH_VERSION-}" ]; then
  case ${XDG_DATA_HOME-} in
    "$HOME/.local/share") ;;
    /*) if [ -r "$XDG_DATA_HOME/tabrule/added.bash" ]; then . "$XDG_DATA_HOME/tabrule/added.bash"; fi ;;
  esac
  if [ -r "$HOME/.local/share/tabrule/added.bash" ]; then . "$HOME/.local/share/tabrule/added.bash"; fi
fi
