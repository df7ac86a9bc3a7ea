/** A mistake in a definition, thrown while it is being built. */
export class DefinitionError extends Error {
  override name = 'DefinitionError';
}

/** A line that is refused, for a reason that its user can mend. */
export class NoMatchError extends Error {
  override name = 'NoMatchError';
}

/** A required option has no value, which shows only once its `defaultFrom` has run. */
export class MissingOptionError extends NoMatchError {}

/** A failure that the user should read of. `runCli` prints the message with no stack, and sets the exit status. */
export class CliError extends Error {
  override name = 'CliError';
  /** 2 is for a wrong command line, and adds where help is found. */
  readonly status: number;

  constructor(message: string, settings: { readonly status?: number | undefined; readonly cause?: unknown } = {}) {
    super(message, 'cause' in settings ? { cause: settings.cause } : undefined);
    const { status = 1 } = settings;
    // The system would cut any other number down to a byte, and 256 to a success.
    this.status = Number.isInteger(status) && status >= 0 && status <= 255 ? status : 1;
  }
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
