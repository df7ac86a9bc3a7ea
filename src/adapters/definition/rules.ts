import { DefinitionError } from '../../grammar/errors.js';
import { checkProgramName } from '../../grammar/names.js';
import type { Option } from '../../grammar/option.js';
import { ANY_WORD } from '../../grammar/plain-sources.js';
import type { Token } from '../../grammar/shape.js';
import { many, optional } from '../../grammar/token.js';
import { arg } from '../../rules/arg.js';
import { OptionError } from '../../rules/check/options.js';
import { type Dispatcher, dispatcher } from '../../rules/dispatcher.js';
import { option } from '../../rules/option.js';
import type { Rule } from '../../rules/rule.js';
import { on, under } from '../../rules/words.js';
import { type Data, Mistake } from './data.js';
import { entries, Fields, flag, isList, items, placed, regex, text, texts } from './fields.js';
import { deeper, readSource } from './sources.js';

const VERSION = 1;

const LABEL_KEYS = ['description', 'aliases', 'hidden', 'group', 'options'];
const RULE_FORMS = [
  ['on', ...LABEL_KEYS],
  ['under', 'rules', ...LABEL_KEYS],
];
const TOKEN_FORMS = [['arg', 'value', 'description'], ['optional'], ['many'], ['pattern']];
const OPTION_KEYS = [
  'name',
  'short',
  'description',
  'value',
  'repeatable',
  'conflicts',
  'required',
  'default',
  'hidden',
];
const FILE_KEYS = ['$schema', 'version', 'name', 'description', 'caseSensitive', 'options', 'rules'];

/** One token stands for a list of it. */
function readTokens(data: Data, depth: number): Token[] {
  return (isList(data.value) ? data.value : [data]).map((each) => readToken(each, depth));
}

function readToken(data: Data, depth: number): Token {
  if (isList(data.value)) return readTokens(data, deeper(data, depth));
  if (!(data.value instanceof Map)) return text(data);
  const [form, fields] = Fields.ofForm(data, TOKEN_FORMS);
  if (form === 'pattern') return fields.required(form, regex);
  if (form !== 'arg') {
    const tokens = fields.required(form, (inner) => readTokens(inner, deeper(inner, depth)));
    return { ...(form === 'many' ? many() : optional()), tokens };
  }
  const source = fields.optional('value', readSource) ?? ANY_WORD;
  return placed(data, () =>
    arg(fields.required(form, text), source, { description: fields.optional('description', text) }),
  );
}

class Reader {
  /** Where each option was written, for the mistakes that show only when all are put together. */
  readonly places = new Map<Option, number>();

  readonly options = (data: Data): Option[] =>
    items(data).map((each) => {
      const fields = new Fields(each, OPTION_KEYS);
      const value = fields.optional('value', readSource);
      const fallback = fields.optional('default', text);
      const made = placed(each, () =>
        option(fields.required('name', text), {
          short: fields.optional('short', text),
          description: fields.optional('description', text),
          value,
          repeatable: fields.optional('repeatable', flag),
          conflicts: fields.optional('conflicts', texts),
          required: fields.optional('required', flag),
          // The program runs its own commands, so what a flag falls back on is its own affair.
          default: value && fallback,
          hidden: fields.optional('hidden', flag),
        }),
      );
      this.places.set(made, each.at);
      return made;
    });

  rules(data: Data, depth: number): Rule[] {
    return items(data).map((each) => {
      const [form, fields] = Fields.ofForm(each, RULE_FORMS);
      const tokens = fields.required(form, (pattern) => readTokens(pattern, 0));
      const settings = {
        description: fields.optional('description', text),
        aliases: fields.optional('aliases', texts),
        hidden: fields.optional('hidden', flag),
        group: fields.optional('group', text),
        options: fields.optional('options', this.options),
      };
      // The program runs its own commands, so a rule has nothing to do.
      if (form === 'on') return placed(each, () => on(tokens, settings, () => undefined));
      const below = fields.required('rules', (rules) => this.rules(rules, deeper(rules, depth)));
      return placed(each, () => under(tokens, settings, below));
    });
  }
}

export function readDefinition(data: Data): Dispatcher {
  if (data.value === null) throw new Mistake(data.at, 'the file is empty. It needs the keys version, name and rules');
  // A later version may have keys that this one would call unknown, so the version comes first.
  const version = entries(data).get('version');
  if (version && Number(text(version)) !== VERSION) {
    throw new Mistake(
      version.at,
      `this tabrule reads version ${VERSION} of the format, not ${JSON.stringify(version.value)}`,
    );
  }
  const fields = new Fields(data, FILE_KEYS);
  if (!version) throw new Mistake(data.at, `the key "version" is missing. Add version: ${VERSION}`);

  const reader = new Reader();
  fields.optional('description', text);
  const settings = {
    name: fields.optional('name', (name) => placed(name, () => checkProgramName(text(name)))),
    caseSensitive: fields.optional('caseSensitive', flag),
    options: fields.optional('options', reader.options),
  };
  const rules = fields.optional('rules', (list) => reader.rules(list, 0)) ?? [on([], () => undefined)];
  try {
    return dispatcher(settings, rules);
  } catch (error) {
    if (error instanceof OptionError) throw new Mistake(reader.places.get(error.option) ?? data.at, error.problem);
    throw error instanceof DefinitionError ? new Mistake(data.at, error.message) : error;
  }
}
