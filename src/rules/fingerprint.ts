import type { Option } from './option.js';
import type { Rule } from './rule.js';
import { isRule, type RuleSettings, SHAPE } from './shape.js';
import type { Source } from './source.js';
import { isAlternatives, isArg, type Token } from './token.js';

/** FNV-1a with a shift, four bytes at a time. It guards against change, not against an attacker. */
function hash(text: string): string {
  const words = new Int32Array((Buffer.byteLength(text) >> 2) + 1);
  Buffer.from(words.buffer).write(text);
  let state = 0x811c9dc5 | 0;
  for (let at = 0; at < words.length; at++) {
    state = Math.imul(state ^ (words[at] ?? 0), 0x01000193);
    state ^= state >>> 15;
  }
  return (state >>> 0).toString(16).padStart(8, '0');
}

/** A digest of all in a definition that a compiled table depends on, short of deferred rules. */
export function fingerprintOf(root: Rule): string {
  const parts: (string | number | boolean | undefined)[] = [];
  const seen = new Map<object, number>();
  const isNew = (it: object): boolean => {
    parts.push(seen.get(it));
    return !seen.has(it) && Boolean(seen.set(it, seen.size));
  };

  const ofSource = ({ outline }: Source): void => {
    if (outline.kind === 'joined') {
      parts.push(outline.syntax);
      outline.parts.forEach(ofSource);
    } else {
      parts.push(outline.kind === 'pattern' ? String(outline.regex) : JSON.stringify(outline));
    }
  };
  const ofOption = (option: Option): void => {
    const { names, repeatable, hidden, local, joinedOnly } = option;
    const flags = (repeatable ? 1 : 0) + (hidden ? 2 : 0) + (local ? 4 : 0) + (joinedOnly ? 8 : 0);
    parts.push(names.length > 1 ? names.join() : names[0], option.description, flags, option.conflicts?.join());
    if (option.values.length === 0) return;
    for (const { source, name, optional, variadic } of option.values) {
      parts.push(name, optional, variadic);
      ofSource(source);
    }
  };
  const ofSettings = ({ description, aliases, hidden, group, options }: RuleSettings = {}): void => {
    parts.push(description, aliases?.join(), hidden, group);
    options?.forEach(ofOption);
  };
  const ofToken = (token: Token): void => {
    if (typeof token === 'string' || token instanceof RegExp) {
      parts.push(String(token));
    } else if (isRule(token)) {
      ofRule(token);
    } else if (isArg(token)) {
      parts.push(token.name, token.description);
      ofSource(token.source);
    } else {
      parts.push(isAlternatives(token) ? '(' : token.kind);
      (isAlternatives(token) ? token : token.tokens).forEach(ofToken);
      parts.push(')');
    }
  };
  const ofRule = (rule: Rule): void => {
    const shape = rule[SHAPE]();
    parts.push(shape.kind, rule.prefix, 'caseSensitive' in shape ? shape.caseSensitive : undefined);
    if ('settings' in shape) ofSettings(shape.settings);
    if (shape.kind === 'tokens') shape.tokens.forEach(ofToken);
    if (shape.kind === 'strings') shape.strings.forEach(ofToken);
    if (shape.kind === 'under') ofRule(shape.predicate);
    if (shape.kind === 'rules') shape.options?.forEach(ofOption);
    if ('rules' in shape && isNew(shape.rules)) shape.rules.forEach(ofRule);
    parts.push(';');
  };

  ofRule(root);
  return hash(parts.join('\x1f'));
}
