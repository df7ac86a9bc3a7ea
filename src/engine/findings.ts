import { reasonOf } from '../grammar/errors.js';
import { limits } from '../grammar/limits.js';
import { NO_OFFER, type Offer } from '../grammar/source.js';
import { matching, type PathsOffer, type TypedOffer } from './completion-result.js';

/** The parts of a `Completion` that grow while the sources answer. */
export class Findings {
  offers: TypedOffer[] = [];
  paths: PathsOffer[] = [];
  readonly hints: string[] = [];
  readonly errors: unknown[] = [];
  commandWords: number | undefined;
  wrapped: string | undefined;
  stops: string | undefined = '';

  /** The answer no longer holds once one of these characters is typed. */
  stopAt(characters: string): void {
    if (this.stops !== undefined) this.stops += characters;
  }

  /** The answer no longer holds once anything more is typed. */
  stopAtAnyCharacter(): void {
    this.stops = undefined;
  }

  /** Notes a failure, and gives the offer that stands in for the one that has failed. */
  failed(error: unknown, name?: string): Offer {
    this.errors.push(error);
    this.hints.push(name === undefined ? reasonOf(error) : `${name}: ${reasonOf(error)}`);
    this.stopAtAnyCharacter();
    return NO_OFFER;
  }

  /** Takes out the paths that wait until no word fits, if one does. */
  dropLastResorts(): void {
    const { offers, paths } = this;
    const hasAny = offers.some(({ isLastResort }) => isLastResort) || paths.some(({ outline }) => outline.isLastResort);
    if (!hasAny || !offers.some((offer) => !offer.isLastResort && matching(offer).length)) return;
    this.offers = offers.filter(({ isLastResort }) => !isLastResort);
    this.paths = paths.filter(({ outline }) => !outline.isLastResort);
    // More of the word may bring back what was dropped.
    this.stopAtAnyCharacter();
  }

  refuseTooManyCandidates(): void {
    const count = this.offers.reduce((sum, { candidates }) => sum + candidates.length, 0);
    if (count <= limits.candidates) return;
    this.offers = [];
    this.failed(new RangeError(`more than ${limits.candidates} candidates`));
  }
}
