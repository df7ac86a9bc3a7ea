import { reasonOf } from '../grammar/errors.js';
import { limits } from '../grammar/limits.js';
import { WordSource } from '../grammar/plain-sources.js';
import {
  type Awaitable,
  fixedCandidates,
  fold,
  NO_OFFER,
  type Offer,
  partsOf,
  type PathsOutline,
  type ProviderContext,
  type Source,
  startsAs,
} from '../grammar/source.js';
import type { Cursor } from './cursor.js';
import type { Deadline } from './deadline.js';
import type { Node } from './graph.js';
import { offeredOptions } from './option-offers.js';
import { getterOf, type Parsed } from './parsed.js';
import { looksLikeOption, type Scope } from './scope.js';
import { readsOptions, usedIn, type Want } from './thread.js';
import {
  hintFor,
  type SourceWant,
  type Subject,
  subjectOfValue,
  subjectOfWord,
  takenWords,
  typedWord,
  wantsAt,
} from './wants.js';

export interface TypedOffer extends Offer {
  /** The whole word that is being typed. Rules with different delimiters differ on where it starts. */
  readonly typed: string;
  readonly caseSensitive: boolean;
  /** What the candidates are: `commands`, `options`, or the name of an argument or of an option's value. */
  readonly label: string;
}

/** Paths belong after `prefix`, and are left to the shell. */
export interface PathsOffer {
  readonly prefix: string;
  readonly outline: PathsOutline;
  readonly label: string;
}

/** All that can stand where the cursor is, not yet filtered by what has been typed. */
export interface Completion {
  readonly offers: TypedOffer[];
  readonly paths: PathsOffer[];
  readonly hints: string[];
  readonly errors: unknown[];
  /** Anything at all could follow the finished words. */
  readonly isAlive: boolean;
  /** The scopes in which the word could be the name of an option. */
  readonly optionScopes: readonly Scope[];
  /** The last so many words are another command's line. */
  commandWords?: number;
  /** This holds as more of the word is typed, up to one of these characters. Undefined if code has seen the word. */
  stops: string | undefined;
}

export interface Surroundings {
  readonly deadline: Deadline;
  readonly cwd?: string | undefined;
  /** A shell will list paths by itself. */
  readonly leavesPaths?: boolean | undefined;
  /** The finished words after the typed one, unquoted. A provider's `get` sees the options among them. */
  readonly later?: readonly string[] | undefined;
}

export function matching({ typed, prefix, candidates, caseSensitive }: TypedOffer): Offer['candidates'] {
  const start = typed.slice(prefix.length);
  return candidates.filter(({ value }) => startsAs(value, start, caseSensitive));
}

/** The characters at which a source starts to offer something else, or undefined if it may do so at any. */
function stopsOf({ outline }: Source): string | undefined {
  if (outline.kind === 'rule' || outline.kind === 'command') return undefined;
  if (outline.kind === 'provider') return outline.watched ? '' : undefined;
  if (outline.kind === 'files') return '/.';
  if (outline.kind !== 'joined' && outline.kind !== 'union') return '';
  const inner = outline.parts.map(stopsOf);
  return inner.includes(undefined) ? undefined : inner.join('') + ('separator' in outline ? outline.separator : '');
}

/** Asks the sources of one request. */
class Gatherer {
  private readonly asked = new Map<Source, Promise<Offer>>();
  /** All that these have is on offer already. */
  private readonly exhausted = new Set<Source>();

  constructor(
    private readonly completion: Completion,
    private readonly line: Cursor,
    private readonly around: Surroundings,
    private readonly parsedFor: (want: SourceWant) => Parsed | undefined,
  ) {}

  failed(error: unknown, name?: string): Offer {
    this.completion.errors.push(error);
    this.completion.hints.push(name === undefined ? reasonOf(error) : `${name}: ${reasonOf(error)}`);
    this.completion.stops = undefined;
    return NO_OFFER;
  }

  offersFor(want: Exclude<Want, { kind: 'option' }>): Promise<TypedOffer>[] {
    const before = want.kind === 'value' ? want.prefix : '';
    const typedAs = async (label: string, answer: Awaitable<Offer>): Promise<TypedOffer> => {
      const { candidates, keepOrder, prefix } = await answer;
      const { caseSensitive } = want.place;
      return { prefix: before + prefix, candidates, keepOrder, label, typed: typedWord(want), caseSensitive };
    };
    if (want.kind === 'text') {
      this.completion.stops = undefined;
      const answer = this.around.deadline.run(() => offerOfText(want)).catch((error: unknown) => this.failed(error));
      return [typedAs('commands', answer)];
    }
    const subject = want.kind === 'word' ? subjectOfWord(want.node) : subjectOfValue(want.option, want.value);
    if (subject.hidden) return [];
    const taken = subject.distinct ? takenWords(want) : undefined;
    return partsOf(subject.source).map(async (part) => {
      const offer = await typedAs(subject.name ?? 'commands', this.offerOf(part, subject, want));
      if (!taken?.size) return offer;
      // A folder or an item of a list is offered as the start of a word, which may yet become another.
      const goesOn = part.outline.kind === 'files' || part.outline.kind === 'joined';
      const start = offer.prefix.slice(before.length);
      return {
        ...offer,
        candidates: offer.candidates.filter((it) => (goesOn && it.noSpace) || !taken.has(start + it.value)),
      };
    });
  }

