/** A shell may match more than the start of a word, so only a list longer than this is filtered, and loosely. */
export const PREFILTER_THRESHOLD = 2000;

/** Tests whether the letters and digits of `typed` occur in a word in order, as all but the loosest matching demands. */
export function looseMatcher(typed: string): (word: string) => boolean {
  const letters = typed.toLowerCase().replace(/[^a-z\d]/g, '');
  return (word) => {
    if (word.startsWith(typed)) return true;
    const lower = word.toLowerCase();
    let at = 0;
    for (let index = 0; index < letters.length && at >= 0; index++)
      at = lower.indexOf(letters.charAt(index), at) + 1 || -1;
    return at >= 0;
  };
}
