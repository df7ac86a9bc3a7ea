import type { Instance } from './instance.js';

/**
 * Whether the program gave `completion()` a function, which yargs keeps private. Asked for completions, yargs hands its
 * next step to the promise that `parse()` gives, so a promise that never settles sees the step without running it.
 */
export function hasCompletionFunction(cli: Instance): boolean {
  let found = false;
  const then = (step: unknown): void => {
    found = !String(step).includes('defaultCompletion');
  };
  const { parse } = cli as { parse?: unknown };
  Object.assign(cli, { parse: () => ({ _: [], then }) });
  try {
    cli.getCompletion([], () => undefined);
  } finally {
    Object.assign(cli, { parse });
  }
  return found;
}
