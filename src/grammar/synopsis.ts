import { OWN_SHAPE, type RuleLike, type Token } from './shape.js';
import { isAlternatives, isArg, isGroup } from './token.js';

export function ofTokens(tokens: readonly Token[]): string {
  return tokens.map(ofToken).join(' ');
}

function ofChoice(choices: readonly string[]): string {
  return choices.length > 1 ? `(${choices.join('|')})` : choices.join('');
}

function ofToken(token: Token): string {
  if (typeof token === 'string' || token instanceof RegExp) return String(token);
  if (isAlternatives(token)) return ofChoice(token.map(ofToken));
  if (isArg(token)) return token.source.outline.kind === 'command' ? `<${token.name}>...` : `<${token.name}>`;
  if (!isGroup(token)) return synopsisOf(token);
  const inner = ofTokens(token.tokens);
  if (token.kind === 'optional') return inner && `[${inner}]`;
  return token.tokens.length > 1 ? `(${inner})...` : `${inner}...`;
}

/** A rule's pattern as help and errors show it: `move <animal> [from <origin>] to <place>`. */
export function synopsisOf(rule: RuleLike): string {
  const shape = rule[OWN_SHAPE]();
  switch (shape.kind) {
    case 'tokens':
      return ofTokens(shape.tokens) + (shape.leftover ? ' ...' : '');
    case 'strings':
      return ofChoice(shape.strings);
    case 'choice':
      return ofChoice(shape.rules.map((each) => synopsisOf(each)));
    case 'under':
      return synopsisOf(shape.predicate);
    case 'opaque':
      return shape.label;
    default:
      return '...';
  }
}
