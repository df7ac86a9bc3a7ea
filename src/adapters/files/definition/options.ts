// The keys of an option that both forms of a definition file have.
import type { OptionSettings } from '../../../grammar/option.js';
import type { SourceLike } from '../../../grammar/source.js';
import type { Data } from './data.js';
import { deprecation, type Fields, flag, isList, items, repetition, text, texts } from './fields.js';

export const OPTION_KEYS = [
  ...['name', 'short', 'aliases', 'description', 'value', 'values', 'preset', 'variadic', 'negatable', 'repeatable'],
  ...['local', 'conflicts', 'requires', 'required', 'env', 'default', 'hidden', 'placeholder', 'deprecated'],
];

/** A word, or for an option that takes several, lists of words. */
function defaultOf(data: Data, lists: number): unknown {
  return lists && isList(data.value) ? data.value.map((each) => defaultOf(each, lists - 1)) : text(data);
}

/** `own` has the keys that the caller has read itself, since its form allows more for them. */
export function readSettings(
  fields: Fields,
  source: (data: Data) => SourceLike,
  own: Pick<OptionSettings, 'short' | 'negatable' | 'repeatable'> = {},
): OptionSettings {
  const value = fields.optional('value', source);
  const values = fields.optional('values', (list) => items(list).map(source));
  const variadic = fields.optional('variadic', flag);
  const repeatable = own.repeatable ?? fields.optional('repeatable', repetition);
  const lists = Number(Boolean(values ?? variadic)) + Number(repeatable === true && !variadic);
  const otherwise = fields.optional('default', (given) => defaultOf(given, lists));
  return {
    short: 'short' in own ? own.short : fields.optional('short', text),
    aliases: fields.optional('aliases', texts),
    description: fields.optional('description', text),
    placeholder: fields.optional('placeholder', text),
    value,
    values,
    preset: fields.optional('preset', text),
    variadic,
    negatable: own.negatable ?? fields.optional('negatable', flag),
    repeatable,
    local: fields.optional('local', flag),
    conflicts: fields.optional('conflicts', texts),
    requires: fields.optional('requires', texts),
    required: fields.optional('required', flag),
    env: fields.optional('env', text),
    // The program runs its own commands, so what a flag falls back on is its own affair.
    default: (value ?? values) && otherwise,
    hidden: fields.optional('hidden', flag),
    deprecated: fields.optional('deprecated', deprecation),
  };
}
