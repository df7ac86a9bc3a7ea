export function fold(text: string, caseSensitive: boolean): string {
  return caseSensitive ? text : text.toLowerCase();
}

/** Whether a word starts as typed. A decomposed letter, as in names of files on macOS, matches a composed one. */
export function startsAs(word: string, typed: string, caseSensitive: boolean): boolean {
  if (word.startsWith(typed) || (!caseSensitive && word.toLowerCase().startsWith(typed.toLowerCase()))) return true;
  const isAscii = Buffer.byteLength(typed) === typed.length;
  return !isAscii && fold(word.normalize(), caseSensitive).startsWith(fold(typed.normalize(), caseSensitive));
}
