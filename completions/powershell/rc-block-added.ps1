# The lines that `tabrule add` puts in the profile, once for all programs. They are the same on every machine.
foreach ($_tabrule_data in (@($env:XDG_DATA_HOME) -ne "$HOME/.local/share") + "$HOME/.local/share") {
  $_tabrule_list = "$_tabrule_data/tabrule/added.ps1"
  if ([System.IO.Path]::IsPathRooted($_tabrule_data) -and [System.IO.File]::Exists($_tabrule_list)) { . $_tabrule_list }
}
