import type { Option, OptionValue } from '../../grammar/option.js';
import { ANY_WORD, WordSource } from '../../grammar/plain-sources.js';
import type { Source } from '../../grammar/source.js';
import { files } from '../../values/files.js';
import { declaredKeys, type Instance } from './instance.js';

/** All that yargs knows of a key and its aliases, which it keeps in a dozen separate tables. */
export interface Declared {
  readonly keys: readonly string[];
  readonly type?: 'boolean' | 'count' | 'number' | 'string' | undefined;
  readonly description?: string | undefined;
  readonly choices?: readonly unknown[] | undefined;
  readonly fallback?: unknown;
  readonly narg?: number | undefined;
  readonly array?: true | undefined;
  readonly hidden?: true | undefined;
  readonly local?: true | undefined;
  readonly conflicts?: readonly string[] | undefined;
}

const TYPES = ['count', 'boolean', 'number', 'string'] as const;

/** What the instance declares. A builder may add one thing to an inherited option, which keeps the rest. */
export function readDeclared(cli: Instance, inherited: readonly Declared[]): Declared[] {
  const hints = cli.getOptions();
  const inner = cli.getInternalMethods();
  const descriptions = inner.getUsageInstance().getDescriptions();
  const conflicting = inner.getValidationInstance().getConflicting();
  const own = <T>(table: Record<string, T>, key: string): T | undefined =>
    Object.hasOwn(table, key) ? table[key] : undefined;

  const families = new Map<string, Set<string>>();
  for (const key of declaredKeys(cli)) {
    const members = [key, ...(own(hints.alias, key) ?? [])];
    const family = new Set(members.flatMap((member) => [...(families.get(member) ?? [member])]));
    for (const member of family) families.set(member, family);
  }
  return Array.from(new Set(families.values()), (family) => {
    const above = inherited.find((it) => it.keys.some((key) => family.has(key)));
    const keys = [...new Set([...(above?.keys ?? []), ...family])];
    const first = <T>(table: Record<string, T>): T | undefined =>
      keys.map((key) => own(table, key)).find((it) => it !== undefined);
    const has = (list: readonly string[]): true | undefined => keys.some((key) => list.includes(key)) || undefined;
    const found: Declared = {
      keys,
      type: TYPES.find((type) => has(hints[type])) ?? (has(hints.normalize) && 'string'),
      description: first(descriptions)?.replace('__yargsString__:', ''),
      choices: first(hints.choices),
      fallback: first(hints.default),
      narg: first(hints.narg),
      array: has(hints.array),
      hidden: has(hints.hiddenOptions),
      local: has(hints.local),
      conflicts: first(conflicting)?.filter((key) => key !== undefined),
    };
    return { ...above, ...Object.fromEntries(Object.entries(found).filter(([, value]) => value !== undefined)), keys };
  });
}

export function sourceOf(declared: Declared | undefined): Source {
  const words = declared?.choices?.filter((choice) => choice !== undefined).map(String);
  if (words) return new WordSource(words, true);
  return declared?.type === 'number' || typeof declared?.fallback === 'number' ? ANY_WORD : files();
}

function dashed(key: string): string {
  return key.length === 1 ? `-${key}` : `--${key}`;
}

function isBoolean({ type, fallback, choices, narg }: Declared): boolean {
  return type === 'boolean' || (type === undefined && !choices && narg === undefined && typeof fallback === 'boolean');
}

function valuesOf(declared: Declared, configuration: Record<string, unknown>): OptionValue[] {
  const { type, narg, array, choices, fallback } = declared;
  if (isBoolean(declared) || type === 'count' || narg === 0) return [];
  const source = sourceOf(declared);
  if (narg) return Array.from({ length: narg }, () => ({ source }));
  // With nothing said of it, an option takes the next word if there is one.
  const optional = [type, narg, array, choices, fallback].every((it) => it === undefined);
  return [{ source, optional, variadic: array && configuration['greedy-arrays'] !== false }];
}

/** The option, and for a boolean its `--no-` form. That is listed only where it changes the default. */
export function optionsOf(declared: Declared, configuration: Record<string, unknown>): Option[] {
  const { keys, description, hidden, local, type, array, fallback } = declared;
  const [name = '', ...more] = keys.toSorted((a, b) => Number(a.length === 1) - Number(b.length === 1)).map(dashed);
  const conflicts = declared.conflicts?.map(dashed);
  const repeatable = array === true || type === 'count';
  const values = valuesOf(declared, configuration);
  const option: Option = {
    kind: 'option',
    names: [name, ...more],
    values,
    description,
    hidden,
    local,
    repeatable,
    conflicts,
  };
  const negates =
    isBoolean(declared) && configuration['boolean-negation'] !== false && /^--(?!no-|help$|version$)/.test(name);
  if (!negates) return [option];
  const prefix = typeof configuration['negation-prefix'] === 'string' ? configuration['negation-prefix'] : 'no-';
  const shy = fallback !== true;
  return [
    option,
    { ...option, names: [`--${prefix}${name.slice(2)}`], hidden: hidden ?? shy, lastResort: shy && !hidden },
  ];
}
