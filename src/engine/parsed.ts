import type { Arg } from '../grammar/arg.js';
import type { Getter } from '../grammar/getter.js';
import type { Option } from '../grammar/option.js';
import type { TokenGroup } from '../grammar/shape.js';
import { argsIn, isArg, isGroup } from '../grammar/token.js';

/** The values read from a line so far, newest first. Readings of the same line share their common past. */
export interface Parsed {
  readonly owner: Arg | Option;
  readonly value: unknown;
  /** The argument stands inside `many`. */
  readonly repeated: boolean;
  readonly earlier: Parsed | undefined;
}

function oldestFirst(parsed: Parsed | undefined): Parsed[] {
  const entries: Parsed[] = [];
  for (let entry = parsed; entry; entry = entry.earlier) entries.push(entry);
  return entries.reverse();
}

function optionValue(option: Option, values: unknown[]): unknown {
  const fallback = option.default;
  if (!option.values.length) {
    if (!values.length && fallback !== undefined) return fallback;
    return option.repeatable ? values.length : values.length > 0;
  }
  if (values.length) return option.repeatable ? values : values.at(-1);
  const read = (word: unknown): unknown =>
    typeof word === 'string' ? option.values[0]?.source.read(word, { caseSensitive: true, metadata: {} }) : word;
  return option.repeatable ? [fallback ?? []].flat().map(read) : read(fallback);
}

function valueOf(owner: Arg | Option, entries: readonly Parsed[]): unknown {
  const own = entries.filter((entry) => entry.owner === owner);
  const values = own.map((entry) => entry.value);
  if (owner.kind === 'option') return optionValue(owner, values);
  return own.at(-1)?.repeated ? values : values.at(-1);
}

/** `options` are those in scope, which have a value even when the line does not give them. */
export function getterOf(parsed: Parsed | undefined, options: readonly Option[]): Getter {
  return ((key: Arg | Option | TokenGroup | string): unknown => {
    const entries = oldestFirst(parsed);
    let owner = isGroup(key) ? argsIn(key)[0] : key;
    if (typeof owner === 'string') {
      const name = owner;
      const isNamed = (it: Arg | Option): boolean => (isArg(it) ? it.name === name : it.names.includes(name));
      owner = entries.findLast((entry) => isNamed(entry.owner))?.owner ?? options.find(isNamed);
    }
    return owner && valueOf(owner, entries);
  }) as Getter;
}

export function argsOf(parsed: Parsed | undefined): Record<string, unknown> {
  const entries = oldestFirst(parsed);
  const owners = [...new Set(entries.map((entry) => entry.owner))].filter(isArg);
  return Object.fromEntries(owners.map((owner) => [owner.name, valueOf(owner, entries)]));
}

/** `later` on top of those options of `earlier` that it does not give itself. */
export function withOptionsOf(earlier: Parsed | undefined, later: Parsed | undefined): Parsed | undefined {
  const own = oldestFirst(later);
  const given = new Set(own.map((entry) => entry.owner));
  const carried = oldestFirst(earlier).filter(({ owner }) => owner.kind === 'option' && !given.has(owner));
  return [...carried, ...own].reduce<Parsed | undefined>((past, entry) => ({ ...entry, earlier: past }), undefined);
}

export function hasValue(parsed: Parsed | undefined, option: Option): boolean {
  return oldestFirst(parsed).some((entry) => entry.owner === option);
}
