import type { Line } from './lex.js';

/** The words of the same command that follow the one at the cursor. */
export function lexAfterCursor(before: Line, after: string, read: (text: string) => Line): string[] {
  const text = before.text + after;
  const head = before.words[0]?.start;
  let wordsAfterCursor: string[] = [];
  // The lexer gives the command at the end of a text, so the text is cut wherever a command may end.
  for (const { index } of `${text} `.matchAll(/[;&|)\n]| $/g)) {
    if (index < before.text.length) continue;
    const { words, typed, within } = read(text.slice(0, index));
    if (words[0]?.start !== head) continue;
    const all = typed.raw === '' || within ? words : [...words, typed];
    wordsAfterCursor = all.filter(({ start }) => start > before.typed.start).map(({ value }) => value);
  }
  return wordsAfterCursor;
}
