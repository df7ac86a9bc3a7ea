import { Cursor } from '../engine/cursor.js';
import { passesOn, type Site } from '../engine/graph.js';
import { link } from '../engine/link.js';
import { type Parsed, withOptionsOf } from '../engine/parsed.js';
import type { Arrival, Fault } from '../engine/thread.js';
import { Walk } from '../engine/walk.js';
import { MissingOptionError, NoMatchError } from '../grammar/errors.js';
import { limits } from '../grammar/limits.js';
import type { Path } from '../grammar/path.js';
import { isFallback, OWN_SHAPE, type RuleLike } from '../grammar/shape.js';
import { RuleMatch, type Runnable } from './match.js';
import { Run } from './run.js';

/** Thrown through a handler, to leave it at once from any depth of calls. */
class Jump extends Error {
  constructor(readonly to: 'nextRule' | 'lastRule') {
    super(`${to}() works only in a handler that a dispatcher is running`);
  }
}

/** Leaves the handler, and runs the next match. */
export function nextRule(): never {
  throw new Jump('nextRule');
}

/** Leaves the handler, and runs no further match. */
export function lastRule(): never {
  throw new Jump('lastRule');
}

export { NoMatchError };

interface Rewritten {
  /** The paths that led here. */
  readonly trail: readonly string[];
  readonly parsed: Parsed | undefined;
  readonly run: Run;
}

/** The rules that `rewrite` has made. */
export const rewrites = new WeakSet<object>();

const outcomeOf = new WeakMap<object, Outcome<Runnable>>();

/** The matches of one path. Nothing has run yet. */
export class Outcome<R extends Runnable> {
  readonly matches: readonly RuleMatch<R>[];
  readonly #root: RuleLike;
  readonly #start: Cursor;
  readonly #arrivals: readonly Arrival[];
  readonly #faults: readonly Fault[];
  readonly #trail: readonly string[];
  readonly #run: Run;

  /** @internal */
  constructor(root: RuleLike, path: Path, from?: Rewritten) {
    this.#root = root;
    this.#start = Cursor.at(path);
    this.#trail = from?.trail ?? [];
    this.#run = from?.run ?? new Run();
    const walk = Walk.of(link(root, this.#start.traits.argv), this.#start, from?.parsed);
    this.#faults = walk.faults;
    this.#arrivals = withoutLooseChains([...walk.arrivals.values()]);
    // `before` and `chain` read none of the path, yet their handlers want the options of the whole line.
    const line = this.#arrivals.find(({ place }) => !passesOn(place.site))?.thread.parsed;
    const whole = from?.parsed ? withOptionsOf(from.parsed, line) : line;
    this.matches = this.#arrivals.map(
      (it) => new RuleMatch<R>(it, passesOn(it.place.site) ? whole : from?.parsed, this.#run),
    );
    for (const match of this.matches) outcomeOf.set(match, this);
  }

  get hasMatches(): boolean {
    return this.matches.length > 0;
  }

  get firstMatch(): RuleMatch<R> | undefined {
    return this.matches[0];
  }

  /** @internal The first rule that takes the path, where `before` does not count. */
  get command(): RuleLike | undefined {
    return this.#arrivals.find(({ place }) => !passesOn(place.site))?.place.site.rule;
  }

  /** @internal */
  get isRefused(): boolean {
    return this.command === undefined;
  }

  /** @internal A rule other than a fallback takes the path. */
  get isKnown(): boolean {
    return !this.isRefused && !isFallback(this.command?.[OWN_SHAPE]());
  }

  /** @internal Says why. No TAB needs the wording, so it is loaded here. */
  async refuse(faults = this.#faults): Promise<never> {
    const { explainFaults } = await import('../engine/explain-faults.js');
    throw new NoMatchError(explainFaults(faults, this.#start));
  }

  /** @internal Runs it for a program. */
  async runAs(program: Pick<Run, 'name' | 'argumentsFor'>): Promise<unknown> {
    Object.assign(this.#run, program);
    return this.isRefused ? this.refuse() : this.run();
  }

  /** Runs the first match, and later ones for as long as handlers pass on. Rejects if there is no match. */
  async run(...args: unknown[]): Promise<unknown> {
    if (!this.hasMatches) return this.refuse();
    const commands = this.#arrivals.flatMap(({ place }, at) => (passesOn(place.site) ? [] : at));
    const skipped = new Set<number>();
    // A bad value must stop the line before a handler in front of the command has done anything.
    for (const at of commands) {
      try {
        const resolving = this.matches[at]?.resolveValues();
        if (resolving) await resolving;
        break;
      } catch (error) {
        if (!(error instanceof MissingOptionError) || at === commands.at(-1)) throw error;
        skipped.add(at);
      }
    }
    const command = this.matches[commands[skipped.size] ?? 0];
    for (const [index, { place }] of this.#arrivals.entries()) {
      const match = this.matches[index];
      if (!match || skipped.has(index)) continue;
      if (!passesOn(place.site)) this.#run.warnOfDeprecated(place.site, match.parsed, place.scope);
      // A rewrite's own line has yet to be accepted.
      const { argumentsFor } = this.#run;
      const given = argumentsFor && !rewrites.has(match.rule) ? await argumentsFor(command as never) : args;
      try {
        const result = await match.run(...given);
        if (!passesOn(place.site)) return result;
      } catch (error) {
        if (!(error instanceof Jump)) throw error;
        if (error.to === 'lastRule') return undefined;
      }
    }
    if (!commands.length || !commands.every((at) => isFallback(this.#arrivals[at]?.place.site.shape))) return undefined;
    // A fallback has declined the word, which is then as wrong as it would be without one.
    const graph = link(this.#root, this.#start.traits.argv, { hasFallbacks: false });
    return this.refuse(Walk.of(graph, this.#start).faults);
  }

  /** @internal Runs another path in place of a match, from the dispatcher that the match came from. */
  static async rewrite(match: RuleMatch<Runnable>, to: Path, args: readonly unknown[]): Promise<unknown> {
    const from = outcomeOf.get(match);
    if (!from) throw new Error('a rewrite runs only as a match of a dispatcher');
    const path = typeof to === 'object' && 'path' in to ? to : { path: to, metadata: match.metadata };
    const trail = [...from.#trail, stepName(from.#start)];
    const target = stepName(Cursor.at(path));
    if (trail.includes(target) || trail.length > limits.nesting) {
      const steps = trail.includes(target) ? [...trail, target] : [...trail.slice(0, 4), '...'];
      throw new Error(`rewrite cycle: ${steps.join(' -> ')}`);
    }
    return new Outcome(from.#root, path, { trail, parsed: match.parsed, run: from.#run }).run(...args);
  }
}

/** Metadata belongs to the name, since a rewrite may change it and nothing else. */
function stepName({ text, traits }: Cursor): string {
  const fields = Object.entries(traits.metadata).filter(([, value]) => typeof value === 'string');
  return `"${text}"${fields.map(([key, value]) => ` ${key}=${String(value)}`).join('')}`;
}

/** Drops each `chain` that no other rule under its prefix follows. */
function withoutLooseChains(arrivals: Arrival[]): Arrival[] {
  const followed = new Set<Site | undefined>();
  const retained = arrivals.reverse().filter(({ place: { site } }) => {
    if (passesOn(site) === 'if followed') return followed.has(site.parent);
    followed.add(undefined);
    for (let above = site.parent; above; above = above.parent) followed.add(above);
    return true;
  });
  return retained.reverse();
}
