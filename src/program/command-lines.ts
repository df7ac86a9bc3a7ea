import type { Grammar } from '../callback/answer.js';
import type { Node, WordNode } from '../engine/graph.js';
import { link } from '../engine/link.js';
import type { RuleLike } from '../grammar/shape.js';
import { AS_WRITTEN, fixedCandidates, partsOf } from '../grammar/source.js';
import { PLAIN } from '../line/quote.js';

/** A word that gets past a node and needs no quotes in any shell. */
function sampleFor({ source, arg }: WordNode): string | undefined {
  const bounds = partsOf(source).flatMap(({ outline }) =>
    'range' in outline ? (outline.range?.min ?? outline.range?.max ?? []) : [],
  );
  const words = [...fixedCandidates(source).map(({ value }) => value), arg?.name ?? 'x', '1', ...bounds.map(String)];
  return words.find((word) => PLAIN.test(word.replace(/\p{L}/gu, 'a')) && source.read(word, AS_WRITTEN) !== undefined);
}

/** A line that stops after each command word of a program, to seed a snapshot with. */
export async function commandLines({ name, root }: Grammar): Promise<string[]> {
  const lines = new Set([`${name} `]);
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
      if (!node.arg && node.source.outline.kind === 'words') lines.add(`${line}${word} `);
      await visit(node.next, `${line}${word} `, way);
    }
  };
  await visit(link(root, true), `${name} `, []);
  return [...lines];
}
