import type { Arg, ArgSettings } from '../grammar/arg.js';
import { ANY_WORD, isSourceLike, toSource } from '../grammar/plain-sources.js';
import type { SourceLike, ValueOf } from '../grammar/source.js';
import { check } from './check/index.js';

/** One word, which handlers read by `match.get(...)` or `match.args[name]`. */
export function arg<const Name extends string, const S extends SourceLike>(
  name: Name,
  source: S,
  settings?: ArgSettings,
): Arg<Name, ValueOf<S>>;
export function arg<const Name extends string>(name: Name, settings?: ArgSettings): Arg<Name, string>;
export function arg(name: string, second?: SourceLike | ArgSettings, third?: ArgSettings): Arg {
  const hasSource = isSourceLike(second) || (second !== undefined && typeof second !== 'object');
  const settings = (hasSource ? third : (second ?? third)) ?? {};
  check?.arg(name, settings);
  const source = hasSource ? toSource(second, `arg "${name}"`) : ANY_WORD;
  return { kind: 'arg', name, source, description: settings.description };
}
