import { type Option, type OptionSyntax, withNegations } from '../grammar/option.js';

/** The options that are valid at a place in a definition. Equal places share one object. */
export class Scope {
  private index: Map<string, Option> | undefined;
  private extensions: Map<readonly Option[], Scope> | undefined;
  private inherited: Scope | undefined;

  constructor(
    /** Innermost first, so that an inner option hides an outer one of the same name. */
    readonly options: readonly Option[],
    readonly syntax: OptionSyntax,
    /** The local options of the commands above. They can no longer be given, but a handler may read them. */
    readonly passed: readonly Option[] = [],
  ) {}

  get byName(): ReadonlyMap<string, Option> {
    if (!this.index) {
      this.index = new Map();
      for (const option of this.options) {
        for (const name of option.names) if (!this.index.has(name)) this.index.set(name, option);
      }
    }
    return this.index;
  }

  /** False if an inner option has taken its main name. */
  shows(option: Option): boolean {
    return this.byName.get(option.names[0]) === option;
  }

  with(options: readonly Option[] | undefined): Scope {
    if (!options?.length) return this;
    let scope = (this.extensions ??= new Map<readonly Option[], Scope>()).get(options);
    if (!scope) {
      scope = new Scope(
        [...withNegations(options), ...this.options],
        this.syntax === 'none' ? 'strict' : this.syntax,
        this.passed,
      );
      this.extensions.set(options, scope);
    }
    return scope;
  }

  /** What is left after the name of a subcommand. */
  below(): Scope {
    if (!this.inherited) {
      const options = this.options.filter((option) => !option.local);
      const local = this.options.filter((option) => option.local);
      this.inherited = local.length ? new Scope(options, this.syntax, [...local, ...this.passed]) : this;
    }
    return this.inherited;
  }
}

/** A lone dash and negative numbers are values. */
export function looksLikeOption(word: string): boolean {
  return /^-(?!\.?\d)./s.test(word);
}

/** In a lenient scope, a name such as `--env.` or `--define:` stands for all that start with it. */
export function isFamily(name: string): boolean {
  return /^-.+[.:]$/.test(name);
}

export interface OptionUse {
  readonly option: Option;
  /** The value in the same word: `v` of `--x=v` or `-xv`. */
  readonly attached?: string;
}

/** The options that one word spells, or undefined if it is not made of known options. */
export function optionsIn(word: string, scope: Scope): OptionUse[] | undefined {
  if (!word.startsWith('-')) return undefined;
  const whole = scope.byName.get(word);
  if (whole) return [{ option: whole }];

  // In `-e=x` the value is `=x`, as getopt has it, but the frameworks that parse for themselves drop the sign.
  const equals = word.indexOf('=');
  const named = equals > 2 || scope.syntax === 'lenient' ? scope.byName.get(word.slice(0, equals)) : undefined;
  if (named && equals > 0) return [{ option: named, attached: word.slice(equals + 1) }];
  const family = scope.syntax === 'lenient' ? scope.byName.get(/^[^.=]*\./.exec(word)?.[0] ?? '') : undefined;
  if (family) return [{ option: family, ...(equals > 0 && { attached: word.slice(equals + 1) }) }];
  for (const option of scope.syntax === 'lenient' ? scope.options : []) {
    const start =
      option.separator && option.names.map((name) => name + String(option.separator)).find((it) => word.startsWith(it));
    if (start) return [{ option, attached: word.slice(start.length) }];
  }
  if (!/^-[^-]/.test(word)) return undefined;

  const uses: OptionUse[] = [];
  for (let at = 1; at < word.length; at++) {
    const option = scope.byName.get(`-${word.charAt(at)}`);
    if (!option) return undefined;
    const takesRest = option.values.length > 0 && !option.standsApart;
    if (takesRest && at + 1 < word.length) return [...uses, { option, attached: word.slice(at + 1) }];
    uses.push({ option });
  }
  return uses;
}
