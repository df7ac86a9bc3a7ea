/** Marks the cursor in a line. Without it, the cursor is at the end. */
export const CURSOR = '⇥';

export function beforeCursor(line: string): string {
  return line.split(CURSOR, 1)[0] ?? '';
}

export function afterCursor(line: string): string {
  return line.split(CURSOR, 2)[1] ?? '';
}