  private offerOf(source: Source, subject: Subject, want: SourceWant): Awaitable<Offer> {
    const { completion, around } = this;
    const { outline } = source;
    // A word like an option is none of a provider's values or files, and nobody who types one should wait for those.
    if (want.kind === 'word' && outline.kind !== 'rule' && !('hasOptions' in outline) && isAmongOptions(want)) {
      return { prefix: '', candidates: fixedCandidates(source).filter(({ value }) => value.startsWith('-')) };
    }
    const hint = hintFor(source, subject);
    if (hint !== undefined) completion.hints.push(hint);
    if (source instanceof WordSource) return source.offer();
    if (this.exhausted.has(source)) return NO_OFFER;
    if (!subject.distinct || !takenWords(want).size) this.exhausted.add(source);
    const earlier = this.asked.get(source);
    if (earlier) return earlier;
    if (outline.kind === 'files' && around.leavesPaths && outline.from === undefined) {
      this.exhausted.add(source);
      completion.paths.push({ prefix: want.kind === 'value' ? want.prefix : '', outline, label: subject.name ?? '' });
      return NO_OFFER;
    }
    if (outline.kind === 'command') completion.commandWords ??= want.thread.cursor.remaining;
    const stops = stopsOf(source);
    completion.stops = completion.stops === undefined || stops === undefined ? undefined : completion.stops + stops;
    const answer = around.deadline
      .run(() => this.ask(source, want))
      .catch((error: unknown) => this.failed(error, subject.name));
    this.asked.set(source, answer);
    return answer;
  }

  private ask(source: Source, want: SourceWant): Awaitable<Offer> {
    const { completion, line, around } = this;
    const { place } = want;
    const word = typedWord(want).slice(want.kind === 'value' ? want.prefix.length : 0);
    const context: ProviderContext = {
      get word() {
        completion.stops = undefined;
        return word;
      },
      get: getterOf(this.parsedFor(want), place.scope.options),
      get signal() {
        return around.deadline.signal;
      },
      get cwd() {
        return around.cwd ?? process.cwd();
      },
    };
    const { caseSensitive } = place;
    return source.offer(word, context, { caseSensitive, metadata: line.traits.metadata, line: line.words });
  }
}

function isAmongOptions(want: Want): boolean {
  const typed = typedWord(want);
  return (
    want.thread.cursor.atTypedWord && readsOptions(want.place, want.thread) && (typed === '-' || looksLikeOption(typed))
  );
}

/** Asks every source that could supply the last word, side by side. One that fails costs only its own candidates. */
export async function gather(root: Node, cursor: Cursor, around: Surroundings): Promise<Completion> {
  const unloadable: unknown[] = [];
  const wants = await wantsAt(root, cursor, around.deadline, (error) => unloadable.push(error));
  const optionScopes = wants.flatMap(({ kind, place }) => (kind === 'option' ? place.scope : []));
  const completion: Completion = {
    offers: [],
    paths: [],
    hints: [],
    errors: [],
    isAlive: wants.length > 0,
    optionScopes,
    stops: '',
  };
  const { later = [] } = around;
  const rest = later.some((word) => word.startsWith('-')) ? await import('./later.js') : undefined;
  const gatherer = new Gatherer(completion, cursor, around, (want) =>
    rest ? rest.withLaterOptions(root, cursor, later, want) : want.thread.parsed,
  );
  for (const error of unloadable) gatherer.failed(error);
  completion.offers.push(
    ...(await Promise.all(wants.flatMap((want) => (want.kind === 'option' ? [] : gatherer.offersFor(want))))),
  );

  const wordMayFollow = wants.some(({ kind }) => kind === 'word' || kind === 'text');
  for (const want of wants) {
    const typed = typedWord(want);
    if (want.kind !== 'option' || (wordMayFollow && !typed.startsWith('-'))) continue;
    const candidates = offeredOptions(typed, want.place.scope, usedIn(want.place, want.thread));
    completion.offers.push({ typed, prefix: '', candidates, caseSensitive: true, label: 'options' });
  }
  if (completion.offers.reduce((sum, { candidates }) => sum + candidates.length, 0) > limits.candidates) {
    completion.offers.length = 0;
    gatherer.failed(new RangeError(`more than ${limits.candidates} candidates`));
  }
  return completion;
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
