# shellcheck shell=bash disable=SC2154,SC2034
# Reads the line as bash would, but evaluates nothing. bash has no means of its own to unquote without evaluating.
#
# Reads from its caller:
#   line           the line up to the cursor
# Sets in its caller:
#   words          the finished words without their quotes, each after `=`, or after `?` if it has yet to be expanded
#   raws           the finished words, as they were typed
#   typed          the word at the cursor, without its quotes
#   raw            the word at the cursor, as it was typed
#   wild           set if the word at the cursor has yet to be expanded
#   quote          the quote that is open at the cursor, if any
#   head           the start of typed that readline will not replace
#   raw_head       the same start, as it was typed
#   target         set if the word at the cursor follows a redirection

# Ends a word. A redirection's target is none of the command's.
_tabrule_ID__end_word() {
  [[ $raw ]] || return 0
  if [[ ! $target ]]; then words+=("${wild:-=}$typed") raws+=("$raw"); fi
  typed='' raw='' head='' raw_head='' wild='' target=''
}

# Sets all of those. Fails on what is more than one command.
_tabrule_ID__lex() {
  local rest=$line breaks=${COMP_WORDBREAKS-=:@} open='' opened='' raw_opened='' text size
  words=() raws=() typed='' raw='' head='' raw_head='' wild='' target=''
  ((${#line} <= 4096)) || return
  while text=${rest%%[!A-Za-z0-9_]*} && typed+=$text raw+=$text rest=${rest:${#text}} && [[ $rest ]]; do
    text=${rest:0:1} size=1
    # The innermost of the open quotes and brackets comes first in open, where `$` stands for `$'`.
    case ${open:0:1}/${rest:0:2} in
      [\'\$]/\'* | \"/\"*) open=${open:1} text= ;;
      \`/\`* | \(/\)* | \{/\}*) open=${open:1} ;;
      \'/*) ;;
      */\\ | */\\$'\n') return 1 ;;
      \"/\\[!\$\`\"\\]) ;;
      */\\?) text=${rest:1:1} size=2 ;;
      \$/*) ;;
      */\$[\(\{] | /[\<\>]\() open=${rest:1:1}$open text=${rest:0:2} size=2 wild=\? ;;
      /\$\') open=\$ size=2 wild=\? ;;
      */\`* | \(/\(*) open=$text$open wild=\? ;;
      */\$[A-Za-z0-9_@*#?\$!-]) wild=\? ;;
      \"/*) ;;
      */[\'\"]*) open=$text$open raw_opened=$raw$text text='' opened=$typed ;;
      ?/*) ;;
      /[[:blank:]]*) _tabrule_ID__end_word && rest=${rest:1} && continue ;;
      /[\<\>]*)
        if [[ $raw != *[!0-9]* ]]; then raw='' typed=''; fi
        _tabrule_ID__end_word && rest=${rest:1} target=1 && rest=${rest#[&|]} && continue
        ;;
      /[\;\&\|\(\)$'\n']*) return 1 ;;
      /\#*) [[ $raw ]] || return ;;
      /[\*\?\[\{]*) wild=\? ;;
      /\~*) [[ $raw ]] || wild=\? ;;
      # Readline replaces only the text after the last word break, but an at sign belongs to that text.
      *) if [[ $breaks == *"$text"* ]]; then head=$typed${text#[@\$]} raw_head=$raw${text#[@\$]}; fi ;;
    esac
    typed+=$text raw+=${rest:0:size} rest=${rest:size}
  done
  quote=$open
  if [[ $quote ]]; then head=$opened raw_head=$raw_opened; fi
  ((${#words[@]})) && [[ $quote == '' || $quote == [\'\"] ]]
}
