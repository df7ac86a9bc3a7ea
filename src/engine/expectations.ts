import type { Option, OptionValue } from '../grammar/option.js';
import type { Source } from '../grammar/source.js';
import type { Cursor } from './cursor.js';
import type { Deadline } from './deadline.js';
import type { Node, WordNode } from './graph.js';
import { oldestFirst } from './parsed.js';
import type { Expectation } from './thread.js';
import { Walk } from './walk.js';

/** Walks the finished words, loading deferred rules on the way, and gives what could follow them. */
export async function expectationsAt(
  root: Node,
  cursor: Cursor,
  deadline: Deadline,
  failed: (error: unknown) => unknown,
): Promise<Expectation[]> {
  const tried = new Set<Node>();
  for (;;) {
    const { unloaded, expectations } = Walk.of(root, cursor);
    const fresh = [...unloaded].filter((node) => !tried.has(node));
    if (!fresh.length) return expectations;
    for (const node of fresh) tried.add(node);
    await Promise.all(fresh.map((node) => deadline.run(node.load).catch(failed)));
  }
}

export type SourceExpectation = Extract<Expectation, { kind: 'word' | 'value' }>;
export type TextExpectation = Extract<Expectation, { kind: 'text' }>;

/** A place for one word on the line: what may fill it, and what it is called. */
export interface Slot {
  readonly source: Source;
  /** Of the argument or the option's value. A fixed word has none. */
  readonly name?: string | undefined;
  readonly description?: string | undefined;
  readonly hidden?: boolean | undefined;
  /** The words that its argument or option has already taken on the line are not offered again. */
  readonly distinct?: boolean | undefined;
}

export function valueName(optionName: string, ownName: string | undefined): string {
  return ownName ?? optionName.replace(/^-+/, '');
}

export function slotOfWord({ source, arg, hidden, repeated }: WordNode): Slot {
  return { source, name: arg?.name, description: arg?.description, hidden, distinct: repeated };
}

export function slotOfValue(option: Option, value: OptionValue): Slot {
  const { source, name, variadic } = value;
  return { source, name: valueName(option.names[0], name), description: option.description, distinct: variadic };
}

export function slotOf(expectation: SourceExpectation): Slot {
  return expectation.kind === 'word'
    ? slotOfWord(expectation.node)
    : slotOfValue(expectation.option, expectation.value);
}

/** What a distinct slot leaves out. A word that was typed in another case counts as it was declared. */
export function takenWords(expectation: SourceExpectation): string[] {
  const owner = expectation.kind === 'word' ? expectation.node.arg : expectation.option;
  const own = oldestFirst(expectation.thread.parsed).filter((entry) => entry.owner === owner);
  return own.flatMap(({ word, value }) => (word !== undefined && typeof value === 'string' ? value : (word ?? [])));
}

/** What to say of a word that has nothing to offer. */
export function hintFor({ outline }: Source, { name, description }: Slot): string | undefined {
  const isFree = outline.kind === 'pattern' || (outline.kind === 'words' && !outline.candidates.length);
  if (!isFree || name === undefined) return undefined;
  return description ? `<${name}> ${description}` : `<${name}>`;
}

export function typedWord({ thread: { cursor }, place }: Expectation): string {
  const split = cursor.splitBy(place.delimiter);
  return (split.remaining === 1 ? split.word : split.words.at(-1)) ?? '';
}
