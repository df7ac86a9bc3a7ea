# Reads the command at the cursor from PowerShell's own syntax tree. Nothing in it is evaluated.

# Gives a table. Before has the words before the typed one, Raw the typed word up to the cursor, Rest the remainder of what
# PowerShell will replace, and AfterCursor all that follows the cursor.
function global:_tabrule_ID__line($command, [int] $cursor) {
  $literal = '^(StringConstantExpression|ConstantExpression|ExpandableStringExpression|CommandParameter|ArrayLiteral|VariableExpression|ErrorExpression)Ast$'
  $earlier = [System.Collections.Generic.List[string]]::new()
  $raw = $rest = $afterCursor = ''
  $end = -1
  foreach ($element in $command.CommandElements) {
    $extent = $element.Extent
    $text = if ($element.GetType().Name -match $literal) { $extent.Text } else { '$()' }
    if ($extent.StartOffset -ge $cursor) {
      $afterCursor += " $text"
      continue
    }
    if ($extent.EndOffset -lt $cursor) {
      $earlier.Add($text)
      $end = $extent.EndOffset
      continue
    }
    $raw = $extent.Text.Substring(0, $cursor - $extent.StartOffset)
    $rest = $afterCursor = $extent.Text.Substring($raw.Length)
    if ($element -is [System.Management.Automation.Language.ArrayLiteralAst]) { $rest = $rest.Split(',')[0] }
    # A path that goes on after a closing quote is two arguments, but is replaced as one.
    if ($extent.StartOffset -eq $end -and $raw -match '^[/\\]' -and $earlier.Count -gt 1) {
      $raw = $earlier[-1] + $raw
      $earlier.RemoveAt($earlier.Count - 1)
    }
  }
  $earlier[0] = $_tabrule_ID__names[0]
  @{ Before = ($earlier -join ' ') + ' '; Raw = $raw; Rest = $rest; AfterCursor = $afterCursor }
}
