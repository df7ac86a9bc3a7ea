import type { Grammar } from '../callback/answer.js';
import { Cursor } from '../engine/cursor.js';
import { Deadline } from '../engine/deadline.js';
import type { Node, Place } from '../engine/graph.js';
import { link } from '../engine/link.js';
import { readsOptions, type Want } from '../engine/thread.js';
import { wantsAt } from '../engine/wants.js';
import type { RuleLike } from '../grammar/shape.js';
import { fixedCandidates } from '../grammar/source.js';
import { usage } from './usage.js';

async function wantsAfter(root: RuleLike, words: readonly string[]): Promise<Want[]> {
  return Deadline.over((deadline) =>
    wantsAt(link(root, true), Cursor.at([...words, ''], true), deadline, () => undefined),
  );
}

/** Whether the program itself has a use for this word here: as an option, a value, a token or another's argument. */
function claims(want: Want, flag: string): boolean {
  if ((want.kind === 'value' && !want.mayStop) || want.place.scope.byName.has(flag)) return true;
  if (want.kind !== 'word') return false;
  const { source } = want.node;
  if (source.outline.kind === 'command')
    return !want.thread.cursor.atTypedWord || !readsOptions(want.place, want.thread);
  return fixedCandidates(source).some(({ value }) => value === flag);
}

/** In the middle of a prefix, as after `select` of `select <animal>`, what matters is the rules below it. */
function placesFor(wants: readonly Want[]): Place[] {
  const here = wants.map(({ place }) => place);
  const site = here[0]?.site;
  if (!site?.isPrefix || here.some((place) => place.site !== site)) return here;
  const below: Place[] = [];
  const seen = new Set<Node>();
  const visit = (node: Node | undefined): void => {
    if (!node || seen.has(node)) return;
    seen.add(node);
    if (node.kind === 'fork') node.branches.forEach(visit);
    else if ('place' in node && node.place.site !== site) below.push(node.place);
    else if (node.kind !== 'end') visit(node.next);
  };
  for (const want of wants) if ('node' in want) visit(want.node);
  return below.length ? below : here;
}

/** The help that argv asks for, or undefined if it asks for none. Words that lead nowhere are left out. */
export async function helpFor(grammar: Grammar, argv: readonly string[], from = 0): Promise<string | undefined> {
  const at = argv.findIndex((word, index) => index >= from && ['--help', '-h', '--'].includes(word));
  const flag = argv[at];
  if (flag === undefined || flag === '--') return undefined;
  let words = argv.slice(0, at);
  let wants = await wantsAfter(grammar.root, words);
  if (wants.some((want) => claims(want, flag))) return helpFor(grammar, argv, at + 1);
  while (words.length && !wants.some(({ kind }) => kind !== 'value')) {
    words = words.slice(0, Math.min(words.length - 1, 64));
    wants = await wantsAfter(grammar.root, words);
  }
  const atRoot = wants.every(({ thread }) => !thread.parent && !thread.captured);
  return usage(grammar, atRoot ? wants.map(({ place }) => place) : placesFor(wants), atRoot);
}
