import { type Answer, fits } from '../callback/answer.js';
import { asTyped, tabSeparated } from '../callback/plain-reply.js';
import { usableEntries } from '../shells/fish/blocks.js';

/** fish adds no space after these, and a space after anything else. */
const NO_SPACE = /[@=/:.,-]$/;

/** The first line says which list the rest goes into, or that it is another command's line. */
export function fishLines(answer: Answer): string[] {
  const { line, command } = answer;
  const { typed } = line;
  const usable = usableEntries(answer);
  const fitting = usable.filter((entry) => fits(entry, typed.value, true));
  if (command?.[0] && !fitting.length) return ['command', line.text.slice(command[0].start).replaceAll('\n', ' ')];

  // fish looks inside the words only when none starts with what was typed.
  const entries = asTyped(fitting.length ? fitting : usable, typed);
  const lines = entries.map(tabSeparated);
  const exact = entries.filter(({ word }) => word.startsWith(typed.literal));
  const [only, ...others] = exact.length ? exact : entries;
  // With a second, longer candidate, fish inserts what the two share and no space.
  if (only?.noSpace && !others.length && !NO_SPACE.test(only.word)) lines.push(`${only.word}.`);
  return [entries.some(({ keepOrder }) => keepOrder) ? 'kept' : 'sorted'].concat(lines);
}
