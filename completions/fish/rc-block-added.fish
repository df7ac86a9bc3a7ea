# The lines that `tabrule add` puts in config.fish, once for all programs whose loader fish does not find.
for _tabrule_list in (string match -- '/*' $XDG_DATA_HOME | string match -v -- ~/.local/share; echo ~/.local/share)/tabrule/added.fish
    if test -r $_tabrule_list
        source $_tabrule_list
    end
end
