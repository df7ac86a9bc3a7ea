import type { CachedAnswer, CacheLink, CacheUse } from '../grammar/cache-link.js';
import type { Source } from '../grammar/source.js';
import type { Parsed } from './parsed.js';
import type { Scope } from './scope.js';
import { isComputed, resolved } from './variables.js';

/** What the `cached` providers of one request have said of themselves. */
export class CacheLinks {
  readonly answers: CachedAnswer[] = [];
  /** Their work is not done, and will fill the cache. */
  readonly waiting = new Set<Source>();

  constructor(private readonly use: CacheUse = {}) {}

  /** Whether a shell can tell by itself for how long the source's answer holds. */
  isLasting({ outline }: Source): boolean {
    return 'cacheId' in outline && this.answers.some(({ id, lasting }) => lasting && id === outline.cacheId);
  }

  linkFor(source: Source, parsed: Parsed | undefined, scope: Scope): CacheLink {
    const { outline } = source;
    return {
      ...this.use,
      fallbacksOf: (reference) => ({
        variable: resolved(reference, scope).env,
        isComputed: isComputed(reference, parsed, scope),
      }),
      onWait: (work) => {
        const done = (): boolean => this.waiting.delete(source);
        this.waiting.add(source);
        work.then(done, done);
      },
      onAnswer: (answer) => {
        // A provider that wraps a cached one may have changed its context, or its answer.
        const isOwn = answer.id !== undefined && 'cacheId' in outline && answer.id === outline.cacheId;
        this.answers.push(isOwn ? answer : { ...answer, lasting: undefined });
      },
    };
  }
}
