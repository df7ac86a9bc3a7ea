import { checkKeys, DefinitionError } from './errors.js';
import type { Rule } from '../rules/rule.js';
import { ANY_WORD, isSourceLike, type Source, type SourceLike, toSource, type ValueOf } from './source.js';

export interface Arg<Name extends string = string, Value = unknown> {
  readonly kind: 'arg';
  readonly name: Name;
  readonly source: Source<Value>;
  readonly description: string | undefined;
  /** @internal Words that it leaves to the commands beside it. */
  readonly except?: ReadonlySet<string> | undefined;
}

export interface Group<
  Kind extends 'optional' | 'many' = 'optional' | 'many',
  Tokens extends readonly unknown[] = readonly Token[],
> {
  readonly kind: Kind;
  readonly tokens: Tokens;
}

/** One step of a pattern. An array holds alternatives. */
export type Token = string | RegExp | Rule | Arg | TokenGroup | readonly Token[];

// An interface, because a type alias cannot refer to itself through a default type argument.
export interface TokenGroup {
  readonly kind: 'optional' | 'many';
  readonly tokens: readonly Token[];
}

export interface ArgSettings {
  readonly description?: string | undefined;
}

const ARG_SETTINGS = new Set(['description']);

/** One word, which handlers read by `match.get(...)` or `match.args[name]`. */
export function arg<const Name extends string, const S extends SourceLike>(
  name: Name,
  source: S,
  settings?: ArgSettings,
): Arg<Name, ValueOf<S>>;
export function arg<const Name extends string>(name: Name, settings?: ArgSettings): Arg<Name, string>;
export function arg(name: string, second?: SourceLike | ArgSettings, third?: ArgSettings): Arg {
  if (typeof name !== 'string' || !/^[^-\s]/.test(name)) {
    throw new DefinitionError(`arg(${JSON.stringify(name)}): the name must be text that does not start with "-"`);
  }
  const owner = `arg "${name}"`;
  const hasSource = isSourceLike(second) || (second !== undefined && typeof second !== 'object');
  const settings = (hasSource ? third : (second ?? third)) ?? {};
  checkKeys(settings, ARG_SETTINGS, owner);
  const source = hasSource ? toSource(second, owner) : ANY_WORD;
  return { kind: 'arg', name, source, description: settings.description };
}

/** Tokens that are given together or not at all. */
export function optional<const Tokens extends readonly Token[]>(...tokens: Tokens): Group<'optional', Tokens> {
  return { kind: 'optional', tokens };
}

/** Tokens that are given once or more. */
export function many<const Tokens extends readonly Token[]>(...tokens: Tokens): Group<'many', Tokens> {
  return { kind: 'many', tokens };
}

export function isAlternatives(token: unknown): token is readonly Token[] {
  return Array.isArray(token);
}

function kindOf(token: unknown): unknown {
  // A user's rule may have a `kind` of its own, so only plain objects count.
  return token instanceof Object && token.constructor === Object ? (token as { kind?: unknown }).kind : undefined;
}

export function isArg(token: unknown): token is Arg {
  return kindOf(token) === 'arg';
}

export function isGroup(token: unknown): token is TokenGroup {
  const kind = kindOf(token);
  return kind === 'optional' || kind === 'many';
}

export function argsIn(token: Token): Arg[] {
  if (isArg(token)) return [token];
  return (isGroup(token) ? token.tokens : isAlternatives(token) ? token : []).flatMap(argsIn);
}
