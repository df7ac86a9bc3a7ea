import { DefinitionError } from '../../grammar/errors.js';

export function checkParser(parse: unknown, owner: string): void {
  const schema = (Object(parse) as { '~standard'?: { validate?: unknown } })['~standard'];
  if (parse === undefined || typeof (schema ? schema.validate : parse) === 'function') return;
  throw new DefinitionError(`${owner}: parse must be a function or a Standard Schema`);
}

/** Throws on a misspelt setting, which JavaScript would otherwise ignore. */
export function checkKeys(settings: object, known: readonly string[], owner: string): void {
  for (const key in settings) {
    if (!known.includes(key)) {
      const choices = known.length ? `The settings are: ${known.join(', ')}` : 'It has no settings';
      throw new DefinitionError(`${owner}: unknown setting "${key}". ${choices}`);
    }
  }
}

export function checkTexts(settings: Readonly<Record<string, unknown>>, owner: string): void {
  for (const [key, value] of Object.entries(settings)) {
    if (value !== undefined && typeof value !== 'string')
      throw new DefinitionError(`${owner}: ${key} must be a string`);
  }
}
