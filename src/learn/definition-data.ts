// Turns what was learnt into the data of a definition file. adapters/files/definition/commands.ts reads it back.
import { type Body, type BodyOption, namesOf, optionsBelow, subcommandsOf } from '../adapters/shared/body.js';
import { type DefaultableKey, DEFAULTABLE_KEYS } from '../adapters/files/definition/commands.js';
import { bothCases, negatedBy } from '../adapters/shared/spellings.js';
import { CONTROL, oneLine } from '../callback/display.js';
import { isOptionName, isShortName } from '../grammar/names.js';
import type { Source } from '../grammar/source.js';

type Mapping = Record<string, unknown>;
type Defaults = Partial<Record<DefaultableKey, boolean>>;

export interface DefinitionData extends Mapping {
  readonly optionDefaults?: Defaults;
  readonly options?: readonly Mapping[];
  readonly commands?: readonly DefinitionData[];
}

/** Leaves out all that says nothing. */
function tidy(mapping: Mapping): Mapping {
  const says = (value: unknown): boolean =>
    typeof value === 'object' ? Object.keys(value ?? {}).length > 0 : Boolean(value);
  return Object.fromEntries(Object.entries(mapping).filter(([, value]) => says(value)));
}

/** A program may have put anything where a text belongs. */
function summary(description: unknown): string {
  const [paragraph = ''] = typeof description === 'string' ? description.trim().split(/\n\s*\n/) : [];
  return oneLine(paragraph.replace(/(?<=\w\w\w|[)`'"])\.\s+[A-Z][^]*/, '.'));
}

function sourceData({ outline }: Source): unknown {
  if (outline.kind === 'union') return { anyOf: outline.parts.map(sourceData) };
  if (outline.kind === 'joined') return { list: outline.parts.map(sourceData)[0], separator: outline.separator };
  if (outline.kind === 'files' && outline.directoriesOnly) return 'directories';
  if (outline.kind !== 'words') return outline.kind === 'files' && outline.isLastResort ? 'filesIfNoneFits' : 'files';
  const words = outline.candidates.map(({ value }) => value).filter((word) => word !== '' && !CONTROL.test(word));
  return !words.length ? 'any' : outline.closed ? words : { suggest: words };
}

const isUsable = (name: string): boolean => isOptionName(name) && !CONTROL.test(name);

/** An option's value for each key that can have a default. Undefined where the key would make no difference. */
function defaultableKeysOf({
  names,
  otherNames = [],
  values,
  repeatable,
  standsApart,
  takesBoolean,
}: BodyOption): Record<DefaultableKey, boolean | undefined> {
  const respelt = names.flatMap(bothCases).filter((name) => !names.includes(name));
  return {
    repeatable: repeatable === true,
    standsApart: values.length ? standsApart === true : undefined,
    takesBoolean: values.length ? undefined : takesBoolean === true,
    greedy: values[0]?.variadic ? values[0].isGreedy === true : undefined,
    bothCases: respelt.length ? respelt.every((name) => otherNames.includes(name)) : undefined,
  };
}

/** The `--no-` form that a flag implies. */
function negationOf(
  { names: [name], values: own }: BodyOption,
  options: readonly BodyOption[],
): BodyOption | undefined {
  if (own.length) return undefined;
  return options.find(
    ({ names, isImplied, values }) => isImplied && !values.length && names[0] === `--no-${name.slice(2)}`,
  );
}

function optionData(
  option: BodyOption,
  negation: BodyOption | undefined,
  defaults: Defaults,
  inScope: ReadonlySet<string>,
): Mapping {
  const { otherNames = [], conflicts = [], values, lastResort } = option;
  const [name, ...more] = new Set(option.names);
  const short = more.find(isShortName);
  const keys = defaultableKeysOf(option);
  const known = [...option.names, ...(keys.bothCases ? option.names.flatMap(bothCases) : [])];
  const sources = values.map(({ source }) => sourceData(source));
  const implied = negatedBy(option.names);
  const data = tidy({
    name,
    short,
    aliases: more.filter((it) => it !== short),
    hiddenAliases: [...new Set(otherNames)].filter((it) => !known.includes(it) && isUsable(it)),
    ...(sources.length > 1 ? { values: sources } : { value: sources[0] }),
    optionalValue: values[0]?.optional,
    separator: option.separator,
    variadic: values[0]?.variadic,
    negatable: negation && (negation.hidden ? 'unlisted' : true),
    conflicts: [...new Set(conflicts)].filter((it) => !implied.includes(it) && isUsable(it) && inScope.has(it)),
    local: option.local,
    ...(lastResort ? { lastResort } : { hidden: option.hidden }),
  });
  const own = DEFAULTABLE_KEYS.filter((key) => (keys[key] ?? defaults[key] ?? false) !== (defaults[key] ?? false));
  return {
    ...data,
    ...Object.fromEntries(own.map((key) => [key, keys[key]])),
    ...tidy({ description: summary(option.description) }),
  };
}

/** `above` has the names of the options of the commands above. */
function bodyData(whole: Body, defaults: Defaults, above: readonly string[] = []): Mapping {
  const { options, positionals, commands, defaultCommand, passesThrough } = whole;
  const inScope = new Set([...above, ...namesOf(optionsBelow(whole))]);
  const implied = options.filter(({ isImplied }) => isImplied);
  const negations = new Map(options.map((option) => [option, negationOf(option, implied)]));
  const taken = new Set<string>();
  const folded = new Set(negations.values());
  return tidy({
    passesThrough,
    options: options
      .filter((option) => !folded.has(option))
      .flatMap((option) => {
        // A name belongs to the first option that has it. One that has lost its main name is not offered.
        const [name, ...more] = option.names.filter((it) => isUsable(it) && !taken.has(it));
        if (name === undefined) return [];
        const hidden = taken.has(option.names[0]) || option.hidden;
        for (const each of option.names) taken.add(each);
        return optionData({ ...option, names: [name, ...more], hidden }, negations.get(option), defaults, inScope);
      }),
    arguments: positionals.map(({ name, description, source, variadic }) =>
      tidy({
        name: oneLine(name) || 'argument',
        value: sourceData(source),
        variadic,
        description: summary(description),
      }),
    ),
    commands: subcommandsOf(whole).flatMap((command) => {
      const { description, hidden, body } = command;
      const [name, ...aliases] = (commands.includes(command) ? command.names : []).filter(
        (it) => it !== '' && !CONTROL.test(it),
      );
      const label = tidy({
        name,
        aliases,
        default: body === defaultCommand?.body,
        hidden,
        description: summary(description),
      });
      return label.name || label.default
        ? { ...label, ...bodyData(body as Body, defaults, [...above, ...namesOf(options)]) }
        : [];
    }),
  });
}

/** A key that most options have is said once, at the top. */
function commonKeysOf(body: Body): Defaults {
  const all = optionsBelow(body).map(defaultableKeysOf);
  const count = (key: DefaultableKey, value: boolean): number => all.filter((keys) => keys[key] === value).length;
  return tidy(Object.fromEntries(DEFAULTABLE_KEYS.map((key) => [key, count(key, true) > count(key, false)])));
}

/** No part of `body` may be lazy. */
export function definitionData(
  body: Body,
  attachesDashedValues = false,
  optionDefaults = commonKeysOf(body),
): DefinitionData {
  const data = bodyData(body, optionDefaults);
  // With neither key, the file would be read as one of rules.
  const form = data.commands || data.arguments ? {} : { arguments: [] };
  return { ...tidy({ optionDefaults, setsRestAside: body.setsRestAside, attachesDashedValues }), ...data, ...form };
}
