/** A mistake in a definition, thrown while it is being built. */
export class DefinitionError extends Error {
  override name = 'DefinitionError';
}

/** A line that is refused, for a reason that its user can mend. */
export class NoMatchError extends Error {
  override name = 'NoMatchError';
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
