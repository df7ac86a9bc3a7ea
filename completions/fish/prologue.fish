# Comes before all else, with the program's names in place of NAMES. fish loads a vendor's or man page's script at the
# first TAB, on top of this one. So it is made to load that now, to be erased below.
for _tabrule_name in NAMES
    for _tabrule_file in $fish_complete_path/$_tabrule_name.fish
        test -f $_tabrule_file; or continue
        test $_tabrule_file = (status current-filename); or complete -C "$_tabrule_name --" >/dev/null 2>&1
        break
    end
end
set -e _tabrule_file
