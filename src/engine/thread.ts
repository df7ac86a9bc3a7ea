import type { Option, OptionValue } from '../grammar/option.js';
import type { Cursor } from './cursor.js';
import type { Place, TextNode, WordNode } from './graph.js';
import type { Parsed } from './parsed.js';

export interface Captured {
  readonly text: string | undefined;
  readonly earlier: Captured | undefined;
}

/** One way of reading a path, as far as it has come. */
export interface Thread {
  /** Rules that do not resemble the typed word were passed over. */
  readonly isNarrowed?: boolean;
  readonly cursor: Cursor;
  readonly parsed: Parsed | undefined;
  readonly used: readonly Option[];
  /** `--` has been read. */
  readonly optionsEnded: boolean;
  /** Where the current rule began, and what it has captured since. */
  readonly start: Cursor;
  readonly captured: Captured | undefined;
  readonly named: Readonly<Record<string, string | undefined>> | undefined;
  readonly parent: Arrival | undefined;
}

/** A thread that came to the end of a rule or of a prefix. */
export interface Arrival {
  readonly place: Place;
  readonly thread: Thread;
}

/** What a thread could take as the word that is being typed. */
export type Expectation = Arrival &
  (
    | { readonly kind: 'word'; readonly node: WordNode }
    | { readonly kind: 'text'; readonly node: TextNode }
    | {
        readonly kind: 'value';
        readonly option: Option;
        readonly value: OptionValue;
        readonly prefix: string;
        /** An option could stand here instead. */
        readonly mayStop: boolean;
      }
    | { readonly kind: 'option' }
  );

/** Why a thread stopped. */
export type Fault = Arrival &
  (
    | { readonly kind: 'word'; readonly node: WordNode }
    | { readonly kind: 'text' | 'extra' }
    | {
        readonly kind: 'value';
        readonly option: Option;
        readonly value?: OptionValue;
        readonly word: string | undefined;
      }
    | { readonly kind: 'clash'; readonly option: Option; readonly other: Option }
    | { readonly kind: 'required'; readonly option: Option }
  );

export interface Listener {
  expect(expectation: Expectation): void;
  fault(fault: Fault): void;
}

export function readsOptions(place: Place, thread: Thread): boolean {
  return place.scope.syntax !== 'none' && !thread.optionsEnded;
}

/** The options on the line that are still in scope. */
export function usedIn({ scope }: Place, { used }: Thread): Option[] {
  return used.filter((option) => scope.options.includes(option));
}
