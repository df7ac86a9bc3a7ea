import { startsAs } from '../grammar/letter-case.js';
import type { PathsOutline } from '../grammar/paths-outline.js';
import type { Offer } from '../grammar/source.js';
import type { Scope } from './scope.js';

export interface TypedOffer extends Offer {
  /** The whole word that is being typed. Rules with different delimiters differ on where it starts. */
  readonly typed: string;
  readonly caseSensitive: boolean;
  /** What the candidates are: `commands`, `options`, or the name of an argument or of an option's value. */
  readonly label: string;
  readonly arePaths?: boolean | undefined;
  readonly isLastResort?: boolean | undefined;
}

/** Paths belong after `prefix`, and are left to the shell. */
export interface PathsOffer {
  readonly prefix: string;
  readonly outline: PathsOutline;
  readonly label: string;
  /** If they are items of a list, which get no space: the paths that it has already. */
  readonly listed?: readonly string[] | undefined;
}

/** All that can stand where the cursor is, not yet filtered by what has been typed. */
export interface Completion {
  readonly offers: TypedOffer[];
  readonly paths: PathsOffer[];
  readonly hints: string[];
  readonly errors: unknown[];
  /** Anything at all could follow the finished words. */
  readonly isAlive: boolean;
  /** The scopes in which the word could be the name of an option. */
  readonly optionScopes: readonly Scope[];
  /** The last so many words are another command's line. */
  readonly commandWords?: number | undefined;
  /** The program that those words are for, if the line does not name it. */
  readonly wrapped?: string | undefined;
  /** This holds as more of the word is typed, up to one of these characters. Undefined if code has seen the word. */
  readonly stops?: string | undefined;
  /** There are so many commands that only those which resemble the typed word were looked at. */
  readonly isNarrowed: boolean;
}

export function matching({ typed, prefix, candidates, caseSensitive }: TypedOffer): Offer['candidates'] {
  const start = typed.slice(prefix.length);
  return candidates.filter(({ value }) => startsAs(value, start, caseSensitive));
}
