import type { Arg, ArgSettings, ParsingArgSettings } from '../grammar/arg.js';
import type { Parser } from '../grammar/parser.js';
import { ANY_WORD, isSourceLike, toSource } from '../grammar/plain-sources.js';
import type { SourceLike, ValueOf } from '../grammar/source.js';
import { check } from './check/index.js';

type AnySettings = ArgSettings & { readonly parse?: Parser | undefined };

/** One word, which handlers read by `match.get(...)` or `match.args[name]`. */
export function arg<const Name extends string, const S extends SourceLike, Output>(
  name: Name,
  source: S,
  settings: ParsingArgSettings<ValueOf<S>, Output>,
): Arg<Name, Output, ValueOf<S>>;
export function arg<const Name extends string, Output>(
  name: Name,
  settings: ParsingArgSettings<string, Output>,
): Arg<Name, Output, string>;
export function arg<const Name extends string, const S extends SourceLike>(
  name: Name,
  source: S,
  settings?: ArgSettings,
): Arg<Name, ValueOf<S>>;
export function arg<const Name extends string>(name: Name, settings?: ArgSettings): Arg<Name, string>;
export function arg(name: string, second?: SourceLike | AnySettings, third?: AnySettings): Arg {
  const hasSource = isSourceLike(second) || (second !== undefined && typeof second !== 'object');
  const settings = (hasSource ? third : (second ?? third)) ?? {};
  check?.arg(name, settings);
  const source = hasSource ? toSource(second, `arg "${name}"`) : ANY_WORD;
  return { kind: 'arg', name, source, description: settings.description, parse: settings.parse };
}
