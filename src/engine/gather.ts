import { Asker } from './asker.js';
import type { Completion, TypedOffer } from './completion-result.js';
import type { Cursor } from './cursor.js';
import { expectationsAt, type SourceExpectation, typedWord } from './expectations.js';
import { Findings } from './findings.js';
import type { GatherSettings } from './gather-settings.js';
import { isHiddenDashes, type Node } from './graph.js';
import { LineValues } from './line-values.js';
import { OfferMaker } from './offer-maker.js';
import { offeredOptions } from './option-offers.js';
import { type Expectation, usedIn } from './thread.js';

/** Asks every source that could supply the last word, side by side. One that fails costs only its own candidates. */
export async function gather(root: Node, cursor: Cursor, settings: GatherSettings): Promise<Completion> {
  const { deadline, cwd, wordsAfterCursor = [] } = settings;
  const findings = new Findings();
  const expectations = await expectationsAt(root, cursor, deadline, (error) => findings.failed(error));

  const hasOptionsAfterCursor = wordsAfterCursor.some((word) => word.startsWith('-'));
  const afterCursor = hasOptionsAfterCursor ? await import('./after-cursor.js') : undefined;
  const valuesAt = (expectation: SourceExpectation): LineValues => {
    const parsed = afterCursor
      ? afterCursor.withOptionsAfterCursor(root, cursor, wordsAfterCursor, expectation)
      : expectation.thread.parsed;
    return new LineValues(parsed, expectation.place.scope, cwd);
  };

  const maker = new OfferMaker(findings, cursor, settings, new Asker(findings, cursor, settings, valuesAt));
  const offers = await Promise.all(expectations.flatMap((it) => (it.kind === 'option' ? [] : maker.offersFor(it))));
  findings.offers = [...offers, ...offersOfOptions(expectations)];
  findings.dropLastResorts();
  findings.refuseTooManyCandidates();
  return completionOf(findings, expectations);
}

/** Where a word may stand too, the names of options wait for a dash. */
function offersOfOptions(expectations: readonly Expectation[]): TypedOffer[] {
  const wordMayFollow = expectations.some(
    (it) => it.kind === 'text' || (it.kind === 'word' && !isHiddenDashes(it.node)),
  );
  return expectations.flatMap((expectation) => {
    if (expectation.kind !== 'option') return [];
    const typed = typedWord(expectation);
    if (wordMayFollow && !typed.startsWith('-')) return [];
    const { place, thread } = expectation;
    const candidates = offeredOptions(typed, place.scope, usedIn(place, thread));
    return { typed, prefix: '', candidates, caseSensitive: true, label: 'options' };
  });
}

function completionOf(
  { offers, paths, hints, errors, commandWords, wrapped, stops }: Findings,
  expectations: readonly Expectation[],
): Completion {
  const isAlive = expectations.length > 0;
  const optionScopes = expectations.flatMap(({ kind, place }) => (kind === 'option' ? place.scope : []));
  const isNarrowed = expectations.some(({ thread }) => thread.isNarrowed);
  return { offers, paths, hints, errors, commandWords, wrapped, stops, isAlive, optionScopes, isNarrowed };
}
