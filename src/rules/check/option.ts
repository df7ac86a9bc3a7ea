import { DefinitionError } from '../../grammar/errors.js';
import { isShortName, isVariableName } from '../../grammar/names.js';
import { type Option, type OptionSettings, withNegations } from '../../grammar/option.js';
import { isSourceLike } from '../../grammar/plain-sources.js';
import { partsOf } from '../../grammar/source-facts.js';
import { AS_WRITTEN, type Source } from '../../grammar/source.js';
import { checkDeprecated, checkKeys, checkParser, checkTexts } from './settings.js';
import { warn } from './warnings.js';

type Fail = (problem: string) => void;

const SETTINGS = [
  ...['short', 'aliases', 'description', 'value', 'values', 'preset', 'variadic', 'negatable', 'repeatable', 'local'],
  ...['conflicts', 'requires', 'required', 'env', 'defaultFrom', 'default', 'parse', 'hidden', 'placeholder'],
  'deprecated',
];
const NAME = /^--?[\w?\u00a1-\uffff][\w.:+\u00a1-\uffff-]*$/;
const NAME_RULE = 'a name is "--" and then letters, digits or _ . : + -';

const NEED_A_VALUE = ['preset', 'variadic', 'parse', 'placeholder'] as const;
/** Each setting, and those that cannot stand beside it. */
const INCOMPATIBLE = [
  ['values', ['value', 'preset', 'variadic']],
  ['preset', ['variadic']],
  ['negatable', ['value', 'values', 'repeatable']],
] as const;

function checkAliases({ aliases = [] }: OptionSettings, fail: Fail): void {
  if (!Array.isArray(aliases)) fail('aliases must be an array of names');
  const wrong = aliases.findIndex((alias: string) => !NAME.test(alias));
  if (wrong >= 0) fail(`alias ${JSON.stringify(aliases[wrong])}: ${NAME_RULE}`);
}

function checkNames(option: Option, { short, aliases = [], negatable }: OptionSettings, fail: Fail): void {
  if (short !== undefined && !isShortName(short))
    fail(`short name ${JSON.stringify(short)} must be "-" and one letter or digit`);
  if (negatable && !/^--(?!no-)/.test(option.names[0]))
    fail('negatable needs a name that starts with "--", and not with "--no-"');
  const names = aliases.length ? withNegations([option]).flatMap((it) => it.names) : [];
  const twice = names.find((name, at) => names.indexOf(name) !== at);
  if (twice !== undefined) fail(`it has the name "${twice}" twice`);
}

function checkCombination(settings: OptionSettings, fail: Fail): void {
  const { values, env, defaultFrom } = settings;
  const has = (key: keyof OptionSettings): boolean =>
    settings[key] !== undefined &&
    (key === 'preset' || settings[key] !== false) &&
    !(key === 'repeatable' && settings[key] === 'last');
  if (env !== undefined && !isVariableName(env)) {
    fail(`env is the name of a variable, such as "TOOL_PORT"`);
  }
  if (defaultFrom !== undefined && typeof defaultFrom !== 'function') {
    fail('defaultFrom is a function that gives text or undefined. For a fixed value, write default');
  }
  for (const key of ['variadic', 'negatable', 'local'] as const) {
    if (typeof (settings[key] ?? false) !== 'boolean') fail(`${key} must be true or false`);
  }
  if (values !== undefined && !(Array.isArray(values) && values.length && values.every(isSourceLike))) {
    fail("values holds a source for each word, as in values: [['a', 'b'], files()]. For one word, write value");
  }
  for (const [key, rivals] of INCOMPATIBLE) {
    const rival = has(key) && rivals.find(has);
    if (rival) fail(`${key} cannot be combined with ${rival}`);
  }
  const needy = !has('value') && !values && NEED_A_VALUE.find(has);
  if (needy) fail(`${needy} needs a value. For any word, add value: text()`);
}

function checkRelations({ names }: Option, { conflicts = [], requires = [] }: OptionSettings, fail: Fail): void {
  if (!Array.isArray(conflicts)) fail('conflicts must be an array of option names');
  if (!Array.isArray(requires)) fail('requires must be an array of option names');
  for (const name of requires) {
    if (names.includes(name)) fail('it requires itself');
    if (conflicts.includes(name)) fail(`it both requires "${name}" and conflicts with it`);
  }
}

function refuses(source: Source | undefined, given: unknown): boolean {
  if (typeof given === 'string') return source?.read(given, AS_WRITTEN) === undefined;
  const parts = source ? partsOf(source) : [];
  const readsNumbers = parts.some(({ outline }) => 'range' in outline);
  if (typeof given !== 'number' || !readsNumbers || Math.abs(given) === Infinity) return false;
  // String() would give an exponent for the very large and the very small.
  return refuses(source, Number.isInteger(given) ? String(BigInt(given)) : given.toFixed(20));
}

function checkDefaults(
  { names, values, isTuple, repeatable, preset, default: defaultValue }: Option,
  fail: Fail,
): void {
  const check = (what: string, given: unknown, at = 0): void => {
    if (refuses(values[at]?.source, given)) fail(`the ${what} "${String(given)}" is not one of its values`);
  };
  check('preset', preset);
  if (defaultValue === undefined || defaultValue === null) return;
  if (!values.length) {
    if (typeof defaultValue === 'boolean' || (typeof defaultValue === 'number' && repeatable)) return;
    const given = typeof defaultValue === 'string' ? 'text' : `a value of the type ${typeof defaultValue}`;
    warn(
      `${names[0]}: without a value it is a flag, but its default is ${given}. ` +
        'Make that true or false, or to take a word, add a source: value: text()',
    );
    return;
  }
  if (!isTuple) {
    for (const each of values[0]?.variadic ? [defaultValue].flat() : [defaultValue]) check('default', each);
    return;
  }
  for (const tuple of repeatable ? [defaultValue].flat() : [defaultValue]) {
    if (typeof tuple === 'object' && !Array.isArray(tuple)) continue;
    if (!Array.isArray(tuple) || tuple.length !== values.length) {
      fail(`the default must be an array of ${repeatable ? 'arrays of ' : ''}${values.length} values`);
      continue;
    }
    tuple.forEach((each, at) => {
      check('default', each, at);
    });
  }
}

function checkSettings(option: Option, settings: OptionSettings, fail: Fail): void {
  checkNames(option, settings, fail);
  checkCombination(settings, fail);
  checkRelations(option, settings, fail);
  if (option.values.some(({ source }) => source.outline.kind === 'command')) {
    fail('commandLine() takes the rest of the line, so it belongs in an arg()');
  }
  checkDefaults(option, fail);
}

/** All that is wrong with an option of another program, whose names may be spelt in any way. */
export function problemsOf(option: Option, settings: OptionSettings): string[] {
  const problems: string[] = [];
  checkSettings(option, settings, (problem) => problems.push(`${option.names[0]}: ${problem}`));
  return problems;
}

/** What can be wrong with one option, whatever others there are. */
export function checkOption(option: Option, name: string, settings: OptionSettings): void {
  const fail = (problem: string): never => {
    throw new DefinitionError(`${name}: ${problem}`);
  };
  if (!NAME.test(name)) throw new DefinitionError(`option ${JSON.stringify(name)}: ${NAME_RULE}`);
  checkKeys(settings, SETTINGS, name);
  checkTexts({ placeholder: settings.placeholder }, name);
  checkDeprecated(settings, name);
  checkAliases(settings, fail);
  checkSettings(option, settings, fail);
  checkParser(settings.parse, name);
}
