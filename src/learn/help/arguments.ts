// Finds the words that a command's first argument can be.
import { limits } from '../limits.js';
import { choicesInPlaceholder, choicesInText, standsIn } from './choices.js';
import { type Line, unwrapped } from './lines.js';
import { firstArgumentIn, type Usage } from './usage.js';
import { PATH } from './values.js';

/** The text of the first row among the arguments. */
function firstRowIn(rows: readonly Line[]): string {
  const [first, ...below] = rows.slice(0, limits.linesOfDescription);
  const end = below.findIndex(({ indent }) => indent <= (first?.indent ?? 0));
  const texts = below.slice(0, end < 0 ? undefined : end).map(({ text }) => text);
  return unwrapped([first?.text.replace(/^\S+\s*/, '') ?? '', ...texts], '\n');
}

export function choicesOn(lines: readonly Line[], { forms }: Usage): string[] {
  const rows = lines.filter(({ text, section, isHeading }) => section === 'arguments' && text !== '' && !isHeading);
  const inBraces = rows.flatMap(({ text }) => choicesInPlaceholder(/^\{\S+/.exec(text)?.[0] ?? ''));
  const inUsage = forms
    .map((form) => choicesInPlaceholder(firstArgumentIn(form)))
    .filter((words) => !words.some(standsIn));
  const [placeholder = ''] = rows[0]?.text.split(' ', 1) ?? [];
  const inRow = PATH.test(placeholder) ? [] : choicesInText(firstRowIn(rows), { placeholder, isWary: true });
  return [inBraces, inRow, ...inUsage].find((words) => words.length) ?? [];
}
