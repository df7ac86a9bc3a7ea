// One TAB's use of the cache for one provider: a stored answer, one that another process is getting, or a new one.
import { describeCandidates, withChanges } from '../grammar/plain-sources.js';
import type { DescribedCandidate, Provider } from '../grammar/source.js';
import { builtin } from '../system/builtins.js';
import { isHomeForeign } from '../system/home.js';
import { processState } from '../system/process-state.js';
import type { CacheEntry, Input, InputReader } from './inputs.js';
import type { Overtime } from './overtime.js';
import type { LinkedContext } from './session.js';
import { type CacheShelf, removeFile, type Stored } from './shelf.js';

const POLL_MILLISECONDS = 25;

export interface Found {
  readonly candidates: readonly DescribedCandidate[];
  readonly isRecalled: boolean;
  /** Undefined if it has not been stored. */
  readonly stored: Stored<CacheEntry> | undefined;
}

export interface LookupSettings {
  readonly shelf: CacheShelf<CacheEntry>;
  readonly reader: InputReader;
  readonly seconds: number;
  /** False if the author's key alone decides when an answer is reused. */
  readonly recordsInputs: boolean;
}

export class CacheLookup {
  constructor(
    private readonly provider: Provider,
    private readonly context: LinkedContext,
    private readonly settings: LookupSettings,
  ) {}

  async find(): Promise<Found> {
    const link = this.context.cacheLink;
    const recalled = link?.isAfresh ? undefined : this.recall();
    if (recalled) return recalled;
    // More time is of use only for an answer that will be stored.
    const overtime = this.settings.seconds > 0 && !isHomeForeign() ? link?.overtime : undefined;
    if (!overtime) return this.ask(this.context.signal);
    const work = this.awaitOrAsk(overtime);
    link?.onWait(work);
    return work;
  }

  private entries(seconds: number): Stored<CacheEntry>[] {
    const { shelf, reader } = this.settings;
    return shelf.read(seconds).filter(({ content }) => reader.holds(content.inputs));
  }

  private recall(since = 0): Found | undefined {
    const stored = this.entries(this.settings.seconds).find(({ content }) => Array.isArray(content.candidates));
    if (!stored || stored.time < since) return undefined;
    try {
      return { candidates: describeCandidates(stored.content.candidates), isRecalled: since === 0, stored };
    } catch {
      return undefined;
    }
  }

  /** Only one process at a time gets an answer. */
  private async awaitOrAsk(overtime: Overtime): Promise<Found> {
    // The cache is one user's, so another's process has only been given the same number.
    const isRival = ({ content: { pid = 0 } }: Stored<CacheEntry>): boolean =>
      pid > 0 && pid !== process.pid && processState(pid) === 'own';
    const claim = this.entries(overtime.seconds).find(isRival);
    overtime.rival = claim?.content.pid;
    if (!claim) return overtime.grant((signal) => this.ask(signal, overtime.seconds));
    while (builtin('node:fs').existsSync(claim.path) && isRival(claim))
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    return this.recall(claim.time) ?? this.awaitOrAsk(overtime);
  }

  /** With `claimSeconds`, other processes are told for so long that this one is at work. */
  private async ask(signal: AbortSignal, claimSeconds?: number): Promise<Found> {
    const { shelf, reader, seconds, recordsInputs } = this.settings;
    const inputs: Input[] = [];
    const outcome: { claim?: Stored<CacheEntry> | undefined; hasFailed?: true } = {};
    const renewClaim = (): void => {
      const earlier = outcome.claim;
      if (claimSeconds === undefined || isWithdrawn(earlier)) return;
      outcome.claim = shelf.add({ inputs, pid: process.pid }, claimSeconds);
      if (earlier) removeFile(earlier.path);
    };
    const onRead = (input: Input): void => {
      if (inputs.some(({ through, name }) => through === input.through && name === input.name)) return;
      inputs.push(input);
      renewClaim();
    };
    const onFailure = (): void => {
      outcome.hasFailed = true;
      this.context.onFailure?.();
    };
    const context = withChanges<LinkedContext>(recordsInputs ? reader.recording(onRead) : this.context, {
      signal,
      onFailure,
    });
    try {
      renewClaim();
      const candidates = describeCandidates(await this.provider(context));
      // An author's own test may call a provider with no signal.
      const isCut = (signal as AbortSignal | undefined)?.aborted;
      if (outcome.hasFailed || isCut || isWithdrawn(outcome.claim))
        return { candidates, isRecalled: false, stored: undefined };
      for (const { path, content } of this.entries(Infinity)) if (content.pid === undefined) removeFile(path);
      return { candidates, isRecalled: false, stored: shelf.add({ inputs, candidates }, seconds) };
    } finally {
      if (outcome.claim) removeFile(outcome.claim.path);
    }
  }
}

/** `clear()` removes claims too, since what is on its way may be older than the change. */
function isWithdrawn(claim: Stored<CacheEntry> | undefined): boolean {
  return claim !== undefined && !builtin('node:fs').existsSync(claim.path);
}
