import { reasonOf } from '../grammar/errors.js';
import { limits } from '../grammar/limits.js';
import { WordSource } from '../grammar/plain-sources.js';
import { type Referable, referenceTo } from '../grammar/references.js';
import { fold, startsAs } from '../grammar/letter-case.js';
import { isHere, type PathsOutline } from '../grammar/paths-outline.js';
import { fixedCandidates, isLive, partsOf, wrappedBy } from '../grammar/source-facts.js';
import {
  type Awaitable,
  type DescribedCandidate,
  NO_OFFER,
  type Offer,
  type ProviderContext,
  type Source,
} from '../grammar/source.js';
import type { Cursor } from './cursor.js';
import type { Deadline } from './deadline.js';
import { isHiddenDashes, type Node } from './graph.js';
import { LineValues } from './line-values.js';
import { offeredOptions } from './option-offers.js';
import type { Parsed } from './parsed.js';
import { looksLikeOption, type Scope } from './scope.js';
import { type Segment, segmentsOf } from './segments.js';
import { readsOptions, usedIn, type Expectation } from './thread.js';
import { resolved } from './variables.js';
import {
  hintFor,
  type SourceExpectation,
  type Slot,
  slotOfValue,
  slotOfWord,
  takenWords,
  typedWord,
  expectationsAt,
} from './expectations.js';

export interface TypedOffer extends Offer {
  /** The whole word that is being typed. Rules with different delimiters differ on where it starts. */
  readonly typed: string;
  readonly caseSensitive: boolean;
  /** What the candidates are: `commands`, `options`, or the name of an argument or of an option's value. */
  readonly label: string;
  readonly arePaths?: boolean | undefined;
  readonly isLastResort?: boolean | undefined;
}

/** Paths belong after `prefix`, and are left to the shell. */
export interface PathsOffer {
  readonly prefix: string;
  readonly outline: PathsOutline;
  readonly label: string;
  /** If they are items of a list, which get no space: the paths that it has already. */
  readonly listed?: readonly string[] | undefined;
}

/** All that can stand where the cursor is, not yet filtered by what has been typed. */
export interface Completion {
  offers: TypedOffer[];
  paths: PathsOffer[];
  readonly hints: string[];
  readonly errors: unknown[];
  /** Anything at all could follow the finished words. */
  readonly isAlive: boolean;
  /** The scopes in which the word could be the name of an option. */
  readonly optionScopes: readonly Scope[];
  /** The last so many words are another command's line. */
  commandWords?: number;
  /** The program that those words are for, if the line does not name it. */
  wrapped?: string | undefined;
  /** This holds as more of the word is typed, up to one of these characters. Undefined if code has seen the word. */
  readonly stops?: string | undefined;
  /** There are so many commands that only those which resemble the typed word were looked at. */
  readonly isNarrowed: boolean;
}

/** Follows the sources that one request asks. */
export interface SourceWatcher {
  /** What the source is asked with, in place of this. */
  contextFor(source: Source, context: ProviderContext): ProviderContext;
  /** What to tell the user of a source that gave no answer, if not its error. */
  excuseFor(source: Source): Error | undefined;
}

export interface GatherSettings {
  readonly deadline: Deadline;
  readonly cwd?: string | undefined;
  /** A shell will list paths by itself: as whole values, or also inside a pair or a list. */
  readonly shellListsPaths?: 'whole' | 'anywhere' | undefined;
  /** The finished words after the typed one, unquoted. A provider's `get` sees the options among them. */
  readonly wordsAfterCursor?: readonly string[] | undefined;
  readonly watcher?: SourceWatcher | undefined;
  /** Leaves out all that can differ from one day or folder to the next, and runs no provider. */
  readonly isFixedOnly?: boolean | undefined;
  /** Is told of each provider that has run. */
  readonly onProvider?: (name: string, milliseconds: number, count: number) => void;
}

export function matching({ typed, prefix, candidates, caseSensitive }: TypedOffer): Offer['candidates'] {
  const start = typed.slice(prefix.length);
  return candidates.filter(({ value }) => startsAs(value, start, caseSensitive));
}

