/** Does what `setsid --` does. macOS has no such command, but it has perl. */
export const SETSID = ['perl', '-e', 'require POSIX; POSIX::setsid(); exec { $ARGV[0] } @ARGV; exit 127', '--'];
