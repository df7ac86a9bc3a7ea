// Decides for each expectation who supplies its candidates: the definition, the shell, or code that must be asked.
import { isHere, type PathsOutline } from '../grammar/paths-outline.js';
import { WordSource } from '../grammar/plain-sources.js';
import { type Referable, referenceTo } from '../grammar/references.js';
import { fixedCandidates, isLive, partsOf, wrappedBy } from '../grammar/source-facts.js';
import { type Awaitable, type DescribedCandidate, NO_OFFER, type Offer, type Source } from '../grammar/source.js';
import type { Asker, Question } from './asker.js';
import type { TypedOffer } from './completion-result.js';
import type { Cursor } from './cursor.js';
import {
  hintFor,
  type Slot,
  slotOf,
  type SourceExpectation,
  takenWords,
  type TextExpectation,
  typedWord,
} from './expectations.js';
import type { Findings } from './findings.js';
import type { GatherSettings } from './gather-settings.js';
import { looksLikeOption } from './scope.js';
import { type Segment, segmentsOf } from './segments.js';
import { type Expectation, readsOptions } from './thread.js';

export class OfferMaker {
  /** All that these answers have is on offer already. */
  private readonly exhausted = new Set<Promise<Offer>>();

  constructor(
    private readonly findings: Findings,
    private readonly line: Cursor,
    private readonly settings: GatherSettings,
    private readonly asker: Asker,
  ) {}

  offersFor(expectation: SourceExpectation | TextExpectation): Promise<TypedOffer>[] {
    if (expectation.kind === 'text') return this.settings.isFixedOnly ? [] : [this.offerOfRule(expectation)];
    const slot = slotOf(expectation);
    return slot.hidden ? [] : this.offersOfSlot(slot, expectation);
  }

  private async offerOfRule(expectation: TextExpectation): Promise<TypedOffer> {
    const offer = await this.asker.askRule(expectation);
    const { caseSensitive } = expectation.place;
    return { ...offer, label: 'commands', typed: typedWord(expectation), caseSensitive };
  }

  /** One offer for each plain source that could supply the end of the typed word. */
  private offersOfSlot(slot: Slot, expectation: SourceExpectation): Promise<TypedOffer>[] {
    const { caseSensitive } = expectation.place;
    const { metadata, isAtShell } = this.line.traits;
    const typed = typedWord(expectation);
    const before = textBeforeValue(expectation);
    const value = typed.slice(before.length);
    const whole = wholeValue(slot, expectation);
    // A word like an option is none of a provider's values or files, and nobody who types one should wait for those.
    const isOption =
      expectation.kind === 'word' && isAmongOptions(expectation) && wrappedBy(whole.source) === undefined;
    const segments = isOption
      ? partsOf(whole.source).map((source) => ({ ...whole, source }))
      : segmentsOf(whole, value, { caseSensitive, metadata }, { stopsAtRefusedItem: !isAtShell });

    return segments.map(async (segment) => {
      const { source, prefix } = segment;
      const { outline } = source;
      const offer =
        isOption && !knowsOptions(source)
          ? dashedWordsOf(source)
          : await this.offerAt(segment, { word: value.slice(prefix.length), slot, expectation });
      return {
        prefix: before + prefix + offer.prefix,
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

  private offerAt(segment: Segment, question: Question): Awaitable<Offer> {
    const { source } = segment;
    const { outline } = source;
    const hint = hintFor(source, question.slot);
    if (hint !== undefined) this.findings.hints.push(hint);
    if (outline.kind === 'files' && this.shellLists(segment) && this.startsHere(outline, question.expectation)) {
      this.leaveToShell(outline, segment, question);
      return NO_OFFER;
    }

    this.noteStops(segment);
    if (source instanceof WordSource) return source.offer();
    if (this.settings.isFixedOnly && isLive(outline)) return NO_OFFER;
    if (outline.kind === 'command' && isWholeValue(segment)) {
      this.findings.commandWords ??= question.expectation.thread.cursor.remaining;
      this.findings.wrapped ??= outline.program;
    }
    return this.unlessOnOffer(this.asker.askSource(source, question), segment);
  }

  private shellLists(segment: Segment): boolean {
    const { shellListsPaths } = this.settings;
    return shellListsPaths === 'anywhere' || (shellListsPaths === 'whole' && isWholeValue(segment));
  }

  private startsHere({ from }: PathsOutline, expectation: SourceExpectation): boolean {
    if (typeof from !== 'object') return from === undefined;
    const folder = referenceTo(from as Referable);
    const values = this.asker.valuesAt(expectation);
    // `defaultFrom` is the author's code, so it runs where a provider would: under the deadline, with its failure shown.
    return values.supplierOf(folder) !== 'defaultFrom' && isHere(values.textsOf(folder).at(-1));
  }

  private leaveToShell(outline: PathsOutline, segment: Segment, { slot, expectation }: Question): void {
    this.findings.stopAt(segment.separators);
    if (this.settings.isFixedOnly) return;
    this.findings.paths.push({
      prefix: textBeforeValue(expectation) + segment.prefix,
      outline,
      label: slot.name ?? '',
      listed: segment.noSpace ? segment.taken : undefined,
    });
  }

  private noteStops({ source, separators }: Segment): void {
    const stops = stopsOf(source);
    if (stops === undefined) this.findings.stopAtAnyCharacter();
    else this.findings.stopAt(stops + separators);
  }

  /** Several rules may expect the same source, whose candidates are then offered once. */
  private unlessOnOffer(answer: Promise<Offer>, segment: Segment): Awaitable<Offer> {
    if (!isWholeValue(segment)) return answer;
    if (this.exhausted.has(answer)) return NO_OFFER;
    if (!segment.taken.length) this.exhausted.add(answer);
    return answer;
  }
}

/** The part of the typed word that names an option, such as `--env=`. */
function textBeforeValue(expectation: SourceExpectation): string {
  return expectation.kind === 'value' ? expectation.prefix : '';
}

function wholeValue(slot: Slot, expectation: SourceExpectation): Segment {
  const detached = expectation.kind === 'value' && expectation.prefix === '' ? expectation.value.detached : undefined;
  const taken = slot.distinct ? takenWords(expectation) : [];
  return { source: detached ?? slot.source, prefix: '', taken, noSpace: false, separators: '' };
}

/** It is no part of a pair or a list. */
function isWholeValue({ prefix, separators }: Segment): boolean {
  return prefix === '' && separators === '';
}

function knowsOptions({ outline }: Source): boolean {
  return outline.kind === 'rule' || 'hasOptions' in outline;
}

/** The characters at which a source starts to offer something else, or undefined if it may do so at any. */
function stopsOf({ outline }: Source): string | undefined {
  if (outline.kind === 'rule' || outline.kind === 'command') return undefined;
  if (outline.kind === 'provider') return outline.watched ? '' : undefined;
  return outline.kind === 'files' ? '/.' : '';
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
