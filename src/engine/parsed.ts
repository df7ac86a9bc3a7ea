import type { Arg } from '../grammar/arg.js';
import type { Getter } from '../grammar/getter.js';
import { collects, type Option } from '../grammar/option.js';
import type { TokenGroup } from '../grammar/shape.js';
import { AS_WRITTEN } from '../grammar/source.js';
import { argsIn, isArg, isGroup } from '../grammar/token.js';

/** The values read from a line so far, newest first. Readings of the same line share their common past. */
export interface Parsed {
  readonly owner: Arg | Option;
  readonly value: unknown;
  /** As it stands on the line. A flag has none, nor has a word that the shell has yet to expand. */
  readonly word?: string | undefined;
  /** The same, where a word that has yet to be expanded stands for what is known of it. */
  readonly text?: string | undefined;
  /** Its source would not take the word, which a TAB lets pass. It has no value. */
  readonly isRefused?: boolean;
  /** The argument stands inside `many`. */
  readonly repeated: boolean;
  readonly earlier: Parsed | undefined;
}

/** Values that stand in place of what the line says: those of `env` and `defaultFrom`, and what `parse` made. */
export type ResolvedValues = Pick<ReadonlyMap<Arg | Option, unknown>, 'has' | 'get'>;

export function oldestFirst(parsed: Parsed | undefined): Parsed[] {
  const entries: Parsed[] = [];
  for (let entry = parsed; entry; entry = entry.earlier) entries.push(entry);
  return entries.reverse();
}

/** A default or a preset. Its text is read as it would be on the line, and anything else is a value already. */
export function readGiven({ values, isTuple }: Option, given: unknown): unknown {
  const read = (word: unknown, at = 0): unknown =>
    typeof word === 'string' ? values[at]?.source.read(word, AS_WRITTEN) : word;
  return isTuple && Array.isArray(given) ? given.map(read) : read(given);
}

/** `values` holds one item for each word that the option took, or for each use of a flag. */
export function optionValue(option: Option, values: unknown[]): unknown {
  const {
    default: defaultValue,
    isTuple,
    values: { length },
  } = option;
  if (!length) {
    if (!values.length && defaultValue !== undefined) return defaultValue;
    return option.repeatable ? values.length : values.at(-1) === true;
  }
  const items = isTuple ? values.flatMap((_, at) => (at % length ? [] : [values.slice(at, at + length)])) : values;
  if (!collects(option)) return items.length ? items.at(-1) : readGiven(option, defaultValue);
  return items.length ? items : [defaultValue ?? []].flat().map((each) => readGiven(option, each));
}

export function valueOf(owner: Arg | Option, entries: readonly Parsed[], resolvedValues?: ResolvedValues): unknown {
  if (resolvedValues?.has(owner)) return resolvedValues.get(owner);
  const own = entries.filter((entry) => entry.owner === owner && !entry.isRefused);
  const values = own.map((entry) => entry.value);
  if (owner.kind === 'option') return optionValue(owner, values);
  return own.at(-1)?.repeated ? values : values.at(-1);
}

/** `options` are those in scope, which have a value even when the line does not give them. */
export function getterOf(
  parsed: Parsed | undefined,
  options: readonly Option[],
  resolvedValues?: ResolvedValues,
): Getter {
  return ((key: Arg | Option | TokenGroup | string): unknown => {
    const entries = oldestFirst(parsed);
    let owner = isGroup(key) ? argsIn(key)[0] : key;
    if (typeof owner === 'string') {
      const name = owner;
      const isNamed = (it: Arg | Option): boolean => (isArg(it) ? it.name === name : it.names.includes(name));
      const inScope = options.find(isNamed);
      // An inner option may have taken the name from one that was given earlier.
      const isMeant = (it: Arg | Option): boolean =>
        isNamed(it) &&
        (isArg(it) ||
          !inScope ||
          (it.twinOf ?? it).names[0] === (inScope.twinOf ?? inScope).names[0] ||
          !options.includes(it));
      owner = entries.findLast((entry) => isMeant(entry.owner))?.owner ?? inScope;
      const flag = owner?.kind === 'option' ? owner.negates : undefined;
      if (flag) return entries.some((entry) => entry.owner === flag && entry.value === false);
    }
    return owner && valueOf(owner, entries, resolvedValues);
  }) as Getter;
}

export function argsOf(parsed: Parsed | undefined, resolvedValues: ResolvedValues): Record<string, unknown> {
  const entries = oldestFirst(parsed);
  const owners = [...new Set(entries.map((entry) => entry.owner))].filter(isArg);
  return Object.fromEntries(owners.map((owner) => [owner.name, valueOf(owner, entries, resolvedValues)]));
}

/** `later` on top of those options of `earlier` that it does not give itself. */
export function withOptionsOf(earlier: Parsed | undefined, later: Parsed | undefined): Parsed | undefined {
  const own = oldestFirst(later);
  const given = new Set(own.map((entry) => entry.owner));
  const carried = oldestFirst(earlier).filter(({ owner }) => owner.kind === 'option' && !given.has(owner));
  return chained([...carried, ...own]);
}

export function chained(entries: readonly Parsed[]): Parsed | undefined {
  return entries.reduce<Parsed | undefined>((past, entry) => ({ ...entry, earlier: past }), undefined);
}

/** Those of `options` that have a value from the line or from their defaults, by their main names in camel case. */
export function optionsOf(
  parsed: Parsed | undefined,
  options: readonly Option[],
  resolvedValues: ResolvedValues,
): Record<string, unknown> {
  const entries = oldestFirst(parsed);
  const given = new Set(entries.map((entry) => entry.owner));
  const innermost = new Map<string, Option>();
  for (const option of options) if (!innermost.has(option.names[0])) innermost.set(option.names[0], option);
  return Object.fromEntries(
    [...innermost]
      .filter(([, option]) => given.has(option) || resolvedValues.has(option) || option.default !== undefined)
      .map(([name, option]) => [camelCase(name), valueOf(option, entries, resolvedValues)]),
  );
}

function camelCase(name: string): string {
  return name.replace(/^-+/, '').replace(/-+(.)/gu, (_, letter: string) => letter.toUpperCase());
}
