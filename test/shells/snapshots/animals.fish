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
set -g _tabrule_animals__setsid 'perl' '-e' 'require POSIX; POSIX::setsid(); exec { $ARGV[0] } @ARGV; exit 127' '--'
set -g _tabrule_animals__run_code '__setsid=(\'perl\' \'-e\' \'require POSIX; POSIX::setsid(); exec { $ARGV[0] } @ARGV; exit 127\' \'--\')