/** The characters at which a source starts to offer something else, or undefined if it may do so at any. */
function stopsOf({ outline }: Source): string | undefined {
  if (outline.kind === 'rule' || outline.kind === 'command') return undefined;
  if (outline.kind === 'provider') return outline.watched ? '' : undefined;
  return outline.kind === 'files' ? '/.' : '';
}

/** Asks the sources of one request. */
class Gatherer {
  /** By source, and then by the text that it was asked about. */
  private readonly asked = new Map<Source, Map<string, Promise<Offer>>>();
  /** All that these have is on offer already. */
  private readonly exhausted = new Set<Promise<Offer>>();
  /** For each source on offer, the characters at which it starts to offer something else. */
  private readonly stopsOfSources: string[] = [];
  /** Code has seen the typed word, or has failed. */
  private isForWordAlone = false;

  constructor(
    private readonly completion: Completion,
    private readonly line: Cursor,
    private readonly around: GatherSettings,
    private readonly parsedFor: (expectation: SourceExpectation) => Parsed | undefined,
  ) {}

  /** The characters at which the answer ends, or undefined if it holds for the typed word alone. */
  get stops(): string | undefined {
    return this.isForWordAlone ? undefined : this.stopsOfSources.join('');
  }

  failed(error: unknown, name?: string): Offer {
    this.completion.errors.push(error);
    this.completion.hints.push(name === undefined ? reasonOf(error) : `${name}: ${reasonOf(error)}`);
    this.isForWordAlone = true;
    return NO_OFFER;
  }

  offersFor(expectation: Exclude<Expectation, { kind: 'option' }>): Promise<TypedOffer>[] {
    if (expectation.kind === 'text') return this.around.isFixedOnly ? [] : [this.offerOfRule(expectation)];
    const slot =
      expectation.kind === 'word' ? slotOfWord(expectation.node) : slotOfValue(expectation.option, expectation.value);
    if (slot.hidden) return [];
    const before = expectation.kind === 'value' ? expectation.prefix : '';
    const source =
      (expectation.kind === 'value' && before === '' ? expectation.value.detached : undefined) ?? slot.source;
    const taken = slot.distinct ? takenWords(expectation) : [];
    const whole = { source, prefix: '', taken, noSpace: false, separators: '' };
    const typed = typedWord(expectation);
    const { caseSensitive } = expectation.place;
    const word = typed.slice(before.length);
    // A word like an option is none of a provider's values or files, and nobody who types one should wait for those.
    const isOption = expectation.kind === 'word' && isAmongOptions(expectation) && wrappedBy(source) === undefined;
    const { metadata, isAtShell } = this.line.traits;
    const segments = isOption
      ? partsOf(source).map((part) => ({ ...whole, source: part }))
      : segmentsOf(whole, word, { caseSensitive, metadata }, !isAtShell);
    return segments.map(async (segment) => {
      const { outline } = segment.source;
      const offer =
        isOption && outline.kind !== 'rule' && !('hasOptions' in outline)
          ? dashedWordsOf(segment.source)
          : await this.offerOf(segment, word.slice(segment.prefix.length), slot, expectation);
      return {
        prefix: before + segment.prefix + offer.prefix,
        candidates: candidatesFor(segment, offer),
        keepOrder: offer.keepOrder,
        label: slot.name ?? 'commands',
        typed,
        caseSensitive,
        arePaths: outline.kind === 'files',
        isLastResort: 'isLastResort' in outline && outline.isLastResort,
      };
    });
  }

  /** A rule with code of its own sees the whole path, so its answer serves no other word. */
  private async offerOfRule(expectation: Extract<Expectation, { kind: 'text' }>): Promise<TypedOffer> {
    this.isForWordAlone = true;
    const offer = await this.around.deadline
      .run(() => offerOfText(expectation))
      .catch((error: unknown) => this.failed(error));
    return {
      ...offer,
      label: 'commands',
      typed: typedWord(expectation),
      caseSensitive: expectation.place.caseSensitive,
    };
  }

