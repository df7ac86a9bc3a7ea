# Stands on fpath, with the program's name in place of NAME. People keep that folder in git, so these lines are the
# same on every machine. An rc file may source them too.
local _tabrule_file
for _tabrule_file in "${(M)${XDG_DATA_HOME-}:#/*}/tabrule/zsh/_NAME" ~/.local/share/tabrule/zsh/_NAME; do
  if [[ -r $_tabrule_file ]]; then source $_tabrule_file; return; fi
done
if (( ${+compstate} )); then _default; fi
