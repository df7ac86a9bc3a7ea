import { AT_TAB } from '../system/started-by-script.js';
import { completePath } from '../engine/complete-path.js';
import { Outcome } from './outcome.js';
import { checkKeys } from '../grammar/errors.js';
import type { Option } from '../grammar/option.js';
import type { Path } from '../engine/cursor.js';
import type { Rule } from './rule.js';
import type { Spelling } from '../grammar/shape.js';
import { Shaped } from './shaped.js';
import { checkDelimiter, checkProgramName, checkRules, OptionChecker } from './check/options.js';

export interface DispatcherSettings extends Spelling {
  /** The program's name, for `runCli`. */
  readonly name?: string | undefined;
  /** Options that are valid everywhere. */
  readonly options?: readonly Option[] | undefined;
}

const SETTINGS = new Set(['name', 'options', 'delimiter', 'caseSensitive']);

export class Dispatcher {
  readonly name: string | undefined;
  /** @internal The whole dispatcher as one rule. It sees rules that are added later. */
  readonly root: Rule;
  readonly #rules: Rule[];
  readonly #options: readonly Option[];
  readonly #owner: string;

  /** @internal */
  constructor(settings: DispatcherSettings, rules: readonly Rule[]) {
    const { name, options = [], delimiter, caseSensitive } = settings;
    this.name = name === undefined ? undefined : checkProgramName(name);
    this.#owner = name === undefined ? 'dispatcher' : `dispatcher "${name}"`;
    checkKeys(settings, SETTINGS, this.#owner);
    checkDelimiter(delimiter, this.#owner);
    this.#options = options;
    this.#rules = [...checkRules(rules, this.#owner)];
    if (!AT_TAB) new OptionChecker(this.#owner, options).check(rules);
    this.root = new Shaped({ kind: 'rules', rules: this.#rules, options, delimiter, caseSensitive });
  }

  get rules(): readonly Rule[] {
    return [...this.#rules];
  }

  addRule(rule: Rule): void {
    this.#rules.push(this.#checked(rule));
  }

  unshiftRule(rule: Rule): void {
    this.#rules.unshift(this.#checked(rule));
  }

  dispatch(path: Path): Outcome {
    return new Outcome(this.root, path);
  }

  /** The result of the first match. Rejects if there is none, with the word at fault. */
  async run(path: Path, ...args: unknown[]): Promise<unknown> {
    return this.dispatch(path).run(...args);
  }

  /** Whole paths, without repeats. The last word is completed, unless the path ends in the delimiter. */
  async complete(path: Path): Promise<string[]> {
    return completePath(this.root, path);
  }

  #checked(rule: Rule): Rule {
    if (AT_TAB) return rule;
    // The conflicts of the dispatcher's own options were settled by the rules that it already has.
    const settled = this.#options.map(({ kind, names }) => ({ kind, names, values: [] }));
    new OptionChecker(this.#owner, settled).check(checkRules([rule], this.#owner));
    return rule;
  }
}

export function dispatcher(rules?: readonly Rule[]): Dispatcher;
export function dispatcher(settings: DispatcherSettings, rules: readonly Rule[]): Dispatcher;
export function dispatcher(first: DispatcherSettings | readonly Rule[] = [], rules?: readonly Rule[]): Dispatcher {
  if (Array.isArray(first)) return new Dispatcher({}, first as readonly Rule[]);
  return new Dispatcher(first as DispatcherSettings, rules ?? []);
}
