// The options to the right of the cursor. Only a TAB that has some loads this.
import { Cursor } from './cursor.js';
import { type Node, wayTo } from './graph.js';
import { chained, oldestFirst, type Parsed } from './parsed.js';
import { readOptions } from './read-options.js';
import { type Arrival, readsOptions, type Thread } from './thread.js';
import { Walk } from './walk.js';
import type { SourceExpectation } from './expectations.js';

/** Reads the options among the words that are left, and passes over all else. */
function readOptionsOnly({ place, thread: from }: Arrival): Parsed | undefined {
  let thread = from;
  const stopAt = (stop: { thread: Thread }): void => {
    thread = stop.thread;
  };
  while (thread.cursor.remaining > 1 && readsOptions(place, thread)) {
    const after = readOptions(thread, place, { expect: stopAt, fault: stopAt });
    thread = after ?? thread;
    if (thread.cursor.word === '--') break;
    thread = { ...thread, cursor: thread.cursor.next };
  }
  return thread.parsed;
}

/** What the thread of an expectation has read of the line, with the options of the whole line. */
export function withOptionsAfterCursor(
  root: Node,
  line: Cursor,
  wordsAfterCursor: readonly string[],
  expectation: SourceExpectation,
): Parsed | undefined {
  const { words, traits } = line;
  // The typed word is not finished, so like one that has yet to be expanded it fits any value.
  const unexpanded = [1, ...(traits.unexpanded ?? [])].map((remaining) => words.length - remaining);
  const { expectations, faults } = Walk.of(
    root,
    Cursor.atLine([...words, ...wordsAfterCursor, ''], unexpanded, traits.takesAtFaceValue ?? false),
  );
  const reading = [...expectations, ...faults].find(
    ({ place, thread }) =>
      thread.cursor.remaining <= wordsAfterCursor.length + 1 && wayTo(place.site).includes(expectation.place.site),
  );
  const cursor = Cursor.at([...wordsAfterCursor, ''], true);
  const isCommandLine = reading?.kind === 'word' && reading.node.source.outline.kind === 'command';
  const whole = isCommandLine
    ? reading.thread.parsed
    : readOptionsOnly(reading ?? { place: expectation.place, thread: { ...expectation.thread, cursor } });

  const typed = expectation.kind === 'value' ? expectation.option : undefined;
  const options = oldestFirst(whole).filter(({ owner }) => owner.kind === 'option' && owner !== typed);
  const replaced = new Set(options.map(({ owner }) => owner));
  return chained([...oldestFirst(expectation.thread.parsed).filter(({ owner }) => !replaced.has(owner)), ...options]);
}
