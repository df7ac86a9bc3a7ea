# Stands in conf.d, with the program's name in place of NAME. It loads the script at the first TAB that may need it.

function _tabrule_ID__runner
    string match -q -- '* NAME *' "$(commandline -cp)"; or return
    function _tabrule_ID__runner
        false
    end
    set -l script $__fish_config_dir/completions/NAME.fish
    test -r $script; and source $script; and _tabrule_ID__runner
end
