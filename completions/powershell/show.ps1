# Turns an answer into PowerShell's results. PowerShell neither filters nor quotes them.

function global:_tabrule_ID__show([hashtable] $answer, [string] $typed, [hashtable] $line) {
  # PowerShell ignores case, but a program may not: the words that start exactly as typed hide the others.
  $start = '^' + [regex]::Escape($typed)
  $rows = @($answer.rows -cmatch $start)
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
  foreach ($row in $rows) {
    $null, $null, $label, $description, $text = $row.Split("`t")
    if (-not $isCloser) { $text += $line.Rest }
    elseif ($text -match '^([''"]).*[^ ]$') { $text += $Matches[1] }
    # Only the menu shows a tooltip.
    $listed = if ($description -and $function -eq 'Complete') { "$label  -- $description" } else { $label }
    [System.Management.Automation.CompletionResult]::new($text, $listed, 'ParameterValue', ($description ? $description : $listed))
  }
}
