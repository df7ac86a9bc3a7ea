import type { ArgSettings } from '../../grammar/arg.js';
import { DefinitionError } from '../../grammar/errors.js';
import { limits } from '../../grammar/limits.js';
import { isRule, type Token } from '../../grammar/shape.js';
import { isAlternatives, isArg, isGroup } from '../../grammar/token.js';
import { checkKeys, checkParser } from './settings.js';

export function checkTokens(tokens: readonly Token[]): void {
  if (!isAlternatives(tokens)) throw new DefinitionError('Tokens: expected an array of tokens');
  const fail = (problem: string): never => {
    const words = tokens.map((token) => (typeof token === 'string' ? token : isArg(token) ? `<${token.name}>` : '...'));
    throw new DefinitionError(`rule "${words.join(' ')}": ${problem}`);
  };
  /** Gives the names of the arguments inside. */
  const visit = (token: Token, depth: number): string[] => {
    if (typeof token === 'string' || token instanceof RegExp || isRule(token)) return [];
    if (isArg(token)) return [token.name];
    if (depth >= limits.nesting) fail(`tokens are nested more than ${limits.nesting} deep`);
    const inner = isGroup(token) ? token.tokens : token;
    if (!isAlternatives(inner)) fail('a token is a string, a RegExp, an array, a rule, arg(), optional() or many()');
    if (!inner.length) fail(`${isGroup(token) ? `${token.kind}()` : 'a list of alternatives'} is empty`);
    return isGroup(token) ? inSequence(inner, depth + 1) : [...new Set(inner.flatMap((it) => visit(it, depth + 1)))];
  };
  const inSequence = (sequence: readonly Token[], depth: number): string[] => {
    const names = sequence.flatMap((token) => visit(token, depth));
    const repeated = names.find((name, index) => names.indexOf(name) !== index);
    return repeated === undefined ? names : fail(`two arguments are named "${repeated}"`);
  };
  if (tokens.some((token) => typeof token !== 'string')) inSequence(tokens, 0);
}

export function checkArg(name: string, settings: ArgSettings & { readonly parse?: unknown }): void {
  if (typeof name !== 'string' || !/^[^-\s]/.test(name)) {
    throw new DefinitionError(`arg(${JSON.stringify(name)}): the name must be text that does not start with "-"`);
  }
  checkKeys(settings, ['description', 'parse'], `arg "${name}"`);
  checkParser(settings.parse, `arg "${name}"`);
}
