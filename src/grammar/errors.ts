/** A mistake in a definition, thrown while it is being built. */
export class DefinitionError extends Error {
  override name = 'DefinitionError';
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
