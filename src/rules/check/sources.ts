import { DefinitionError } from '../../grammar/errors.js';
import { isVariableName } from '../../grammar/names.js';
import type { Option } from '../../grammar/option.js';
import { areNamePatterns, isFolder } from '../../grammar/paths-outline.js';
import type { NumberRange, Source } from '../../grammar/source.js';
import { checkKeys, warnOfKeys } from './settings.js';
import { warn } from './warnings.js';

type PathsSettings = Partial<Readonly<Record<'extensions' | 'names' | 'from', unknown>>>;

function checkFrom(from: unknown, owner: string): void {
  if (from === undefined) return;
  const { kind, names, values } = Object(from) as Omit<Option, 'kind'> & { kind: unknown };
  if (!isFolder(from)) warn(`${owner}: from must be a path, an option() or an arg()`);
  else if (kind === 'option' && !values.length) warn(`${owner}: from is ${names[0]}, which takes no value`);
}

export function checkDirectories(settings: PathsSettings | null): void {
  warnOfKeys(settings, ['from'], 'directories', "directories({ from: 'src' })");
  checkFrom(settings?.from, 'directories');
}

export function checkNumber(settings: NumberRange): void {
  const fail = (problem: string): never => {
    throw new DefinitionError(`number: ${problem}`);
  };
  if (typeof settings !== 'object') fail('expected settings, as in number({ min: 1, max: 9 })');
  checkKeys(settings, ['min', 'max', 'integer'], 'number');
  const { min = -Infinity, max = Infinity, integer = false } = settings;
  if ([min, max].some((it) => typeof it !== 'number' || Number.isNaN(it))) fail('min and max must be numbers');
  if (typeof integer !== 'boolean') fail('integer must be true or false');
  if ((integer ? Math.ceil(min) : min) > max)
    fail(`no ${integer ? 'whole ' : ''}number lies from min ${min} to max ${max}`);
}

export function checkAnyOf(parts: readonly Source[]): void {
  if (!parts.length) throw new DefinitionError('anyOf: expected at least one source');
  if (parts.some(({ outline }) => outline.kind === 'command')) {
    throw new DefinitionError('anyOf: commandLine() takes the rest of the line, so it must stand alone');
  }
}

export function checkFiles(settings: PathsSettings): void {
  warnOfKeys(settings, ['extensions', 'names', 'from'], 'files', "files({ extensions: ['json'] })");
  const { extensions = [], names = [], from } = settings;
  checkFrom(from, 'files');
  if (!areNamePatterns(names))
    warn("files: names must be an array of patterns with no folder, such as ['Dockerfile*']");
  if (!Array.isArray(extensions) || extensions.some((each) => typeof each !== 'string')) {
    throw new DefinitionError("files: extensions must be an array, such as ['json']");
  }
}

export function checkSuggest(values: unknown, settings: object): void {
  if (!Array.isArray(values)) throw new DefinitionError('suggest: expected an array of values');
  warnOfKeys(settings, ['keepOrder'], 'suggest', 'suggest(values, { keepOrder: true })');
}

export function checkOutput(command: unknown, args: unknown): void {
  if (typeof command !== 'string' || !Array.isArray(args)) {
    throw new DefinitionError("output: expected a command and an array of arguments, as in output('git', ['tag'])");
  }
  for (const item of (args as unknown[]).flat()) {
    const { kind, names, values } = Object(item) as Omit<Option, 'kind'> & { kind: unknown };
    if (kind === 'option' && !values.length) warn(`output: ${names[0]} takes no value, so it has no text to pass on`);
  }
}

export function checkPair(settings: unknown): void {
  warnOfKeys(settings, ['others'], 'pair', "pair(keys, '=', { others: text() })");
}

type CacheSettings = Readonly<{ seconds: number; env?: unknown; everywhere?: unknown }>;

export function checkCached(provider: unknown, settings: CacheSettings | undefined): void {
  if (typeof provider !== 'function' || !settings || !(settings.seconds >= 0)) {
    throw new DefinitionError('cached: expected a provider and { seconds }');
  }
  warnOfKeys(settings, ['seconds', 'key', 'env', 'everywhere'], 'cached', 'cached(provider, { seconds: 30 })');
  const { env = [], everywhere = false } = settings;
  if (![env].flat().every(isVariableName))
    warn("cached: env must be an array of variables' names, such as ['ACCOUNT']");
  if (typeof everywhere !== 'boolean') warn('cached: everywhere must be true or false');
}

/** `keys` stand in front of the separator. */
export function checkSeparator(separator: string, owner: string, keys: readonly string[] = []): void {
  if (typeof separator !== 'string' || separator === '') {
    throw new DefinitionError(`${owner}: the separator must be a string that is not empty`);
  }
  const key = keys.find((each) => each.includes(separator));
  if (key !== undefined) throw new DefinitionError(`${owner}: the key "${key}" holds the separator`);
}
