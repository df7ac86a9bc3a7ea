// The form of a definition file that describes a program command by command, in the terms of the framework adapters.
import { isOptionName } from '../../../grammar/names.js';
import { toSource } from '../../../grammar/plain-sources.js';
import type { Source } from '../../../grammar/source.js';
import { DeclaredOption } from '../../../rules/option.js';
import { files } from '../../../values/files.js';
import type { Body, BodyOption, Positional, Subcommand } from '../../shared/body.js';
import { bothCases, negatedBy, withNegation } from '../../shared/spellings.js';
import { type Data, Mistake } from './data.js';
import { deprecation, Fields, flag, isList, items, placed, repetition, text, texts } from './fields.js';
import { OPTION_KEYS, readSettings } from './options.js';
import type { Written } from './slips.js';
import { deeper, type Mentions, readSource } from './sources.js';

/** The keys of an option that `optionDefaults` can set for all. Each holds only where it can apply. */
export const DEFAULTABLE_KEYS = ['repeatable', 'standsApart', 'takesBoolean', 'greedy', 'bothCases'] as const;
export type DefaultableKey = (typeof DEFAULTABLE_KEYS)[number];

/** The keys of an option: those of both forms, and those that only this one has. */
const ALL_OPTION_KEYS = [
  ...new Set([...OPTION_KEYS, 'hiddenAliases', 'optionalValue', 'separator', 'lastResort', ...DEFAULTABLE_KEYS]),
];
export const BODY_KEYS = ['options', 'arguments', 'commands', 'passesThrough'];
const COMMAND_KEYS = ['name', 'aliases', 'description', 'hidden', 'deprecated', 'default', ...BODY_KEYS];
/** The keys that only a file of this form has. */
export const PARSER_KEYS = ['optionDefaults', 'setsRestAside', 'attachesDashedValues'];

function optionName(data: Data): string {
  const name = text(data);
  if (isOptionName(name)) return name;
  throw new Mistake(
    data.at,
    `the name of an option starts with "-" and has no space or "=", unlike ${JSON.stringify(name)}`,
  );
}

function optionNames(data: Data): string[] {
  return (isList(data.value) ? data.value : [data]).map(optionName);
}

export class CommandReader {
  readonly written = new Map<BodyOption, Written>();
  private readonly defaults: Fields | undefined;
  private readonly setsRestAside: boolean | undefined;

  /** `holders` gets the names of the arguments, and of the options that take a value. */
  constructor(
    file: Fields,
    private readonly mentions: Mentions,
    private readonly holders: Set<string>,
  ) {
    this.defaults = file.optional('optionDefaults', (data) => new Fields(data, DEFAULTABLE_KEYS));
    this.setsRestAside = file.optional('setsRestAside', flag);
  }

  private readonly source = (data: Data): Source =>
    placed(data, () => toSource(readSource(data, this.mentions), 'value'));

  body(fields: Fields, depth: number): Body {
    const each = <T>(key: string, read: (data: Data) => T): T[] => fields.optional(key, items)?.map(read) ?? [];
    const commands = each('commands', (data) => this.command(data, deeper(data, depth)));
    return {
      options: each('options', (data) => this.option(data)).flat(),
      positionals: each('arguments', (data) => this.positional(data)),
      commands: commands.filter(({ names }) => names.length),
      defaultCommand: commands.findLast(({ isDefault }) => isDefault),
      passesThrough: fields.optional('passesThrough', flag),
      setsRestAside: this.setsRestAside,
    };
  }

  private command(data: Data, depth: number): Subcommand & { readonly isDefault: boolean | undefined } {
    const fields = new Fields(data, COMMAND_KEYS);
    const isDefault = fields.optional('default', flag);
    const name = isDefault ? fields.optional('name', text) : fields.required('name', text);
    return {
      names: [...(name === undefined ? [] : [name]), ...(fields.optional('aliases', texts) ?? [])],
      description: fields.optional('description', text),
      hidden: fields.optional('deprecated', deprecation) ? true : fields.optional('hidden', flag),
      body: this.body(fields, depth),
      isDefault,
    };
  }

  private positional(data: Data): Positional {
    const fields = new Fields(data, ['name', 'description', 'value', 'variadic']);
    const name = fields.required('name', text);
    this.holders.add(name);
    return {
      name,
      description: fields.optional('description', text),
      source: fields.optional('value', this.source) ?? files(),
      variadic: fields.optional('variadic', flag),
    };
  }

  private option(data: Data): BodyOption[] {
    const fields = new Fields(data, ALL_OPTION_KEYS);
    const has = (key: string): boolean | undefined => fields.optional(key, flag) ?? this.defaults?.optional(key, flag);
    const more = (key: string): string[] => fields.optional(key, optionNames) ?? [];
    const negatable = fields.optional('negatable', (it) => (it.value === 'unlisted' ? it.value : flag(it)));
    const [short, ...moreShorts] = more('short');
    const common = readSettings(fields, this.source, {
      short,
      negatable: Boolean(negatable),
      repeatable: fields.optional('repeatable', repetition) ?? this.defaults?.optional('repeatable', repetition),
    });
    const settings = { ...common, aliases: [...moreShorts, ...more('aliases')] };
    const declared = new DeclaredOption(fields.required('name', optionName), settings);
    const { names, values } = declared;
    if (values.length) for (const name of names) this.holders.add(name);
    const { variadic, description, preset, local, env, required } = settings;
    const { repeatable, isOverridable, hidden } = declared;
    const option: BodyOption = {
      kind: 'option',
      names,
      otherNames: [...more('hiddenAliases'), ...(has('bothCases') ? names.flatMap(bothCases) : [])],
      values: values.map((value) => ({
        ...value,
        optional: has('optionalValue') ?? (value.optional || undefined),
        variadic,
        isGreedy: variadic && has('greedy'),
      })),
      isTuple: declared.isTuple,
      separator: values.length ? (fields.optional('separator', text) ?? declared.separator) : undefined,
      conflicts: [...more('conflicts'), ...(isOverridable ? [] : negatedBy(names))],
      standsApart: has('standsApart'),
      takesBoolean: !values.length && has('takesBoolean'),
      hidden: hidden ?? has('lastResort'),
      lastResort: has('lastResort'),
      default: settings.default,
      ...{ description, preset, repeatable, isOverridable, local, env, required },
    };
    this.written.set(option, { at: data.at, declared, settings });
    return negatable ? withNegation(option, { listed: negatable === true }) : [option];
  }
}
