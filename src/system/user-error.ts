/** A failure that the user can mend. Commands print its message, and no stack. */
export class UserError extends Error {
  override name = 'UserError';
}

/** The cause of a failed system call in words, without Node's code and path. */
export function causeOf(error: unknown): string {
  const { message } = error as Error;
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
