// What the parts of pairs and lists mean for a table.
import { keysOf } from '../engine/segments.js';
import { fixedCandidates, partsOf } from '../grammar/source-facts.js';
import type { Source } from '../grammar/source.js';

/** The sources of all the parts, however deep. */
export function innermostSources(source: Source): readonly Source[] {
  return 'parts' in source.outline ? source.outline.parts.flatMap(innermostSources) : [source];
}

/** The sources that answer before any separator is typed. */
function sourcesBeforeSeparator(source: Source): readonly Source[] {
  return partsOf(source).flatMap((part) => {
    const { outline } = part;
    if (outline.kind !== 'joined') return part;
    return outline.keys ? keysOf(outline) : outline.parts.flatMap(sourcesBeforeSeparator);
  });
}

/** Whether a pair or a list would offer a word or paths that a neighbour offers too. The engine merges those. */
export function overlaps(plain: readonly Source[], joined: readonly Source[]): boolean {
  const hasPaths = (sources: readonly Source[]): boolean => sources.some(({ outline }) => outline.kind === 'files');
  const fronts = [plain, ...joined.map(sourcesBeforeSeparator)];
  const words = fronts.flatMap((sources) => [...new Set(sources.flatMap(fixedCandidates).map(({ value }) => value))]);
  return (
    new Set(words).size < words.length ||
    fronts.filter(hasPaths).length > 1 ||
    joined.map(innermostSources).filter(hasPaths).length > 1
  );
}
