# Stands in fish's config folder, with the program's name in place of NAME. People keep that folder in git, so these
# lines are the same on every machine.
for _tabrule_script in (string match -- '/*' $XDG_DATA_HOME ~/.local/share)/tabrule/fish/NAME.fish
    test -r $_tabrule_script; or continue
    source $_tabrule_script
    break
end
