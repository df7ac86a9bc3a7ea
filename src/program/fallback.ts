import type { Arg } from '../grammar/arg.js';
import { DefinitionError } from '../grammar/errors.js';
import { isArg } from '../grammar/token.js';
import type { Handler, TypedMatch, Rule } from '../rules/rule.js';
import { Shaped } from '../rules/shaped.js';
import { files } from '../values/files.js';

/**
 * Takes a word that starts none of the rules beside it, such as the name of a plugin. All that follows the word, options
 * too, is left unread in `match.leftoverWords`.
 */
export function fallback<A extends Arg>(name: A, handler: Handler<TypedMatch<A>>): Rule {
  if (!isArg(name) || typeof (handler as unknown) !== 'function') {
    throw new DefinitionError("fallback: expected an argument and a handler, as in fallback(arg('plugin'), run)");
  }
  const settings = { description: name.description };
  return new Shaped(
    { kind: 'tokens', tokens: [name], settings, leftover: files() },
    { block: handler as Handler, prefix: true },
  );
}
