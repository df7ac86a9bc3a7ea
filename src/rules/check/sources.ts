import { DefinitionError } from '../../grammar/errors.js';
import { checkKeys } from './settings.js';

export function checkFiles(settings: { readonly extensions?: unknown }): void {
  checkKeys(settings, ['extensions'], 'files');
  const { extensions = [] } = settings;
  if (!Array.isArray(extensions) || extensions.some((each) => typeof each !== 'string')) {
    throw new DefinitionError("files: extensions must be an array, such as ['json']");
  }
}

export function checkSuggest(values: unknown, settings: object): void {
  if (!Array.isArray(values)) throw new DefinitionError('suggest: expected an array of values');
  checkKeys(settings, ['keepOrder'], 'suggest');
}

export function checkOutput(command: unknown, args: unknown): void {
  if (typeof command === 'string' && Array.isArray(args)) return;
  throw new DefinitionError("output: expected a command and an array of arguments, as in output('git', ['tag'])");
}

export function checkCached(provider: unknown, settings: { readonly seconds: number } | undefined): void {
  checkKeys(settings ?? {}, ['seconds', 'key'], 'cached');
  if (typeof provider === 'function' && settings && settings.seconds >= 0) return;
  throw new DefinitionError('cached: expected a provider and { seconds }');
}

/** `keys` stand in front of the separator. */
export function checkSeparator(separator: string, owner: string, keys: readonly string[] = []): void {
  if (typeof separator !== 'string' || separator === '') {
    throw new DefinitionError(`${owner}: the separator must be a string that is not empty`);
  }
  const key = keys.find((each) => each.includes(separator));
  if (key !== undefined) throw new DefinitionError(`${owner}: the key "${key}" holds the separator`);
}
