// The sources that an author writes as plain JavaScript: an array, a RegExp or a function.
import { DefinitionError } from './errors.js';
import { fold } from './letter-case.js';
import {
  type Candidate,
  type CommandPart,
  type DescribedCandidate,
  type Offer,
  type Outline,
  type Provider,
  type ProviderContext,
  type Reading,
  Source,
  type SourceLike,
} from './source.js';

/** Numbers are let through because lists of ports and versions hold them, whatever the types say. */
function describeCandidate(item: unknown): DescribedCandidate {
  if (typeof item === 'string') return { value: item };
  if (typeof item === 'number') return { value: String(item) };
  const { value, description, group, noSpace } = (item ?? {}) as Record<string, unknown>;
  if (typeof value !== 'string' && typeof value !== 'number') {
    throw new TypeError('a candidate is a string or { value, description, group, noSpace }');
  }
  return {
    value: String(value),
    description: typeof description === 'string' ? description : undefined,
    group: typeof group === 'string' ? group : undefined,
    noSpace: noSpace === true,
  };
}

export function describeCandidates(items: Iterable<Candidate> | null | undefined): DescribedCandidate[] {
  if (typeof items === 'string' || (items && !(Symbol.iterator in Object(items)))) {
    throw new TypeError('candidates come as an array');
  }
  return (Array.isArray(items) ? (items as unknown[]) : [...(items ?? [])]).map(describeCandidate);
}

/** Words that are known when the definition is built. A closed set accepts no others. */
export class WordSource extends Source<string> {
  private described: Extract<Outline, { kind: 'words' }> | undefined;

  constructor(
    readonly items: readonly Candidate[],
    readonly closed: boolean,
    readonly keepOrder = false,
  ) {
    super();
  }

  get outline(): Extract<Outline, { kind: 'words' }> {
    const { items, closed, keepOrder } = this;
    return (this.described ??= { kind: 'words', candidates: describeCandidates(items), closed, keepOrder });
  }

  /** The declared spelling of a word. */
  find(word: string, caseSensitive: boolean): string | undefined {
    const { candidates } = this.outline;
    if (candidates.some(({ value }) => value === word)) return word;
    return caseSensitive ? undefined : candidates.find(({ value }) => fold(value, false) === fold(word, false))?.value;
  }

  read(word: string, { caseSensitive }: Reading): string | undefined {
    return this.closed ? this.find(word, caseSensitive) : word;
  }

  override offer(): Offer {
    return { prefix: '', candidates: this.outline.candidates, keepOrder: this.keepOrder };
  }
}

export const ANY_WORD = new WordSource([], false);

class PatternSource extends Source<string> {
  readonly outline: Extract<Outline, { kind: 'pattern' }>;

  constructor(regex: RegExp) {
    super();
    this.outline = { kind: 'pattern', regex };
  }

  read(word: string, { caseSensitive }: Reading): string | undefined {
    const { regex } = this.outline;
    // Unlike test(), search() does not depend on where a global regex last stopped.
    const found = word.search(caseSensitive || regex.ignoreCase ? regex : new RegExp(regex, regex.flags + 'i'));
    return found < 0 ? undefined : word;
  }
}

/** The providers that `output` has made. */
export const commandOf = new WeakMap<Provider, readonly CommandPart[]>();

/** The providers that `cached` has made. */
export const cacheIdsOf = new WeakMap<Provider, Record<'cacheId' | 'cacheIdOfFormat4', string | undefined>>();

class ProviderSource extends Source<string> {
  constructor(private readonly provider: Provider) {
    super();
  }

  get outline(): Outline {
    const { provider } = this;
    return { kind: 'provider', watched: true, command: commandOf.get(provider), ...cacheIdsOf.get(provider) };
  }

  read(word: string): string {
    return word;
  }

  override async offer(_: string, context: ProviderContext): Promise<Offer> {
    const { provider } = this;
    return { prefix: '', candidates: describeCandidates(await provider(context)) };
  }
}

/** A copy with changes. Spreading would run the getters, which create `signal` and read `cwd` only on demand. */
export function withChanges<Context extends ProviderContext>(context: Context, changes: Partial<Context>): Context {
  const descriptors = { ...Object.getOwnPropertyDescriptors(context), ...Object.getOwnPropertyDescriptors(changes) };
  return Object.defineProperties({}, descriptors) as Context;
}

export function isSourceLike(value: unknown): value is SourceLike {
  return Array.isArray(value) || value instanceof Source || value instanceof RegExp || typeof value === 'function';
}

export function toSource(like: SourceLike, owner: string): Source {
  if (Array.isArray(like)) return new WordSource(like as readonly Candidate[], true);
  if (like instanceof Source) return like;
  if (like instanceof RegExp) return new PatternSource(like);
  if (typeof like === 'function') return new ProviderSource(like);
  throw new DefinitionError(`${owner}: values come from an array, a RegExp, a function or a source such as files()`);
}

/** Whether the source is a `--` token, which takes the dashes that end the options. */
export function takesDashes(source: Source): boolean {
  return source instanceof WordSource && source.closed && source.find('--', true) !== undefined;
}
