import { reasonOf } from '../grammar/errors.js';
import { limits } from '../grammar/limits.js';
import { WordSource } from '../grammar/plain-sources.js';
import {
  type Awaitable,
  fixedCandidates,
  fold,
  NO_OFFER,
  type Offer,
  type ProviderContext,
  type Source,
} from '../grammar/source.js';
import type { Cursor } from './cursor.js';
import type { Deadline } from './deadline.js';
import type { Node } from './graph.js';
import { offeredOptions } from './option-offers.js';
import { getterOf } from './parsed.js';
import { usedIn, type Want } from './thread.js';
import { Walk } from './walk.js';

export interface TypedOffer extends Offer {
  /** The whole word that is being typed. Rules with different delimiters differ on where it starts. */
  readonly typed: string;
  readonly caseSensitive: boolean;
  /** The candidates are names of options. */
  readonly isOption?: boolean;
}

/** All that can stand where the cursor is, not yet filtered by what has been typed. */
export interface Completion {
  readonly offers: TypedOffer[];
  readonly hints: string[];
  readonly errors: unknown[];
  /** The last so many words are another command's line. */
  commandWords?: number;
  /** The word could be the name of an option, and `--help` is none of the program's own. */
  optionMayStand?: boolean;
}

export interface Surroundings {
  readonly deadline: Deadline;
  readonly cwd?: string | undefined;
}

type SourceWant = Extract<Want, { kind: 'word' | 'value' }>;

/** What to say of a word that has nothing to offer. */
export function hintFor(source: Source, name: string | undefined, description: string | undefined): string | undefined {
  const { outline } = source;
  const isFree = outline.kind === 'pattern' || (outline.kind === 'words' && !outline.candidates.length);
  if (!isFree || name === undefined) return undefined;
  return description ? `<${name}> ${description}` : `<${name}>`;
}

export function matching({ typed, prefix, candidates, caseSensitive }: TypedOffer): Offer['candidates'] {
  const start = fold(typed.slice(prefix.length), caseSensitive);
  return candidates.filter(({ value }) => fold(value, caseSensitive).startsWith(start));
}

/** Walks the finished words, loading deferred rules on the way, and gives what could follow them. */
export async function wantsAt(
  root: Node,
  cursor: Cursor,
  deadline: Deadline,
  failed: (error: unknown) => unknown,
): Promise<Want[]> {
  const tried = new Set<Node>();
  for (;;) {
    const { unloaded, wants } = Walk.of(root, cursor);
    const fresh = [...unloaded].filter((node) => !tried.has(node));
    if (!fresh.length) return wants;
    for (const node of fresh) tried.add(node);
    await Promise.all(fresh.map((node) => deadline.run(node.load).catch(failed)));
  }
}

