// The options to the right of the cursor. Only a TAB that has some loads this.
import { Cursor } from './cursor.js';
import { type Node, wayTo } from './graph.js';
import { chained, oldestFirst, type Parsed } from './parsed.js';
import { readOptions } from './read-options.js';
import { type Arrival, readsOptions, type Thread } from './thread.js';
import { Walk } from './walk.js';
import type { SourceWant } from './wants.js';

/** Reads the options among the words that are left, and passes over all else. */
function skim({ place, thread: from }: Arrival): Parsed | undefined {
  let thread = from;
  const stopAt = (stop: { thread: Thread }): void => {
    thread = stop.thread;
  };
  while (thread.cursor.remaining > 1 && readsOptions(place, thread)) {
    const after = readOptions(thread, place, { want: stopAt, fault: stopAt });
    thread = after ?? thread;
    if (thread.cursor.word === '--') break;
    thread = { ...thread, cursor: thread.cursor.next };
  }
  return thread.parsed;
}

/** What a want has read of the line, with the options of the whole line. */
export function withLaterOptions(
  root: Node,
  line: Cursor,
  later: readonly string[],
  want: SourceWant,
): Parsed | undefined {
  const { words, traits } = line;
  // The typed word is not finished, so like one that has yet to be expanded it fits any value.
  const unsettled = [1, ...(traits.unsettled ?? [])].map((remaining) => words.length - remaining);
  const { wants, faults } = Walk.of(
    root,
    Cursor.atLine([...words, ...later, ''], unsettled, traits.takesAtFaceValue ?? false),
  );
  const reading = [...wants, ...faults].find(
    ({ place, thread }) => thread.cursor.remaining <= later.length + 1 && wayTo(place.site).includes(want.place.site),
  );
  const cursor = Cursor.at([...later, ''], true);
  const isCommandLine = reading?.kind === 'word' && reading.node.source.outline.kind === 'command';
  const whole = isCommandLine
    ? reading.thread.parsed
    : skim(reading ?? { place: want.place, thread: { ...want.thread, cursor } });

  const typed = want.kind === 'value' ? want.option : undefined;
  const options = oldestFirst(whole).filter(({ owner }) => owner.kind === 'option' && owner !== typed);
  const replaced = new Set(options.map(({ owner }) => owner));
  return chained([...oldestFirst(want.thread.parsed).filter(({ owner }) => !replaced.has(owner)), ...options]);
}
