import { argsOf, getterOf, optionsOf, type Parsed, withOptionsOf } from '../engine/parsed.js';
import type { Arrival } from '../engine/thread.js';
import type { Getter } from '../grammar/getter.js';
import type { Metadata } from '../grammar/path.js';
import type { RuleLike } from '../grammar/shape.js';

/** A rule as its matches see it. `Rule` makes matches, so they cannot name it. */
export interface Runnable extends RuleLike {
  readonly payload: unknown;
  run(...args: unknown[]): unknown;
}

export class RuleMatch<R extends Runnable> {
  readonly rule: R;
  /** The value of an argument or option, typed from its declaration. */
  readonly get: Getter;
  /** @internal */
  readonly parsed: Parsed | undefined;
  readonly #arrival: Arrival;
  #parent: RuleMatch<R> | undefined;

  /** @internal `around` holds options that were given outside of what the rule read. */
  constructor(arrival: Arrival, around?: Parsed) {
    const { place, thread } = arrival;
    this.#arrival = arrival;
    this.rule = place.site.rule as R;
    this.parsed = around ? withOptionsOf(around, thread.parsed) : thread.parsed;
    this.get = getterOf(this.parsed, place.scope.options);
  }

  /** The path that the rule was given. Under a prefix, that is the prefix's leftover. */
  get path(): string {
    return this.#arrival.thread.start.text;
  }

  get metadata(): Metadata {
    return this.#arrival.thread.start.traits.metadata;
  }

  get payload(): unknown {
    return this.rule.payload;
  }

  /** What a prefix rule did not read. */
  get leftover(): string {
    return this.rule.prefix ? this.#arrival.thread.cursor.text : '';
  }

  /** The leftover as words, with those of argv kept whole. */
  get leftoverWords(): string[] {
    const { place, thread } = this.#arrival;
    return this.rule.prefix ? thread.cursor.splitBy(place.delimiter).words : [];
  }

  /** The match of the prefix that the rule stands under. */
  get parent(): RuleMatch<R> | undefined {
    const { parent } = this.#arrival.thread;
    return parent && (this.#parent ??= new RuleMatch(parent, this.parsed));
  }

  get positionalCaptures(): (string | undefined)[] {
    const captures: (string | undefined)[] = [];
    for (let it = this.#arrival.thread.captured; it; it = it.earlier) captures.push(it.text);
    return captures.reverse();
  }

  get namedCaptures(): Record<string, string | undefined> {
    return { ...this.#arrival.thread.named };
  }

  /** Every `arg` by name, those of the prefixes included. */
  get args(): Record<string, unknown> {
    return argsOf(this.parsed);
  }

  /** The options in scope that were given or have a fallback, by their main names in camel case. */
  get options(): Record<string, unknown> {
    return optionsOf(this.parsed, this.#arrival.place.scope.options);
  }

  /** A positional capture, counted from 1, or from the end if the number is negative. */
  pos(position: number): string | undefined {
    return position ? this.positionalCaptures.at(position > 0 ? position - 1 : position) : undefined;
  }

  /** A regex's named group, or else the word that an `arg` of that name took. */
  named(key: string): string | undefined {
    const captures = this.namedCaptures;
    const value = Object.hasOwn(captures, key) ? captures[key] : this.get(key);
    return typeof value === 'string' ? value : undefined;
  }

  run(...args: unknown[]): unknown {
    return this.rule.run(this, ...args);
  }
}
