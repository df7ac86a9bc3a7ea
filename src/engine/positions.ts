// Looks ahead in a graph, with no line to read.
import type { RuleLike } from '../grammar/shape.js';
import { type EndNode, type Node, passesOn, takesValue, type TextNode, type WordNode } from './graph.js';

export type Position = WordNode | TextNode | EndNode;

/** The nodes that could read the next word, and those behind any number of words that `maySkip`. */
export function positionsAfter(from: readonly Node[], maySkip?: (node: WordNode | TextNode) => boolean): Position[] {
  const positions: Position[] = [];
  const seen = new Set<Node>();
  const visit = (node: Node | undefined, way: readonly RuleLike[]): void => {
    if (!node || seen.has(node)) return;
    seen.add(node);
    if (node.kind === 'fork') {
      for (const branch of node.branches) visit(branch, way);
    } else if (node.kind === 'descend') {
      // A dispatcher that delegates to itself has no end.
      const { rule } = node.place.site;
      if (!way.includes(rule)) visit(node.next, [...way, rule]);
    } else if (node.kind === 'deferred' || node.kind === 'guard') {
      visit(node.next, way);
    } else if (!passesOn(node.place.site)) {
      positions.push(node);
      if (node.kind !== 'end' && maySkip?.(node)) visit(node.next, way);
    }
  };
  for (const node of from) visit(node, []);
  return positions;
}

export function wordsAmong(positions: readonly Position[]): WordNode[] {
  return positions.filter((position) => position.kind === 'word');
}

/** The fixed words that could come next, with any values in front of them left out. */
export function commandsAfter(from: readonly Node[]): WordNode[] {
  return wordsAmong(positionsAfter(from, (node) => node.kind === 'word' && takesValue(node))).filter(
    (node) => !takesValue(node),
  );
}
