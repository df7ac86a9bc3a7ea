import type { Arg } from '../../../grammar/arg.js';
import { DefinitionError } from '../../../grammar/errors.js';
import { checkProgramName } from '../../../grammar/names.js';
import type { Option } from '../../../grammar/option.js';
import { ANY_WORD } from '../../../grammar/plain-sources.js';
import type { Token } from '../../../grammar/shape.js';
import type { SourceLike } from '../../../grammar/source.js';
import { many, optional } from '../../../grammar/token.js';
import { fallback } from '../../../program/fallback.js';
import { arg } from '../../../rules/arg.js';
import { check } from '../../../rules/check/index.js';
import { OptionError } from '../../../rules/check/options.js';
import { type Dispatcher, dispatcher } from '../../../rules/dispatcher.js';
import { option } from '../../../rules/option.js';
import type { Rule } from '../../../rules/rule.js';
import { on, under } from '../../../rules/words.js';
import { withoutDashedValues } from '../../shared/dashed-values.js';
import { ruleOf } from '../../shared/rule-of.js';
import { BODY_KEYS, CommandReader, PARSER_KEYS } from './commands.js';
import { type Data, type Field, Mistake } from './data.js';
import { deprecation, entries, Fields, flag, isList, items, placed, regex, text, texts } from './fields.js';
import { OPTION_KEYS, readSettings } from './options.js';
import { slipsIn } from './slips.js';
import { deeper, type Mentions, readSource } from './sources.js';

const VERSION = 1;
const MOST_SLIPS = 50;

const LABEL_KEYS = ['description', 'aliases', 'hidden', 'deprecated', 'group', 'options', 'details', 'examples'];
const RULE_FORMS = [['on', ...LABEL_KEYS], ['under', 'rules', ...LABEL_KEYS], ['fallback']];
const TOKEN_FORMS = [['arg', 'value', 'description'], ['optional'], ['many'], ['pattern']];
const FILE_KEYS = [
  '$schema',
  'version',
  'name',
  'description',
  'details',
  'examples',
  'caseSensitive',
  'options',
  'rules',
];

class Reader {
  /** Where each option was written, for the mistakes that show only when all are put together. */
  readonly places = new Map<Option, number>();
  readonly mentions: Mentions = new Map();
  /** The names of the arguments, and of the options that take a value. */
  readonly holders = new Set<string>();

  private readonly source = (data: Data): SourceLike => readSource(data, this.mentions);

  /** One token stands for a list of it. */
  private tokens(data: Data, depth: number): Token[] {
    return (isList(data.value) ? data.value : [data]).map((each) => this.token(each, depth));
  }

  private token(data: Data, depth: number): Token {
    if (isList(data.value)) return this.tokens(data, deeper(data, depth));
    if (!(data.value instanceof Map)) return text(data);
    const [form, fields] = Fields.ofForm(data, TOKEN_FORMS);
    if (form === 'pattern') return fields.required(form, regex);
    if (form !== 'arg') {
      const tokens = fields.required(form, (inner) => this.tokens(inner, deeper(inner, depth)));
      return { ...(form === 'many' ? many() : optional()), tokens };
    }
    const source = fields.optional('value', this.source) ?? ANY_WORD;
    const name = fields.required(form, text);
    this.holders.add(name);
    return placed(data, () => arg(name, source, { description: fields.optional('description', text) }));
  }

  readonly options = (data: Data): Option[] =>
    items(data).map((each) => {
      const fields = new Fields(each, OPTION_KEYS);
      const settings = readSettings(fields, this.source);
      const made = placed(each, () => option(fields.required('name', text), settings));
      this.places.set(made, each.at);
      if (made.values.length) for (const name of made.names) this.holders.add(name);
      return made;
    });

  checkMentions(): void {
    for (const [name, at] of this.mentions) {
      if (!this.holders.has(name)) throw new Mistake(at, `"${name}" is no argument and no option with a value`);
    }
  }

  rules(data: Data, depth: number): Rule[] {
    return items(data).map((each) => {
      const [form, fields] = Fields.ofForm(each, RULE_FORMS);
      if (form === 'fallback') {
        const name = fields.required(form, (token) => this.token(token, 0)) as Arg;
        return placed(each, () => fallback(name, () => undefined));
      }
      const tokens = fields.required(form, (pattern) => this.tokens(pattern, 0));
      const settings = {
        description: fields.optional('description', text),
        aliases: fields.optional('aliases', texts),
        hidden: fields.optional('hidden', flag),
        deprecated: fields.optional('deprecated', deprecation),
        group: fields.optional('group', text),
        details: fields.optional('details', text),
        examples: fields.optional('examples', texts),
        options: fields.optional('options', this.options),
      };
      // The program runs its own commands, so a rule has nothing to do.
      if (form === 'on') return placed(each, () => on(tokens, settings, () => undefined));
      const below = fields.required('rules', (rules) => this.rules(rules, deeper(rules, depth)));
      return placed(each, () => under(tokens, settings, below));
    });
  }
}

/** The first key that only a file of commands has. Beside rules, one that is empty does not count. */
function commandsKeyIn(file: ReadonlyMap<string, Field>): string | undefined {
  const hasRules = (file.get('rules')?.value ?? null) !== null;
  const isEmpty = ({ value }: Field): boolean => value === null || (isList(value) && !value.length);
  return [...file].find(([key, field]) => !FILE_KEYS.includes(key) && !(hasRules && isEmpty(field)))?.[0];
}

/** `slips` is given the mistakes that a release has let pass, and that are therefore only warnings. */
export function readDefinition(data: Data, slips: Mistake[] = []): Dispatcher {
  if (data.value === null) throw new Mistake(data.at, 'the file is empty. It needs the keys version, name and rules');
  // A later version may have keys that this one would call unknown, so the version comes first.
  const version = entries(data).get('version');
  if (version && Number(text(version)) !== VERSION) {
    throw new Mistake(
      version.at,
      `this tabrule reads version ${VERSION} of the format, not ${JSON.stringify(version.value)}`,
    );
  }
  const fields = new Fields(data, [...new Set([...FILE_KEYS, ...BODY_KEYS, ...PARSER_KEYS])]);
  if (!version) throw new Mistake(data.at, `the key "version" is missing. Add version: ${VERSION}`);

  const reader = new Reader();
  fields.optional('description', text);
  const label = {
    name: fields.optional('name', (name) => placed(name, () => checkProgramName(text(name)))),
    caseSensitive: fields.optional('caseSensitive', flag),
  };
  const key = commandsKeyIn(entries(data));
  if (key !== undefined) {
    const rules = entries(data).get('rules');
    if (rules && rules.value !== null)
      throw new Mistake(rules.keyAt, `a file has either rules or ${key}, and not both`);
    const commands = new CommandReader(fields, reader.mentions, reader.holders);
    const body = commands.body(fields, 0);
    if (check) slips.push(...slipsIn(body, commands.written).slice(0, MOST_SLIPS));
    reader.checkMentions();
    return dispatcher(label, [
      ruleOf(fields.optional('attachesDashedValues', flag) ? withoutDashedValues(body, /^-./) : body),
    ]);
  }
  const settings = { ...label, options: fields.optional('options', reader.options) };
  const rules = fields.optional('rules', (list) => reader.rules(list, 0)) ?? [on([], () => undefined)];
  reader.checkMentions();
  try {
    return dispatcher(settings, rules);
  } catch (error) {
    if (error instanceof OptionError) throw new Mistake(reader.places.get(error.option) ?? data.at, error.problem);
    throw error instanceof DefinitionError ? new Mistake(data.at, error.message) : error;
  }
}
