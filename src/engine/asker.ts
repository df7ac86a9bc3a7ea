// Runs the code of sources and rules for one request: under the deadline, and no more often than is needed.
import { fold } from '../grammar/letter-case.js';
import { type Awaitable, NO_OFFER, type Offer, type ProviderContext, type Source } from '../grammar/source.js';
import type { Cursor } from './cursor.js';
import { type Slot, type SourceExpectation, type TextExpectation, typedWord } from './expectations.js';
import type { Findings } from './findings.js';
import type { GatherSettings } from './gather-settings.js';
import type { LineValues } from './line-values.js';
import { resolved } from './variables.js';

/** What a source is asked about, and where. */
export interface Question {
  /** What has been typed of the value. */
  readonly word: string;
  readonly slot: Slot;
  readonly expectation: SourceExpectation;
}

export class Asker {
  /** By source, and then by the word that it was asked about. */
  private readonly answers = new Map<Source, Map<string, Promise<Offer>>>();

  /** `valuesAt` gives what the line says of its arguments and options, for a provider's `get`. */
  constructor(
    private readonly findings: Findings,
    private readonly line: Cursor,
    private readonly settings: GatherSettings,
    readonly valuesAt: (expectation: SourceExpectation) => LineValues,
  ) {}

  /** A source that is asked about the same word again gives the very same promise. */
  askSource(source: Source, question: Question): Promise<Offer> {
    const known = this.answers.get(source) ?? new Map<string, Promise<Offer>>();
    const answer = known.get(question.word) ?? this.runInTime(source, question);
    this.answers.set(source, known.set(question.word, answer));
    return answer;
  }

  /** A rule with code of its own sees the whole path, so its answer serves no other word. */
  askRule(expectation: TextExpectation): Promise<Offer> {
    this.findings.stopAtAnyCharacter();
    return this.settings.deadline
      .run(() => offerOfText(expectation))
      .catch((error: unknown) => this.findings.failed(error));
  }

  private async runInTime(source: Source, question: Question): Promise<Offer> {
    const { deadline, onProvider, watcher } = this.settings;
    const { name } = question.slot;
    const start = Date.now();
    const offer = await deadline
      .run(() => this.run(source, question))
      .catch((error: unknown) => this.findings.failed(watcher?.excuseFor(source) ?? error, name));
    if (source.outline.kind === 'provider') onProvider?.(name ?? '', Date.now() - start, offer.candidates.length);
    return offer;
  }

  private run(source: Source, question: Question): Awaitable<Offer> {
    const { line, settings } = this;
    const { caseSensitive } = question.expectation.place;
    const context = this.contextOf(question);
    const watched = settings.watcher?.contextFor(source, context) ?? context;
    const reading = { caseSensitive, metadata: line.traits.metadata, line: line.words };
    return source.offer?.(question.word, watched, reading) ?? NO_OFFER;
  }

  private contextOf({ word, expectation }: Question): ProviderContext {
    const { findings, settings } = this;
    const values = this.valuesAt(expectation);
    return {
      get word() {
        findings.stopAtAnyCharacter();
        return word;
      },
      get: values.getter,
      textsOf: (reference) => values.textsOf(reference),
      originOf: (reference) => ({
        variable: resolved(reference, expectation.place.scope).env,
        isComputed: values.supplierOf(reference) === 'defaultFrom',
      }),
      get signal() {
        return settings.deadline.signal;
      },
      get cwd() {
        return settings.cwd ?? process.cwd();
      },
    };
  }
}

/** A rule answers with whole paths, of which the finished words are cut off again. */
async function offerOfText(expectation: TextExpectation): Promise<Offer> {
  const { cursor } = expectation.thread;
  const { caseSensitive } = expectation.place;
  const { text } = cursor;
  const head = fold(text.slice(0, text.length - typedWord(expectation).length), caseSensitive);
  const paths = (await expectation.node.matcher.complete?.(cursor)) ?? [];
  const own = paths.filter((path) => fold(path, caseSensitive).startsWith(head));
  return { prefix: '', candidates: own.map((path) => ({ value: path.slice(head.length) })) };
}
