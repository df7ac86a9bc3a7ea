# Comes before all else, with the program's names in place of NAMES, and the file that fish loads for it in place of OWN.
# fish loads a vendor's or man page's script at the first TAB, on top of this one. So it is made to load that now, which
# is then erased. Rules that were there before stay: the user's own, and what other scripts have added to a package runner.
for _tabrule_name in NAMES
    set -l rules (complete -c $_tabrule_name | string match -rv '_tabrule_ID(__|\b)|^complete (--no-files \S+|\S+ -f)$')
    complete -c $_tabrule_name -e
    for _tabrule_file in $fish_complete_path/$_tabrule_name.fish
        test -f $_tabrule_file; or continue
        test $_tabrule_file = OWN; or complete -C "$_tabrule_name --" >/dev/null 2>&1
        break
    end
    complete -c $_tabrule_name -e
    string join \n -- $rules[-1..1] | source
end
set -e _tabrule_file
