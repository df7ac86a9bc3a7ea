# Turns an answer into PowerShell's results. PowerShell neither filters nor quotes them.

# PowerShell replaces only the last item of an array, so the line's earlier items are rewritten here, as one word.
# Their length must not change, as PSReadLine has the place of the item already. Gives the text that did not fit.
function global:_tabrule_ID__join([string] $start, [hashtable] $line) {
  $length = $line.Raw.LastIndexOf(',') + 1
  if ($start.Length -lt $length -or -not (Get-Module PSReadLine)) { return }
  # That function only lists, so it would not put the rest in.
  if ([Environment]::StackTrace -match 'PSConsoleReadLine\.PossibleCompletions\(') { return }
  $text = $cursor = $null
  [Microsoft.PowerShell.PSConsoleReadLine]::GetBufferState([ref] $text, [ref] $cursor)
  if (-not $text.Substring(0, $cursor).EndsWith($line.Raw, 'Ordinal')) { return }
  [Microsoft.PowerShell.PSConsoleReadLine]::Replace($cursor - $line.Raw.Length, $length, $start.Substring(0, $length))
  [Microsoft.PowerShell.PSConsoleReadLine]::SetCursorPosition($cursor)
  $start.Substring($length)
}

# Gives a result for each row that fits, or else those of the other command's line that the answer names.
function global:_tabrule_ID__show([hashtable] $answer, [string] $typed, [hashtable] $line) {
  # PowerShell ignores case, but a program may not: the words that start exactly as typed hide the others, unless
  # those have the flag i.
  $start = '^' + [regex]::Escape($typed)
  $rows = @($answer.rows -cmatch "$start|(?i:$start)[^`t]*`ti`t")
  if (-not $rows) { $rows = @($answer.rows -match $start) }
  if (-not $rows -and $answer.line) {
    $other = [uri]::UnescapeDataString($answer.line)
    if ($line.Rest) { return }
    return [System.Management.Automation.CommandCompletion]::CompleteInput($other, $other.Length, $null).CompletionMatches
  }
  $function = if ($rows.Count -gt 1 -and (Get-Module PSReadLine)) { (Get-PSReadLineKeyHandler -Chord Tab).Function }
  # The text after the cursor is replaced too, and is put back. Inserting what several results share would lose it.
  $isCloser = $line.Rest -match '^[''"]$'
  if ($line.Rest -and -not $isCloser -and ($function -in 'Complete', 'MenuComplete' -or $line.Rest -match '[''"]')) { return }
  $lead = if ($rows -and $answer.start) { _tabrule_ID__join $answer.start $line }
  # PSReadLine inserts what the texts share, which may be half an escape, or failing that what their labels share.
  $isShared = $function -in 'Complete', 'MenuComplete' -and
    -not ($rows -notmatch ('^([^\t]*\t){2}' + [regex]::Escape($rows[0].Split("`t")[2][0])))
  $inQuotes = $isShared -and ($rows -match '^(?!([^\t]*)\t.\t\1\t)([^\t]*\t){4}[''"]|^([^\t]*\t){4}[^\t]*(`|[''"]\t)')
  foreach ($row in $rows) {
    $null, $null, $label, $description, $text, $quoted = $row.Split("`t")
    if ($inQuotes -and $quoted) { $text = $quoted }
    if (-not $isCloser) { $text += $line.Rest }
    elseif ($text -match '^[''"]' -and $text.EndsWith([System.IO.Path]::DirectorySeparatorChar)) { $text += $text[0] }
    # PSReadLine leaves the cursor inside the closing quote of a container.
    $type = if ($text -match '^[''"].*[/\\][''"]$' -and $isCloser -eq [bool] $line.Rest) { 'ProviderContainer' } else { 'ParameterValue' }
    # Only the menu shows a tooltip.
    $listed = if ($description -and $function -eq 'Complete') { "$label  -- $description" } else { $label }
    [System.Management.Automation.CompletionResult]::new("$lead$text", $listed, $type, ($description ? $description : $listed))
  }
}
