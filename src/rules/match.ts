import { passesOn } from '../engine/graph.js';
import { argsOf, getterOf, oldestFirst, optionsOf, type Parsed, withOptionsOf } from '../engine/parsed.js';
import type { Arrival } from '../engine/thread.js';
import type { Arg } from '../grammar/arg.js';
import type { Getter } from '../grammar/getter.js';
import type { Option } from '../grammar/option.js';
import type { Metadata } from '../grammar/path.js';
import type { RuleLike } from '../grammar/shape.js';

/** A rule as its matches see it. `Rule` makes matches, so they cannot name it. */
export interface Runnable extends RuleLike {
  readonly payload: unknown;
  run(...args: unknown[]): unknown;
}

/**
 * Handlers keep things of their own on a match, under names that it did not have when they were written. So each member
 * that is added after the first release can be assigned, and is then an ordinary property.
 */
function defineOwn(match: object, key: string, value: unknown): void {
  Object.defineProperty(match, key, { value, writable: true, enumerable: true, configurable: true });
}

export class RuleMatch<R extends Runnable> {
  readonly rule: R;
  /** The value of an argument or option, typed from its declaration. */
  readonly get: Getter;
  /** @internal */
  readonly parsed: Parsed | undefined;
  readonly #arrival: Arrival;
  readonly #resolvedValues = new Map<Arg | Option, unknown>();
  readonly #run: object;
  #settling: Promise<void> | undefined;
  #options: Record<string, unknown> | undefined;
  #parent: RuleMatch<R> | undefined;

  /** @internal `around` holds options that were given outside of what the rule read. Matches of one `run` parse a value once. */
  constructor(arrival: Arrival, around: Parsed | undefined, run: object) {
    const { place, thread } = arrival;
    this.#arrival = arrival;
    this.#run = run;
    this.rule = place.site.rule as R;
    this.parsed = around ? withOptionsOf(around, thread.parsed) : thread.parsed;
    this.get = getterOf(this.parsed, place.scope.options, this.#resolvedValues);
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

  set payload(value: unknown) {
    defineOwn(this, 'payload', value);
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
    return parent && (this.#parent ??= new RuleMatch(parent, this.parsed, this.#run));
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
    return argsOf(this.parsed, this.#resolvedValues);
  }

  /** The options in scope that were given or have a fallback, by their main names in camel case. */
  get options(): Record<string, unknown> {
    return (this.#options ??= optionsOf(this.parsed, this.#arrival.place.scope.options, this.#resolvedValues));
  }

  set options(value: unknown) {
    defineOwn(this, 'options', value);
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

  /** Runs the rule's handler. It gives a promise where `env`, `defaultFrom`, `requires` or `parse` applies. */
  run(...args: unknown[]): unknown {
    const run = (): unknown => this.rule.run(this, ...args);
    const resolving = this.resolveValues();
    return resolving ? resolving.then(run) : run();
  }

  /** @internal Reads variables and parses values, or rejects with what is wrong. Undefined if there is nothing to do. */
  resolveValues(): Promise<void> | undefined {
    const { options, passed } = this.#arrival.place.scope;
    const owners = [...oldestFirst(this.parsed).map(({ owner }) => owner), ...options, ...passed];
    const hasWork = owners.some(
      (it) => it.parse ?? (it.kind === 'option' && (it.env ?? it.defaultFrom ?? it.requires)),
    );
    return hasWork ? (this.#settling ??= this.#settleWay()) : undefined;
  }

  async #settleWay(): Promise<void> {
    const { resolveValues } = await import('./resolve-values/index.js');
    const { place } = this.#arrival;
    // What passes on, as `before` does, is no command: a variable is judged by the command that has its option.
    await resolveValues(this.parsed, place.scope, this.#resolvedValues, {
      run: this.#run,
      judges: !passesOn(place.site),
    });
    this.#options = undefined;
    for (let above = this.parent; above; above = above.parent) {
      await resolveValues(above.parsed, above.#arrival.place.scope, above.#resolvedValues, {
        run: this.#run,
        judges: false,
      });
      above.#options = undefined;
    }
  }
}
