# Adds to the rules of each package runner.
# They cannot be erased without the runner's own, so they are added only once.
if not set -q _tabrule_ID__added
    set -g _tabrule_ID__added
    for _tabrule_name in npx npm pnpm yarn bunx
        complete -c $_tabrule_name -n _tabrule_ID__runner -f -a '$_tabrule_ID__sorted'
        complete -c $_tabrule_name -n 'set -q _tabrule_ID__files[1]' -F
        complete -c $_tabrule_name -n _tabrule_ID__runner -f -k -a '$_tabrule_ID__ordered'
    end
    set -e _tabrule_name
end
