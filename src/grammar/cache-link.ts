// What passes between one TAB and a `cached` provider, beside what any provider is told.
import type { DescribedCandidate, ProviderContext, Reference } from './source.js';

/** What a shell needs to reuse an answer by itself. */
export interface Lasting {
  /** The answer holds only while this exists. */
  readonly file: string;
  /** In seconds since 1970. */
  readonly until: number;
  readonly dependsOnFolder: boolean;
  readonly dependsOnLine: boolean;
  readonly variables: readonly string[];
}

export interface CachedAnswer {
  /** That of its source's outline. */
  readonly id: string | undefined;
  readonly candidates: readonly DescribedCandidate[];
  /** It comes from the cache, so that the provider might now say more. */
  readonly isRecalled: boolean;
  /** Undefined if only the program can tell when it holds. */
  readonly lasting: Lasting | undefined;
}

/** Lets work go on after the reply. */
export interface Overtime {
  /** The longest that such work can take. */
  readonly seconds: number;
  /** Keeps the process until the work is done. The signal aborts when this time too is over. */
  grant<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T>;
}

export interface CacheUse {
  /** The user has pressed TAB again on a miss, so a stored answer will not do. */
  readonly isAfresh?: boolean | undefined;
  readonly overtime?: Overtime | undefined;
}

export interface CacheLink extends CacheUse {
  /** Where the value of an option or argument may come from, if not from the line. */
  fallbacksOf(reference: Reference): { readonly variable: string | undefined; readonly isComputed: boolean };
  /** Is told of work that will fill the cache even if the deadline passes. */
  onWait(work: Promise<unknown>): void;
  onAnswer(answer: CachedAnswer): void;
}

export interface LinkedContext extends ProviderContext {
  readonly cacheLink?: CacheLink;
  /** A provider calls this if what it gives may be offered, but must not be kept. */
  readonly onFailure?: () => void;
}