  private offerOf(segment: Segment, word: string, slot: Slot, expectation: SourceExpectation): Awaitable<Offer> {
    const { completion, around } = this;
    const { source, prefix, taken, noSpace, separators } = segment;
    const { outline } = source;
    const hint = hintFor(source, slot);
    if (hint !== undefined) completion.hints.push(hint);
    const isForShell =
      around.shellListsPaths === 'anywhere' || (around.shellListsPaths === 'whole' && prefix + separators === '');
    const leaves = outline.kind === 'files' && isForShell && this.startsHere(outline, expectation);
    const stops = leaves ? '' : stopsOf(source);
    if (stops === undefined) this.isForWordAlone = true;
    else this.stopsOfSources.push(stops + separators);
    if (source instanceof WordSource) return source.offer();
    if (around.isFixedOnly && isLive(outline)) return NO_OFFER;
    if (leaves) {
      const start = (expectation.kind === 'value' ? expectation.prefix : '') + prefix;
      completion.paths.push({ prefix: start, outline, label: slot.name ?? '', listed: noSpace ? taken : undefined });
      return NO_OFFER;
    }
    if (outline.kind === 'command' && prefix + separators === '') {
      completion.commandWords ??= expectation.thread.cursor.remaining;
      completion.wrapped ??= outline.program;
    }

    const known = this.asked.get(source) ?? new Map<string, Promise<Offer>>();
    const answer = known.get(word) ?? this.timed(source, slot, () => this.ask(source, word, expectation));
    this.asked.set(source, known.set(word, answer));
    if (prefix + separators !== '') return answer;
    if (this.exhausted.has(answer)) return NO_OFFER;
    if (!taken.length) this.exhausted.add(answer);
    return answer;
  }

  private startsHere({ from }: PathsOutline, expectation: SourceExpectation): boolean {
    if (typeof from !== 'object') return from === undefined;
    const folder = referenceTo(from as Referable);
    const values = this.valuesAt(expectation);
    // `defaultFrom` is the author's code, so it runs where a provider would: under the deadline, with its failure shown.
    return values.supplierOf(folder) !== 'defaultFrom' && isHere(values.textsOf(folder).at(-1));
  }

  private valuesAt(expectation: SourceExpectation): LineValues {
    return new LineValues(this.parsedFor(expectation), expectation.place.scope, this.around.cwd);
  }

  private async timed(source: Source, { name }: Slot, task: () => Awaitable<Offer>): Promise<Offer> {
    const { deadline, onProvider, watcher } = this.around;
    const start = Date.now();
    const offer = await deadline
      .run(task)
      .catch((error: unknown) => this.failed(watcher?.excuseFor(source) ?? error, name));
    if (source.outline.kind === 'provider') onProvider?.(name ?? '', Date.now() - start, offer.candidates.length);
    return offer;
  }

  private ask(source: Source, word: string, expectation: SourceExpectation): Awaitable<Offer> {
    const { line, around } = this;
    const showWord = (): string => {
      this.isForWordAlone = true;
      return word;
    };
    const { place } = expectation;
    const values = this.valuesAt(expectation);
    const context: ProviderContext = {
      get word() {
        return showWord();
      },
      get: values.getter,
      textsOf: (reference) => values.textsOf(reference),
      originOf: (reference) => ({
        variable: resolved(reference, place.scope).env,
        isComputed: values.supplierOf(reference) === 'defaultFrom',
      }),
      get signal() {
        return around.deadline.signal;
      },
      get cwd() {
        return around.cwd ?? process.cwd();
      },
    };
    const watched = around.watcher?.contextFor(source, context) ?? context;
    const reading = { caseSensitive: place.caseSensitive, metadata: line.traits.metadata, line: line.words };
    return source.offer?.(word, watched, reading) ?? NO_OFFER;
  }
}

function dashedWordsOf(source: Source): Offer {
  return { ...NO_OFFER, candidates: fixedCandidates(source).filter(({ value }) => value.startsWith('-')) };
}

