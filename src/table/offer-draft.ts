import type { PathsOffer, TypedOffer } from '../engine/completion-result.js';
import type { Slot } from '../engine/expectations.js';
import type { Scope } from '../engine/scope.js';
import type { CommandPart, JoinedOutline, Outline, Source } from '../grammar/source.js';
import { overlaps } from './source-parts.js';

/** A source in its place. */
export interface PlacedSource extends Slot {
  readonly caseSensitive: boolean;
  readonly scope: Scope;
  /** The number under which the walker notes its words, if they are not offered twice. */
  readonly seen?: number | undefined;
  /** It is an item of a list that may go on. */
  readonly noSpace?: boolean | undefined;
}

/** The sources of one list of offers, sorted by the kind of block that they make. */
export class OfferDraft {
  readonly words: TypedOffer[] = [];
  /** By the label of those words. */
  readonly seen = new Map<string, number | undefined>();
  readonly paths: Omit<PathsOffer, 'prefix'>[] = [];
  /** By the text of the command. */
  readonly outputs = new Map<string, { command: readonly CommandPart[]; offerer: PlacedSource }>();
  readonly joined = new Map<Source, { outline: JoinedOutline; offerer: PlacedSource }>();
  /** All sources but the pairs and lists. */
  readonly plain: Source[] = [];
  /** These two hold blocks that are written already. */
  readonly cached: number[] = [];
  readonly others: number[] = [];

  /** `isDashedOnly`: the typed word starts with a dash. */
  constructor(readonly isDashedOnly: boolean) {}

  /** Whether a walker can offer all this together. */
  get suitsWalker(): boolean {
    // A shell would run commands one after the other, where the program runs them side by side.
    if (this.outputs.size > 1) return false;
    return this.joined.size === 0 || !overlaps(this.plain, [...this.joined.keys()]);
  }

  /** False if words under the same label are noted under another number, which one block cannot say. */
  addWords(outline: Extract<Outline, { kind: 'words' }>, offerer: PlacedSource): boolean {
    const { caseSensitive, seen, noSpace } = offerer;
    const label = labelOf(offerer);
    if (this.seen.has(label) && this.seen.get(label) !== seen) return false;
    this.seen.set(label, seen);
    const wanted = outline.candidates.filter(({ value }) => !this.isDashedOnly || value.startsWith('-'));
    const candidates = noSpace ? wanted.map((it) => ({ ...it, noSpace })) : wanted;
    this.words.push({ typed: '', prefix: '', candidates, keepOrder: outline.keepOrder, caseSensitive, label });
    return true;
  }
}

export function labelOf({ name }: PlacedSource): string {
  return name ?? 'commands';
}
