/** The number of insertions, deletions, changes and swaps of neighbours between two words. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const swapped = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current[column] = Math.min(
        (previous[column] ?? Infinity) + 1,
        (current[column - 1] ?? Infinity) + 1,
        (previous[column - 1] ?? Infinity) + Number(a[row - 1] !== b[column - 1]),
        swapped ? (older[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [older, previous] = [previous, current];
  }
  return previous[b.length] ?? Infinity;
}

/** The choice that `word` is most likely a typo for, if any is near enough. */
export function nearestSpelling(word: string, choices: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  const letters = typed.replace(/^-+/, '').length;
  let best: string | undefined;
  let bound = Math.min(4, Math.ceil(letters / 2), Math.floor(letters / 3) + 1) + Number(letters > 1);
  for (const choice of choices) {
    const isStart = letters > 1 && choice.toLowerCase().startsWith(typed);
    if (!isStart && Math.abs(choice.length - word.length) >= bound) continue;
    const cost = isStart ? 0.5 : distance(typed, choice.toLowerCase());
    if (cost < bound) [best, bound] = [choice, cost];
  }
  return best;
}
