import { DefinitionError, reasonOf } from '../../grammar/errors.js';
import { checkProgramName } from '../../grammar/names.js';
import type { Option } from '../../grammar/option.js';
import { isRule, type RuleLike, type RuleSettings, type Spelling } from '../../grammar/shape.js';
import { synopsisOf } from '../../grammar/synopsis.js';
import { OptionChecker } from './options.js';
import { checkDeprecated, checkHelp, checkKeys } from './settings.js';

type Attributes = Readonly<Record<string, unknown>>;

const isText = (value: unknown): boolean => typeof value === 'string';
const areTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

/** What each class demands of its attributes, and how it says so. */
const REQUIREMENTS = {
  CodeRef: [({ matcher }) => typeof matcher === 'function', 'matcher must be a function'],
  Dispatch: [
    ({ dispatcher }) => isRule((dispatcher as Attributes | undefined)?.root),
    'expected a dispatcher, as made by dispatcher()',
  ],
  Enum: [(attributes) => areTexts(attributes.enum), 'enum must be an array of strings'],
  Eq: [({ string }) => isText(string), 'string must be a string'],
  Metadata: [({ field, matcher }) => isText(field) && isRule(matcher), 'field must be a string, and matcher a rule'],
  Regex: [({ regex }) => regex instanceof RegExp, 'regex must be a RegExp'],
} satisfies Record<string, [(attributes: Attributes) => boolean, string]>;

export function checkAttributes(kind: keyof typeof REQUIREMENTS, attributes: object): void {
  const [holds, problem] = REQUIREMENTS[kind];
  if (!holds(attributes as Attributes)) throw new DefinitionError(`${kind}: ${problem}`);
}

export function checkBlock(block: unknown, kind: string): void {
  if (block !== undefined && typeof block !== 'function')
    throw new DefinitionError(`${kind}: block must be a function`);
}

export function checkRules(rules: readonly RuleLike[], owner: string): void {
  if (!Array.isArray(rules)) throw new DefinitionError(`${owner}: expected an array of rules`);
  const wrong = rules.findIndex((rule) => !isRule(rule));
  if (wrong >= 0) throw new DefinitionError(`${owner}: item ${wrong + 1} is not a rule. Make one with on() or under()`);
}

export function checkDelimiter(delimiter: string | undefined, owner: string): void {
  if (delimiter === undefined || (isText(delimiter) && delimiter !== '')) return;
  throw new DefinitionError(`${owner}: the delimiter must be a string that is not empty`);
}

export function checkUnder(predicate: RuleLike, rules: readonly RuleLike[]): void {
  if (!isRule(predicate)) throw new DefinitionError('Under: the predicate must be a rule');
  const owner = `rule "${synopsisOf(predicate)}"`;
  if (!predicate.prefix) throw new DefinitionError(`${owner}: the predicate of Under needs prefix: true`);
  checkRules(rules, owner);
}

export function checkFields(pattern: object): void {
  if (Object.keys(pattern).length) return;
  throw new DefinitionError("a pattern for metadata needs a field, as in { method: 'GET' }");
}

/** A rule as `on` or `under` made it. */
export function checkDeclared(
  rule: RuleLike & { readonly block: unknown },
  settings: RuleSettings | undefined,
  isPrefix: boolean,
): void {
  try {
    if (settings)
      checkKeys(
        settings,
        ['options', 'description', 'aliases', 'hidden', 'deprecated', 'group', 'details', 'examples'],
        'settings',
      );
    checkHelp(settings ?? {}, 'settings');
    checkDeprecated(settings ?? {}, 'settings');
    if (!areTexts(settings?.aliases ?? [])) throw new DefinitionError('aliases must be an array of strings');
    if (!isPrefix && !rule.block) throw new DefinitionError('on() needs a handler as its last argument');
  } catch (error) {
    throw new DefinitionError(`rule "${synopsisOf(rule)}": ${reasonOf(error)}`, { cause: error });
  }
}

export function checkDispatcher(
  settings: Spelling & { readonly name?: string | undefined; readonly options?: readonly Option[] | undefined },
  rules: readonly RuleLike[],
  owner: string,
): void {
  const { name, options = [], delimiter } = settings;
  if (name !== undefined) checkProgramName(name);
  checkKeys(settings, ['name', 'options', 'delimiter', 'caseSensitive'], owner);
  checkDelimiter(delimiter, owner);
  checkRules(rules, owner);
  new OptionChecker(owner, options).check(rules);
}

export function checkAddedRule(rule: RuleLike, options: readonly Option[], owner: string): void {
  checkRules([rule], owner);
  // The conflicts of the dispatcher's own options were settled by the rules that it already has.
  const checked = options.map(({ kind, names, negation, local }) => ({ kind, names, negation, local, values: [] }));
  new OptionChecker(owner, checked).check([rule]);
}