/** What is offered at a segment: nothing that the line has already, and no space if more is to follow. */
function candidatesFor({ source, taken, noSpace }: Segment, { prefix, candidates }: Offer): Offer['candidates'] {
  const used = new Set(taken);
  // A folder is offered as the start of a word, which may yet become another.
  const isNew = (it: DescribedCandidate): boolean =>
    (source.outline.kind === 'files' && it.noSpace === true) || !used.has(prefix + it.value);
  const unused = used.size ? candidates.filter(isNew) : candidates;
  return noSpace ? unused.map((it) => ({ ...it, noSpace: true })) : unused;
}

function isAmongOptions(expectation: Expectation): boolean {
  const typed = typedWord(expectation);
  return (
    expectation.thread.cursor.atTypedWord &&
    readsOptions(expectation.place, expectation.thread) &&
    (typed === '-' || looksLikeOption(typed))
  );
}

/** Takes out the paths that wait until no word fits, if one does. Says whether it has. */
function dropLastResorts(completion: Completion): boolean {
  const { offers, paths } = completion;
  const hasAny = offers.some(({ isLastResort }) => isLastResort) || paths.some(({ outline }) => outline.isLastResort);
  if (!hasAny || !offers.some((offer) => !offer.isLastResort && matching(offer).length)) return false;
  completion.offers = offers.filter(({ isLastResort }) => !isLastResort);
  completion.paths = paths.filter(({ outline }) => !outline.isLastResort);
  return true;
}

/** Asks every source that could supply the last word, side by side. One that fails costs only its own candidates. */
export async function gather(root: Node, cursor: Cursor, around: GatherSettings): Promise<Completion> {
  const unloadable: unknown[] = [];
  const expectations = await expectationsAt(root, cursor, around.deadline, (error) => unloadable.push(error));
  const optionScopes = expectations.flatMap(({ kind, place }) => (kind === 'option' ? place.scope : []));
  const completion: Completion = {
    offers: [],
    paths: [],
    hints: [],
    errors: [],
    isAlive: expectations.length > 0,
    optionScopes,
    isNarrowed: expectations.some(({ thread }) => thread.isNarrowed),
  };
  const { wordsAfterCursor = [] } = around;
  const rest = wordsAfterCursor.some((word) => word.startsWith('-')) ? await import('./after-cursor.js') : undefined;
  const gatherer = new Gatherer(completion, cursor, around, (expectation) =>
    rest ? rest.withOptionsAfterCursor(root, cursor, wordsAfterCursor, expectation) : expectation.thread.parsed,
  );
  for (const error of unloadable) gatherer.failed(error);
  completion.offers.push(
    ...(await Promise.all(
      expectations.flatMap((expectation) => (expectation.kind === 'option' ? [] : gatherer.offersFor(expectation))),
    )),
  );

  const wordMayFollow = expectations.some(
    (it) => it.kind === 'text' || (it.kind === 'word' && !isHiddenDashes(it.node)),
  );
  for (const expectation of expectations) {
    const typed = typedWord(expectation);
    if (expectation.kind !== 'option' || (wordMayFollow && !typed.startsWith('-'))) continue;
    const candidates = offeredOptions(typed, expectation.place.scope, usedIn(expectation.place, expectation.thread));
    completion.offers.push({ typed, prefix: '', candidates, caseSensitive: true, label: 'options' });
  }
  const hasDropped = dropLastResorts(completion);
  if (completion.offers.reduce((sum, { candidates }) => sum + candidates.length, 0) > limits.candidates) {
    completion.offers.length = 0;
    gatherer.failed(new RangeError(`more than ${limits.candidates} candidates`));
  }
  // More of the word may bring back what was dropped.
  return { ...completion, stops: hasDropped ? undefined : gatherer.stops };
}

/** Such a rule answers with whole paths, of which the finished words are cut off again. */
async function offerOfText(expectation: Extract<Expectation, { kind: 'text' }>): Promise<Offer> {
  const { cursor } = expectation.thread;
  const { caseSensitive } = expectation.place;
  const { text } = cursor;
  const head = fold(text.slice(0, text.length - typedWord(expectation).length), caseSensitive);
  const paths = (await expectation.node.matcher.complete?.(cursor)) ?? [];
  const own = paths.filter((path) => fold(path, caseSensitive).startsWith(head));
  return { prefix: '', candidates: own.map((path) => ({ value: path.slice(head.length) })) };
}
