import type { Arg } from '../grammar/arg.js';
import { fixedCandidates } from '../grammar/source-facts.js';
import type { Source } from '../grammar/source.js';
import { Fork, type Node, type Place, takes, type WordNode } from './graph.js';
import { Scope } from './scope.js';

function firstWordsOf(nodes: readonly Node[], seen = new Set<Node>()): WordNode[] {
  return nodes.flatMap((node) => {
    if (seen.has(node)) return [];
    seen.add(node);
    if (node.kind === 'fork') return firstWordsOf(node.branches, seen);
    return node.kind === 'word' ? node : node.kind === 'descend' ? firstWordsOf([node.next], seen) : [];
  });
}

/** Lists the reserved words and the fixed ones that the nodes take, and has any other word that they take. */
class Taken extends Set<string> {
  constructor(
    private readonly nodes: readonly WordNode[],
    reserved: readonly string[],
  ) {
    super([...nodes.flatMap(({ source }) => fixedCandidates(source).map(({ value }) => value)), ...reserved]);
  }

  override has(word: string): boolean {
    return super.has(word) || this.nodes.some((node) => takes(node, word));
  }
}

/** A word that starts none of the siblings, and then an end at which nothing is read. At TAB, `leftover` is offered. */
export function linkFallback(
  arg: Arg,
  leftover: Source,
  place: Place,
  siblings: readonly Node[],
  reserved: readonly string[],
): WordNode {
  const after = { ...place, scope: new Scope(place.scope.options, 'none', place.scope.passed) };
  const more: Node = { kind: 'word', place: after, source: leftover, next: new Fork(() => [more]) };
  const next = new Fork(() => [{ kind: 'end', place: after, open: true }, more]);
  return { kind: 'word', place, source: arg.source, arg, except: new Taken(firstWordsOf(siblings), reserved), next };
}
