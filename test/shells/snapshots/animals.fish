set -g _tabrule_animals__names 'animals'
set -g _tabrule_animals__file
set -g _tabrule_animals__release
set -g _tabrule_animals__modules
set -g _tabrule_animals__shim
set -g _tabrule_animals__callback
set -g _tabrule_animals__replaced
set -g _tabrule_animals__installed
set -g _tabrule_animals__fingerprint '893064ce67f2a6ef'
set -g _tabrule_animals__seconds '2'
set -g _tabrule_animals__bare
set -g _tabrule_animals__run_code '__supervise() {
  \\set -m
  \\trap \'\\set +m; \\kill -TERM -- -$!; \\command sleep 0.2; \\kill -KILL -- -$!; \\exit 143\' HUP INT QUIT TERM
  "$@" &
  if ((start)); then \\exec >/dev/null; fi
  \\wait $!
  local status=$?
  \\printf \'\\036%s\' $status
  \\kill -KILL -- -$!
  \\return $status
}
