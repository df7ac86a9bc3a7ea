import { CONTROL, oneLine } from '../callback/display.js';
import type { Place } from '../engine/graph.js';
import { offeredSpelling } from '../engine/option-offers.js';
import { isFamily, type Scope } from '../engine/scope.js';
import { mayRepeat, type Option, type OptionValue } from '../grammar/option.js';
import { isDispensable } from './fingerprint.js';
import { type Blocks, UNSURE } from './table.js';

export interface OptionBlocks {
  readonly numbers: readonly number[];
  /** Which options they hold. */
  readonly holds: 'all' | 'shown' | 'none';
  /** The walker may offer their names. */
  readonly listable: boolean;
}

/** Makes the walker call back at any word with a dash. */
const NO_OPTIONS: OptionBlocks = { numbers: [], holds: 'none', listable: false };
const MOST_SCOPES = 32;

/** Gives the options that rule one out, as `obstacleTo` would find them, without trying every pair. */
function obstaclesAmong(options: readonly Option[]): (option: Option) => Option[] {
  const indexed = (namesOf: (option: Option) => readonly string[]): Map<string, Option[]> => {
    const index = new Map<string, Option[]>();
    for (const option of options)
      for (const name of namesOf(option)) index.set(name, [...(index.get(name) ?? []), option]);
    return index;
  };
  const bearers = indexed(({ names }) => names);
  const opponents = indexed(({ conflicts }) => conflicts ?? []);
  return (option) => {
    const { names, conflicts = [] } = option;
    const rivals = [
      ...conflicts.flatMap((name) => bearers.get(name) ?? []),
      ...names.flatMap((name) => opponents.get(name) ?? []),
    ];
    return [...new Set([option, ...rivals])].filter((other) => other !== option || !mayRepeat(option));
  };
}

function shownAs(name: string, option: Option): string {
  if (option.lastResort) return 'r';
  if (option.hidden) return 'h';
  return isFamily(name) ? 'n' : name === option.names[0] ? 'm' : 's';
}

/** Writes the options of states. Those that are inherited share their block with the state above. */
export class OptionCompiler {
  private readonly ids = new Map<Option, number>();
  private readonly layers = new Map<Option, number>();
  private readonly known = new Map<Scope, OptionBlocks>();

  /** `valueBlock` gives the block that says what one value of an option offers. */
  constructor(
    private readonly blocks: Blocks,
    private readonly unwatched: ReadonlySet<Option>,
    private readonly mostHidden: number,
    private readonly valueBlock: (
      option: Option,
      value: OptionValue,
      place: Pick<Place, 'scope' | 'caseSensitive'>,
    ) => number,
  ) {}

  /** A state has several scopes where rules with different options share their first words. */
  blocksFor(places: readonly Place[]): OptionBlocks {
    const scopes = [...new Set(places.map(({ scope }) => scope))];
    const caseSensitive = places.every((place) => place.caseSensitive);
    const isMixed = places.some((place) => place.caseSensitive !== caseSensitive);
    if (isMixed || scopes.length > MOST_SCOPES) return NO_OPTIONS;
    const [only] = scopes.length === 1 && caseSensitive ? scopes : [];
    const result = (only && this.known.get(only)) ?? this.write(scopes, caseSensitive);
    if (only) this.known.set(only, result);
    return result;
  }

  private idOf(option: Option): number {
    if (!this.ids.has(option)) this.ids.set(option, this.ids.size + 1);
    return this.ids.get(option) ?? 0;
  }

  private write(scopes: readonly Scope[], caseSensitive: boolean): OptionBlocks {
    const declared = [...new Set(scopes.flatMap(({ options }) => options))];
    const isCrowded = declared.filter(isDispensable).length > this.mostHidden;
    const isHeld = (option: Option): boolean => !isCrowded || !isDispensable(option);
    const all = declared.filter(isHeld);
    if (all.some((option) => this.unwatched.has(option))) return NO_OPTIONS;
    const named = scopes.toReversed().flatMap((scope) => [...scope.byName]);
    const byName = new Map(named.filter(([, option]) => isHeld(option)));

    // The walker would read such a name as an option and its value, and would not know such a value from a name.
    const isOdd = ([name, { separator = '=' }]: [string, Option]): boolean =>
      name.includes('=') || CONTROL.test(name) || separator !== '=';
    if ([...byName].some(isOdd)) return NO_OPTIONS;

    const obstaclesTo = obstaclesAmong(all);
    const [scope] = scopes;
    if (!scope) return NO_OPTIONS;
    const layer = this.layers.size;
    const texts = new Map<number, string[]>();
    let listable = true;
    for (const [name, option] of byName) {
      const owners = scopes.map((it) => it.byName.get(name));
      listable &&= option.hidden === true || offeredSpelling(name, option) === name;
      listable &&= owners.every((owner) => owner === undefined || owner === option);
      const obstacles = obstaclesTo(option).map((it) => this.idOf(it));
      const shown = shownAs(name, option);
      const value = owners.every((owner) => owner === option) ? this.valueOf(option, { scope, caseSensitive }) : UNSURE;
      const line = `\n${name}\t${shown} ${this.idOf(option)} ${value} ,${obstacles.join()},\t${oneLine(option.description ?? '')}`;
      const home = this.layers.get(option) ?? layer;
      this.layers.set(option, home);
      const lines = texts.get(home) ?? [];
      texts.set(home, lines);
      lines.push(line);
    }
    const numbers = [...texts.values()].map((lines) => this.blocks.add(lines.join('')));
    // With a list missing, the walker could take one of its names for a cluster.
    return numbers.includes(UNSURE) ? NO_OPTIONS : { numbers, holds: isCrowded ? 'shown' : 'all', listable };
  }

  /** A step for each word that follows. docs/table-form.md explains the letters. */
  private valueOf(option: Option, place: Pick<Place, 'scope' | 'caseSensitive'>): string {
    // A walker would go on leaving out the words of a list that has been given anew.
    if (option.isCommand === true || (option.isOverridable && option.values[0]?.variadic)) return String(UNSURE);
    if (option.takesBoolean) return 'b';
    const steps = option.values.flatMap((value, at) => {
      const block = this.valueBlock(option, value, place);
      const kind = option.separator !== undefined && at === 0 ? 'a' : value.optional ? 'o' : 'r';
      const first = option.standsApart && kind !== 'a' ? kind.toUpperCase() : kind;
      return value.variadic ? [`${first}${block}`, `${value.isGreedy ? 'M' : 'm'}${block}`] : `${first}${block}`;
    });
    // Without its block, a value would go by unnoted.
    return steps.some((step) => step.slice(1) === String(UNSURE)) ? String(UNSURE) : steps.join() || '-';
  }
}
