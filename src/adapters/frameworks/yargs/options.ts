import type { OptionValue } from '../../../grammar/option.js';
import { ANY_WORD, WordSource } from '../../../grammar/plain-sources.js';
import type { Source } from '../../../grammar/source.js';
import { files } from '../../../values/files.js';
import type { BodyOption } from '../../shared/body.js';
import { bothCases, dashed, longFirst, negatedBy, withNegated, withNegation } from '../../shared/spellings.js';
import { type Configuration, declaredKeys, innerOf, type Instance } from './instance.js';

/** All that yargs knows of a key and its aliases, which it keeps in a dozen separate tables. */
export interface Declared {
  readonly keys: readonly string[];
  readonly type?: 'boolean' | 'count' | 'number' | 'string' | undefined;
  readonly description?: string | undefined;
  readonly choices?: readonly unknown[] | undefined;
  readonly defaultValue?: unknown;
  readonly narg?: number | undefined;
  readonly array?: true | undefined;
  readonly hidden?: true | undefined;
  readonly local?: true | undefined;
  readonly conflicts?: readonly string[] | undefined;
}

const TYPES = ['count', 'boolean', 'number', 'string'] as const;

/** The spellings that yargs takes for a key or a name. */
export function spellingsOf(key: string, configuration: Configuration): string[] {
  return configuration['camel-case-expansion'] === false ? [key] : bothCases(key);
}

/** What the instance declares. A builder may add one thing to an inherited option, which keeps the rest. */
export function readDeclared(cli: Instance, inherited: readonly Declared[]): Declared[] {
  const hints = cli.getOptions();
  const inner = innerOf(cli);
  const configuration = inner.getParserConfiguration();
  const descriptions = inner.getUsageInstance().getDescriptions();
  const conflicting = inner.getValidationInstance().getConflicting();
  const own = <T>(table: Record<string, T>, key: string): T | undefined =>
    Object.hasOwn(table, key) ? table[key] : undefined;

  const families = new Map<string, Set<string>>();
  for (const key of declaredKeys(cli)) {
    const twins = spellingsOf(key, configuration).filter((other) => other !== key && families.has(other));
    const members = [...twins, key, ...(own(hints.alias, key) ?? [])];
    const family = new Set(members.flatMap((member) => [...(families.get(member) ?? [member])]));
    for (const member of family) families.set(member, family);
  }
  const inheritedByKey = new Map(inherited.toReversed().flatMap((it) => it.keys.map((key) => [key, it] as const)));
  const sets = new Map<readonly string[], Set<string>>();
  const setOf = (list: readonly string[]): Set<string> =>
    sets.get(list) ?? sets.set(list, new Set(list)).get(list) ?? new Set();
  return Array.from(new Set(families.values()), (family) => {
    const spellings = [...family].flatMap((key) => spellingsOf(key, configuration));
    const above = spellings.map((key) => inheritedByKey.get(key)).find(Boolean);
    const keys = [...new Set([...(above?.keys ?? []), ...family])];
    const first = <T>(table: Record<string, T>): T | undefined =>
      keys.map((key) => own(table, key)).find((it) => it !== undefined);
    const has = (list: readonly string[]): true | undefined => keys.some((key) => setOf(list).has(key)) || undefined;
    const found: Declared = {
      keys,
      type: TYPES.find((type) => has(hints[type])) ?? (has(hints.normalize) && 'string'),
      description: first(descriptions)?.replace('__yargsString__:', ''),
      choices: first(hints.choices),
      defaultValue: first(hints.default),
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
  return declared?.type === 'number' || typeof declared?.defaultValue === 'number' ? ANY_WORD : files();
}

function isBoolean({ type, defaultValue, choices, narg }: Declared): boolean {
  return (
    type === 'boolean' || (type === undefined && !choices && narg === undefined && typeof defaultValue === 'boolean')
  );
}

function valuesOf(declared: Declared, configuration: Configuration): OptionValue[] {
  const { type, narg, array, choices } = declared;
  if (isBoolean(declared) || type === 'count' || narg === 0) return [];
  const source = sourceOf(declared);
  if (narg) return Array.from({ length: narg }, () => ({ source }));
  // yargs takes no option for a value. A value is then missing, which only choices and `requiresArg` mind.
  const optional = narg === undefined && (!choices || array);
  const variadic = array && configuration['greedy-arrays'] !== false;
  return [{ source, optional, variadic, isGreedy: variadic }];
}

/** The option, and for a boolean its `--no-` form. That is listed only where it changes the default. */
export function optionsOf(declared: Declared, configuration: Configuration): BodyOption[] {
  const { keys, description, hidden, local, type, array, defaultValue, conflicts = [] } = declared;
  const spell = (key: string): string[] => spellingsOf(key, configuration).map(dashed);
  // Of two spellings that are both declared, the first is listed.
  const listed = keys.filter((key, at) => !keys.slice(0, at).some((earlier) => spell(earlier).includes(dashed(key))));
  const names = longFirst(listed.map(dashed));
  const option: BodyOption = {
    kind: 'option',
    names,
    otherNames: keys.flatMap(spell),
    values: valuesOf(declared, configuration),
    standsApart: true,
    takesBoolean: isBoolean(declared) || type === 'count',
    description,
    hidden,
    local,
    repeatable: array === true || type === 'count',
    conflicts: [...withNegated(conflicts.flatMap(spell)), ...negatedBy(names)],
  };
  if (!isBoolean(declared) || configuration['boolean-negation'] === false) return [option];
  const prefix = configuration['negation-prefix'] as string | undefined;
  return withNegation(option, { listed: defaultValue === true, prefix });
}
