import { AT_TAB } from '../system/started-by-script.js';

/** A mistake in a definition, thrown while it is being built. */
export class DefinitionError extends Error {
  override name = 'DefinitionError';
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Throws on a misspelt setting, which JavaScript would otherwise ignore. */
export function checkKeys(settings: object, known: ReadonlySet<string>, owner: string): void {
  if (AT_TAB) return;
  for (const key in settings) {
    if (!known.has(key)) {
      const choices = known.size ? `The settings are: ${[...known].join(', ')}` : 'It has no settings';
      throw new DefinitionError(`${owner}: unknown setting "${key}". ${choices}`);
    }
  }
}
