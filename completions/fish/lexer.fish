# Reads the line as fish would, but evaluates nothing. Named groups set variables, which is quicker than substitution.
#
# Reads from its caller:
#   raw            the word at the cursor, as it was typed
# Sets in its caller:
#   raws           the finished words, as they were typed
#   typed          the word at the cursor, without its quotes
#   literal        what _literal last made

# Sets literal to a regular expression for a text.
function _tabrule_ID__literal -S -a text
    set literal "\Q$text\E"
    string match -q -- '*\E*' $text; and set literal "$(string escape --style=regex -- $text)"
    return 0
end

# Sets raws to the finished words after the command's name, as they were typed, and typed to the last one without its
# quotes. fish's own tokens would not tell which words have yet to be expanded.
function _tabrule_ID__lex -S -a line
    # Group 1 is a quoted part or a substitution, and group 2 a substitution. They nest.
    set -l parts '(?(DEFINE)(\\\\.|\'(?:\\\\.|[^\'\\\\])*+\'|"(?:\\\\.|\\$(?2)|[^"\\\\])*+"|(\\((?:[^()\'"\\\\]|(?1))*+\\))))'
    set -l word '(?:[^\\s\'"\\\\()<>]|(?1))'
    _tabrule_ID__literal $raw
    string match -qr "^(?<before>.{0,4096})$literal\z" -- $line; or return
    string match -qra -- "$parts\\G\\s*(?:(?:\\d*|&)[<>]+[?&]?\\s*$word++\\s*)*+(?<raws>$word+|\\S)" $before
    string match -qr -- '^["\'\\\\()<>]$' $raws; and return 1
    while string match -qr -- '^([A-Za-z_]\w*\+?=|(!|not|and|or|if|else|while|begin|time|command|builtin|exec)$)' "$raws[1]"
        set -e raws[1]
    end
    set -e raws[1]; or return
    set typed $raw
    string match -qr -- '["\'\\\\]' $raw; or return 0
    # A quote may still be open.
    set typed (string unescape -- $raw $raw\" $raw\')[1]
    set -q typed[1]
end

# Succeeds if a word has yet to be expanded, as what is left of it without its quoted text shows.
function _tabrule_ID__expands -a word
    string match -qr -- '^~|^(?:\\\\.|\'(?:\\\\.|[^\'\\\\])*+\'|"(?:\\\\.|[^"\\\\$])*+"|[^\\\\\'"$(*?{])*+["$(*?{]' $word
end
