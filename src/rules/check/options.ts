import { AT_TAB } from '../../system/started-by-script.js';
import { DefinitionError } from '../../grammar/errors.js';
import { limits } from '../../grammar/limits.js';
import type { Option } from '../../grammar/option.js';
import type { Rule } from '../rule.js';
import { isRule, OWN_SHAPE, type Shape } from '../../grammar/shape.js';
import { synopsisOf } from '../../grammar/synopsis.js';
import { isAlternatives, isArg, isGroup, type Token } from '../../grammar/token.js';

/** A name that every shell can register without quoting, and that is also a file name. */
export function isProgramName(name: unknown): boolean {
  return (
    typeof name === 'string' && /^(?:-|[\w\u00c0-\u1fff\u3040-\ud7ff][\w.+@\u00c0-\u1fff\u3040-\ud7ff-]*)$/.test(name)
  );
}

export function checkProgramName(name: string): string {
  if (AT_TAB || isProgramName(name)) return name;
  throw new DefinitionError(
    `the name ${JSON.stringify(name)} is not safe in a shell script. Use letters, digits and _ . + @ -, with a letter, digit or _ first`,
  );
}

export function checkRules(rules: readonly Rule[], owner: string): readonly Rule[] {
  const wrong = Array.isArray(rules) ? rules.findIndex((rule) => !isRule(rule)) : undefined;
  if (wrong === undefined) throw new DefinitionError(`${owner}: expected an array of rules`);
  if (wrong >= 0) throw new DefinitionError(`${owner}: item ${wrong + 1} is not a rule. Make one with on() or under()`);
  return rules;
}

export function checkDelimiter(delimiter: string | undefined, owner: string): string | undefined {
  if (delimiter === undefined || (typeof delimiter === 'string' && delimiter !== '')) return delimiter;
  throw new DefinitionError(`${owner}: the delimiter must be a string that is not empty`);
}

export function checkTokens(tokens: readonly Token[]): readonly Token[] {
  if (AT_TAB) return tokens;
  if (!isAlternatives(tokens)) throw new DefinitionError('Tokens: expected an array of tokens');
  const fail = (problem: string): never => {
    const words = tokens.map((token) => (typeof token === 'string' ? token : isArg(token) ? `<${token.name}>` : '...'));
    throw new DefinitionError(`rule "${words.join(' ')}": ${problem}`);
  };
  /** Gives the names of the arguments inside. */
  const check = (token: Token, depth: number): string[] => {
    if (typeof token === 'string' || token instanceof RegExp || isRule(token)) return [];
    if (isArg(token)) return [token.name];
    if (depth >= limits.nesting) fail(`tokens are nested more than ${limits.nesting} deep`);
    const inner = isGroup(token) ? token.tokens : token;
    if (!isAlternatives(inner)) fail('a token is a string, a RegExp, an array, a rule, arg(), optional() or many()');
    if (!inner.length) fail(`${isGroup(token) ? `${token.kind}()` : 'a list of alternatives'} is empty`);
    return isGroup(token) ? inSequence(inner, depth + 1) : [...new Set(inner.flatMap((it) => check(it, depth + 1)))];
  };
  const inSequence = (sequence: readonly Token[], depth: number): string[] => {
    const names = sequence.flatMap((token) => check(token, depth));
    const repeated = names.find((name, index) => names.indexOf(name) !== index);
    return repeated === undefined ? names : fail(`two arguments are named "${repeated}"`);
  };
  if (tokens.some((token) => typeof token !== 'string')) inSequence(tokens, 0);
  return tokens;
}

function optionsOf(shape: Shape): readonly Option[] {
  if (shape.kind === 'under') return optionsOf(shape.predicate[OWN_SHAPE]());
  return ('settings' in shape ? shape.settings?.options : undefined) ?? [];
}

/** A mistake that shows only among other options. */
export class OptionError extends DefinitionError {
  constructor(
    place: string,
    readonly problem: string,
    readonly option: Option,
  ) {
    super(`${place}: ${problem}`);
  }
}

/** The options along the way from a dispatcher to the rule that is being checked. */
export class OptionChecker {
  private readonly byName = new Map<string, Option>();
  private readonly way: Rule[] = [];

  constructor(
    private readonly owner: string,
    private readonly options: readonly Option[],
  ) {
    this.declare(options);
  }

  /** Checks that no name is used twice, and that every conflict names an option that can be on the same line. */
  check(rules: readonly Rule[]): void {
    this.checkBelow(this.options, rules);
  }

  private fail(problem: string, option?: Option): never {
    const place = this.way.length ? `rule "${this.way.map((rule) => synopsisOf(rule)).join(' ')}"` : this.owner;
    throw option ? new OptionError(place, problem, option) : new DefinitionError(`${place}: ${problem}`);
  }

  private declare(options: readonly Option[]): void {
    if (!Array.isArray(options)) this.fail('options must be an array');
    for (const option of options as readonly (Option | undefined)[]) {
      if (option?.kind !== 'option') this.fail('options must be made with option()');
      for (const name of option.names) {
        const other = this.byName.get(name);
        if (other)
          this.fail(
            `option "${name}" is ${other.names[0] === name ? 'declared twice' : `already used by ${other.names[0]}`}`,
            option,
          );
        this.byName.set(name, option);
      }
    }
  }

  private checkBelow(own: readonly Option[], rules: readonly Rule[]): void {
    for (const rule of rules) {
      const shape = rule[OWN_SHAPE]();
      const options = optionsOf(shape);
      this.way.push(rule);
      const below = shape.kind === 'under' ? shape.rules : [];
      if (below.length && this.way.length > limits.nesting)
        this.fail(`rules are nested more than ${limits.nesting} deep`);
      this.declare(options);
      this.checkBelow(options, below);
      for (const option of options) for (const name of option.names) this.byName.delete(name);
      this.way.pop();
    }
    for (const option of own) {
      const unknown = option.conflicts?.find((name) => !this.byName.has(name) && !declares(rules, name));
      if (unknown !== undefined)
        this.fail(`option ${option.names[0]} conflicts with "${unknown}", which is no option here`, option);
    }
  }
}

function declares(rules: readonly Rule[], name: string): boolean {
  return rules.some((rule) => {
    const shape = rule[OWN_SHAPE]();
    return (
      optionsOf(shape).some(({ names }) => names.includes(name)) ||
      (shape.kind === 'under' && declares(shape.rules, name))
    );
  });
}
