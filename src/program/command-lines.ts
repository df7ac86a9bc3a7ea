import type { Grammar } from '../callback/answer.js';
import { Cursor } from '../engine/cursor.js';
import { Deadline } from '../engine/deadline.js';
import type { Node, WordNode } from '../engine/graph.js';
import { link } from '../engine/link.js';
import { expectationsAt } from '../engine/expectations.js';
import type { Option } from '../grammar/option.js';
import type { RuleLike } from '../grammar/shape.js';
import { AS_WRITTEN, fixedCandidates, partsOf, type Source } from '../grammar/source.js';
import { PLAIN } from '../line/quote.js';

/** A word that gets past a node and needs no quotes in any shell. */
function sampleFor({ source, arg }: WordNode): string | undefined {
  const bounds = partsOf(source).flatMap(({ outline }) =>
    'range' in outline ? (outline.range?.min ?? outline.range?.max ?? []) : [],
  );
  const words = [...fixedCandidates(source).map(({ value }) => value), arg?.name ?? 'x', '1', ...bounds.map(String)];
  return words.find((word) => PLAIN.test(word.replace(/\p{L}/gu, 'a')) && source.read(word, AS_WRITTEN) !== undefined);
}

/** Whether what a source offers can differ from one day or folder to the next. */
function isLive(source: Source): boolean {
  return partsOf(source).some(({ outline }) => {
    if (outline.kind === 'joined') return !outline.keys && outline.parts.some(isLive);
    return outline.kind !== 'words' && outline.kind !== 'pattern';
  });
}

/** The typed starts at which a source has words of its own: none, or the keys of a pair. */
function startsFor(source: Source): string[] {
  const own = partsOf(source).flatMap(({ outline }) => {
    if (outline.kind !== 'joined') return outline.kind === 'words' && outline.candidates.length ? '' : [];
    const { keys, parts, separator } = outline;
    if (!keys) return parts.flatMap(startsFor);
    return [
      '',
      ...keys.flatMap((key, at) =>
        parts
          .slice(at, at + 1)
          .flatMap(startsFor)
          .map((it) => key + separator + it),
      ),
    ];
  });
  return isLive(source) ? [] : [...new Set(own)].filter((start) => start === '' || PLAIN.test(start));
}

/** The lines that seed a snapshot: one for each place with commands, options or fixed values, and no live data. */
export async function commandLines({ name, root }: Grammar): Promise<string[]> {
  const lines = new Set<string>();
  const seeded = new Set<Option>();
  const seed = async (line: string, isCommand: boolean): Promise<void> => {
    const cursor = Cursor.at(line.split(' ').slice(1), true);
    const expectations = await Deadline.over((deadline) =>
      expectationsAt(link(root, true), cursor, deadline, () => undefined),
    );
    const sources = expectations.flatMap((expectation) =>
      expectation.kind === 'word' && !expectation.node.hidden ? expectation.node.source : [],
    );
    const starts = [...(isCommand ? [''] : []), ...sources.flatMap(startsFor)];
    if (!sources.some(isLive)) for (const start of starts) lines.add(line + start);
    const options = expectations.flatMap(({ kind, place }) =>
      kind === 'option' && isCommand ? place.scope.options : [],
    );
    const shown = options.filter(({ hidden }) => !hidden);
    if (shown.length && (sources.length || !lines.has(line) || shown.some(({ names }) => names.length > 1)))
      lines.add(`${line}-`);
    for (const option of shown.filter((it) => !seeded.has(it))) {
      seeded.add(option);
      const [value] = option.values;
      for (const start of value ? startsFor(value.source) : [])
        lines.add(line + option.names[0] + (option.separator ?? ' ') + start);
    }
  };
  const visited = new Set<Node>();
  const visit = async (node: Node | undefined, line: string, way: readonly RuleLike[]): Promise<void> => {
    if (!node || visited.has(node)) return;
    visited.add(node);
    if (node.kind === 'fork') {
      for (const branch of node.branches) await visit(branch, line, way);
    } else if (node.kind === 'descend') {
      // A dispatcher that delegates to itself has no end.
      const { rule } = node.place.site;
      if (!way.includes(rule)) await visit(node.next, line, [...way, rule]);
    } else if (node.kind === 'deferred' && !node.volatile) {
      await node.load();
      await visit(node.next, line, way);
    } else if (node.kind === 'word' && !node.hidden) {
      const word = sampleFor(node);
      if (word === undefined) return;
      await seed(`${line}${word} `, !node.arg && node.source.outline.kind === 'words');
      await visit(node.next, `${line}${word} `, way);
    }
  };
  await seed(`${name} `, true);
  await visit(link(root, true), `${name} `, []);
  return [...lines];
}
