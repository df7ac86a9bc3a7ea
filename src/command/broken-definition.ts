import { debug } from '../system/debug.js';
import { programOf } from '../program/program.js';
import { serveCompletion } from '../program/serve-completion.js';
import { ruleOf } from '../adapters/shared/rule-of.js';
import { NOTHING, withUndeclared } from '../adapters/shared/body.js';

/** Answers a script whose definition does not load with files. A script of format 3 or less would offer nothing. */
export function serveFiles(name: string | undefined, error: unknown, argv: readonly string[]): Promise<never> {
  debug('error', error);
  // The script must not be written again from this stand-in.
  delete process.env.TABRULE_INSTALLED;
  const program = programOf(ruleOf({ ...NOTHING, positionals: withUndeclared([]) }), name ?? 'tabrule', {});
  return serveCompletion({ ...program, extras: undefined, addedOptions: undefined }, argv);
}
