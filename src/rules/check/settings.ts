import { DefinitionError } from '../../grammar/errors.js';

/** Throws on a misspelt setting, which JavaScript would otherwise ignore. */
export function checkKeys(settings: object, known: readonly string[], owner: string): void {
  for (const key in settings) {
    if (!known.includes(key)) {
      const choices = known.length ? `The settings are: ${known.join(', ')}` : 'It has no settings';
      throw new DefinitionError(`${owner}: unknown setting "${key}". ${choices}`);
    }
  }
}
