import { reasonOf } from '../grammar/errors.js';
import type { Runnable } from '../rules/match.js';
import type { Outcome } from '../rules/outcome.js';
import type { Match } from '../rules/rule.js';
import { writeFully } from '../system/stdout.js';

async function dispose(context: unknown): Promise<void> {
  const methods = Object(context) as Partial<Record<symbol, () => unknown>>;
  await (methods[Symbol.asyncDispose] ?? methods[Symbol.dispose])?.call(context);
}

/** Runs a line with a context, which is made for its first handler and disposed of after its last. */
export async function runWithContext(
  outcome: Outcome<Runnable>,
  name: string,
  make: (match: Match) => unknown,
): Promise<unknown> {
  const made: unknown[] = [];
  const argumentsFor = async (match: Match): Promise<unknown[]> => {
    if (!made.length) made.push(await make(match));
    return made;
  };
  const result = await outcome.runAs({ name, argumentsFor }).catch(async (error: unknown) => {
    // The first failure is the one that the user needs, and the one that sets the status.
    await dispose(made[0]).catch((second: unknown) => {
      writeFully(2, `${name}: while closing: ${reasonOf(second)}\n`);
    });
    throw error;
  });
  await dispose(made[0]);
  return result;
}
