/** Marks the cursor in a line. Without it, the cursor is at the end. */
export const CURSOR = '⇥';
