import type { Arg } from './arg.js';
import type { Group, Token, TokenGroup } from './shape.js';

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

/** Whether it is a fixed word, or one of several. */
export function isFixed(token: Token): boolean {
  return typeof token === 'string' || (isAlternatives(token) && token.every(isFixed));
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
