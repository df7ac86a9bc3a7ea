# Finds each NAME=value in front of the command, which zsh leaves out of a completion's words. Nothing is evaluated.
#
# Sets in its caller:
#   assignments    those of them that the definition names, without their quotes
# Global, each after _tabrule_ID__:
#   variables      the names

_tabrule_ID__assignments() {
  local typed word in_front=1
  for typed in ${(z)${:-$PREBUFFER$LBUFFER}}; do
    [[ $typed == ([\;\|\&\(\{]##|'&!') ]] && assignments=() in_front=1 && continue
    [[ -n $in_front ]] && for word in ${(z)${aliases[$typed]:-$typed}}; do
      case $word in
        ((${(~j:|:)_tabrule_ID__variables})=*) assignments+=(${(Q)${word/\=\~\//\=${(q)HOME}/}}) ;;
        ([A-Za-z_][A-Za-z0-9_]#=* | \! | if | then | else | elif | while | until | do | time | env | command | exec | noglob | nocorrect) ;;
        (*) in_front=; break ;;
      esac
    done
  done
}
