// What passes between one TAB and its `cached` providers, beside what any provider is told.
import type { SourceWatcher } from '../engine/gather-settings.js';
import type { DescribedCandidate, ProviderContext, Source } from '../grammar/source.js';
import type { Overtime } from './overtime.js';

export const ON_THEIR_WAY = 'values are on their way. Press TAB again in a moment';

/** What a shell needs to reuse an answer by itself. */
export interface Conditions {
  /** The answer holds only while this exists. */
  readonly file: string;
  /** In seconds since 1970. The first shows a clock that has been set back. */
  readonly since: number;
  readonly until: number;
  /** The folder that it belongs to, with no link in its path. */
  readonly folder: string | undefined;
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
  readonly conditions: Conditions | undefined;
}

export interface CacheUse {
  /** The user has pressed TAB again on a miss, so a stored answer will not do. */
  readonly isAfresh?: boolean | undefined;
  readonly overtime?: Overtime | undefined;
}

interface Asked {
  readonly name: string;
  readonly fingerprint?: (() => string) | undefined;
}

export interface CacheLink extends CacheUse {
  readonly program: Asked;
  /** Is told of work that will fill the cache even if the deadline passes. */
  onWait(work: Promise<unknown>): void;
  onAnswer(answer: CachedAnswer): void;
}

export interface LinkedContext extends ProviderContext {
  readonly cacheLink?: CacheLink;
}

export class CacheSession implements SourceWatcher {
  readonly answers: CachedAnswer[] = [];
  /** A provider has missed the deadline, and is still at work. */
  isInOvertime = false;
  private readonly asked = new Set<Source>();
  private readonly working = new Set<Source>();

  constructor(
    private readonly program: Asked,
    private readonly use: CacheUse,
  ) {}

  /** Whether a shell can tell by itself for how long the answers of all sources hold. */
  get isReusableByShell(): boolean {
    const hasConditions = (cacheId: string | undefined): boolean =>
      this.answers.some(({ id, conditions }) => conditions && id === cacheId);
    return [...this.asked].every(
      ({ outline }) => outline.kind === 'pattern' || ('cacheId' in outline && hasConditions(outline.cacheId)),
    );
  }

  contextFor(source: Source, context: ProviderContext): LinkedContext {
    const { outline } = source;
    this.asked.add(source);
    const cacheLink: CacheLink = {
      ...this.use,
      program: this.program,
      onWait: (work) => {
        const done = (): boolean => this.working.delete(source);
        this.working.add(source);
        work.then(done, done);
      },
      onAnswer: (answer) => {
        // A provider that wraps a cached one may have changed its context, or its answer.
        const isOwn = answer.id !== undefined && 'cacheId' in outline && answer.id === outline.cacheId;
        this.answers.push(isOwn ? answer : { ...answer, conditions: undefined });
      },
    };
    return Object.assign(context, { cacheLink });
  }

  excuseFor(source: Source): Error | undefined {
    if (!this.working.has(source)) return undefined;
    this.isInOvertime = true;
    return new Error(ON_THEIR_WAY);
  }
}
