import { completePath } from '../engine/complete-path.js';
import type { Option } from '../grammar/option.js';
import type { Path } from '../grammar/path.js';
import type { Spelling } from '../grammar/shape.js';
import { check } from './check/index.js';
import { Outcome } from './outcome.js';
import type { Rule } from './rule.js';
import { Shaped } from './shaped.js';

export interface DispatcherSettings extends Spelling {
  /** The program's name, for `runCli`. */
  readonly name?: string | undefined;
  /** Options that are valid everywhere. */
  readonly options?: readonly Option[] | undefined;
}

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
    this.#owner = name === undefined ? 'dispatcher' : `dispatcher "${name}"`;
    check?.dispatcher(settings, rules, this.#owner);
    this.name = name;
    this.#options = options;
    this.#rules = [...rules];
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

  dispatch(path: Path): Outcome<Rule> {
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
    check?.addedRule(rule, this.#options, this.#owner);
    return rule;
  }
}

export function dispatcher(rules?: readonly Rule[]): Dispatcher;
export function dispatcher(settings: DispatcherSettings, rules: readonly Rule[]): Dispatcher;
export function dispatcher(first: DispatcherSettings | readonly Rule[] = [], rules?: readonly Rule[]): Dispatcher {
  if (Array.isArray(first)) return new Dispatcher({}, first as readonly Rule[]);
  return new Dispatcher(first as DispatcherSettings, rules ?? []);
}
