_tabrule_animals__names=('animals')
_tabrule_animals__file=()
_tabrule_animals__release=()
_tabrule_animals__modules=()
_tabrule_animals__shim=()
_tabrule_animals__callback=()
_tabrule_animals__replaced=()
_tabrule_animals__installed=()
_tabrule_animals__fingerprint=('893064ce67f2a6ef')
_tabrule_animals__seconds=('2')
_tabrule_animals__bare=()
_tabrule_animals__setsid=('perl' '-e' 'require POSIX; POSIX::setsid(); exec { $ARGV[0] } @ARGV; exit 127' '--')
_tabrule_animals__table=('' '' '20 3 1 3 0 7 o,6' '1 3 3 3 0 - -' '5' 'words -r 0
completion	Set up TAB completion
help	Show how to use a command' 'words -r 0
--help	Show how to use this' 'words - 0
select	Choose an animal
kill	Remove an animal' 'words - 0
cow	
camel	
dog	
cat	' '21 3 12 3 0 8 o,6' '22 3 13 3 0 8 o,6' 'words - 0
give	Feed it
take_to	Take it for a walk' '23 3 1 3 0 11 o,6' '1 3 3 3 0 o o,6' 'words - 0
fish	
pasture	
meat	' '24 3 18 3 0 14 o,6' 'words - 0
wood	
sea	
desert	' '25 3 19 3 0 16 o,6' '1 3 3 3 0 o o,6' '1 3 3 3 0 o o,6' '
select	9
kill	10
completion	1
help	1' '
cow	12
camel	12
dog	12
cat	12' '
cow	13
camel	13
dog	13
cat	13' '
give	15
take_to	17' '
fish	18
pasture	18
meat	18' '
wood	19
sea	19
desert	19')
