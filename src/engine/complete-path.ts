import type { Path } from '../grammar/path.js';
import type { RuleLike } from '../grammar/shape.js';
import { Cursor } from './cursor.js';
import { Deadline } from './deadline.js';
import { matching } from './completion-result.js';
import { gather } from './gather.js';
import { link } from './link.js';

/** Completes the last word of a path, and gives whole paths without repeats. */
export async function completePath(rule: RuleLike, path: Path): Promise<string[]> {
  const cursor = Cursor.at(path, true);
  const { text } = cursor;
  const { offers } = await Deadline.over((deadline) => gather(link(rule, cursor.traits.argv), cursor, { deadline }));
  const paths = offers.flatMap((offer) => {
    const head = text.slice(0, text.length - offer.typed.length) + offer.prefix;
    return matching(offer).map(({ value }) => head + value);
  });
  return [...new Set(paths)];
}