/** Asks every source that could supply the last word, side by side. One that fails costs only its own candidates. */
export async function gather(root: Node, cursor: Cursor, around: Surroundings): Promise<Completion> {
  const completion: Completion = { offers: [], hints: [], errors: [] };
  const failed = (error: unknown, name?: string): Offer => {
    completion.errors.push(error);
    completion.hints.push(name === undefined ? reasonOf(error) : `${name}: ${reasonOf(error)}`);
    return NO_OFFER;
  };
  const wants = await wantsAt(root, cursor, around.deadline, failed);
  completion.optionMayStand = wants.some(({ kind, place }) => kind === 'option' && !place.scope.byName.has('--help'));

  const wordMayFollow = wants.some(({ kind }) => kind === 'word' || kind === 'text');
  const options = wants.flatMap((want) => {
    const typed = typedWord(want);
    if (want.kind !== 'option' || (wordMayFollow && !typed.startsWith('-'))) return [];
    const candidates = offeredOptions(typed, want.place.scope, usedIn(want.place, want.thread));
    return { typed, prefix: '', candidates, caseSensitive: true, isOption: true };
  });
  // Someone who is typing an option's name is not made to wait for providers.
  const typingOption = options.some((offer) => offer.typed.startsWith('-') && matching(offer).length > 0);

  const asked = new Set<Source>();
  const offerFor = (want: SourceWant, source: Source): Awaitable<Offer> => {
    const { name, description } = subjectOf(want);
    if (typingOption && want.kind === 'word') {
      return { prefix: '', candidates: fixedCandidates(source).filter(({ value }) => value.startsWith('-')) };
    }
    const hint = hintFor(source, name, description);
    if (hint !== undefined) completion.hints.push(hint);
    if (source instanceof WordSource) return source.offer();
    if (asked.has(source)) return NO_OFFER;
    asked.add(source);
    if (source.outline.kind === 'command') completion.commandWords ??= want.thread.cursor.remaining;
    return around.deadline.run(() => ask(source, want, cursor, around)).catch((error: unknown) => failed(error, name));
  };
  const answers = wants.flatMap((want): [Want, Awaitable<Offer>][] => {
    if (want.kind === 'option') return [];
    if (want.kind === 'text') return [[want, around.deadline.run(() => offerOfText(want)).catch(failed)]];
    const { source, hidden } = subjectOf(want);
    const parts = source.outline.kind === 'union' ? source.outline.parts : [source];
    return hidden ? [] : parts.map((part) => [want, offerFor(want, part)]);
  });

  for (const [want, answer] of answers) {
    const { candidates, keepOrder, prefix: own } = answer instanceof Promise ? await answer : answer;
    const prefix = want.kind === 'value' ? want.prefix + own : own;
    completion.offers.push({
      prefix,
      candidates,
      keepOrder,
      typed: typedWord(want),
      caseSensitive: want.place.caseSensitive,
    });
  }
  completion.offers.push(...options);
  if (completion.offers.reduce((sum, { candidates }) => sum + candidates.length, 0) > limits.candidates) {
    completion.offers.length = 0;
    failed(new RangeError(`more than ${limits.candidates} candidates`));
  }
  return completion;
}

function typedWord({ thread: { cursor }, place }: Want): string {
  const split = cursor.splitBy(place.delimiter);
  return (split.remaining === 1 ? split.word : split.words.at(-1)) ?? '';
}

function subjectOf(want: SourceWant): { source: Source; name?: string; description?: string; hidden?: boolean } {
  if (want.kind === 'word') {
    const { source, arg, hidden } = want.node;
    return { source, name: arg?.name, description: arg?.description, hidden };
  }
  const { option, value } = want;
  return { source: value.source, name: valueName(option.names[0], value.name), description: option.description };
}

export function valueName(optionName: string, ownName: string | undefined): string {
  return ownName ?? optionName.replace(/^-+/, '');
}

function ask(source: Source, want: SourceWant, line: Cursor, { deadline, cwd }: Surroundings): Offer | Promise<Offer> {
  const { place, thread } = want;
  const word = typedWord(want).slice(want.kind === 'value' ? want.prefix.length : 0);
  const context: ProviderContext = {
    word,
    get: getterOf(thread.parsed, place.scope.options),
    get signal() {
      return deadline.signal;
    },
    get cwd() {
      return cwd ?? process.cwd();
    },
  };
  return source.offer(word, context, {
    caseSensitive: place.caseSensitive,
    metadata: line.traits.metadata,
    line: line.words,
  });
}

/** Such a rule answers with whole paths, of which the finished words are cut off again. */
async function offerOfText(want: Extract<Want, { kind: 'text' }>): Promise<Offer> {
  const { cursor } = want.thread;
  const { caseSensitive } = want.place;
  const { text } = cursor;
  const head = fold(text.slice(0, text.length - typedWord(want).length), caseSensitive);
  const paths = (await want.node.matcher.complete?.(cursor)) ?? [];
  const own = paths.filter((path) => fold(path, caseSensitive).startsWith(head));
  return { prefix: '', candidates: own.map((path) => ({ value: path.slice(head.length) })) };
}
