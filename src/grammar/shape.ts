import type { Option } from './option.js';
import type { Cursor } from '../engine/cursor.js';
import type { Rule } from '../rules/rule.js';
import type { OptionSyntax } from '../engine/scope.js';
import type { Awaitable } from './source.js';
import type { Token } from './token.js';

/** The settings of `on` and `under`. All but `options` are about the first fixed word. */
export interface RuleSettings {
  readonly options?: readonly Option[] | undefined;
  readonly description?: string | undefined;
  readonly aliases?: readonly string[] | undefined;
  readonly hidden?: boolean | undefined;
  readonly group?: string | undefined;
}

/** How a path is cut into words and compared. What is left out is inherited from the dispatcher. */
export interface Spelling {
  readonly delimiter?: string | undefined;
  readonly caseSensitive?: boolean | undefined;
}

export interface Captures {
  readonly positionalCaptures?: readonly (string | undefined)[] | undefined;
  readonly namedCaptures?: Readonly<Record<string, string | undefined>> | undefined;
  /** The end of the path that the rule did not read. */
  readonly leftover?: string | undefined;
}

/** A rule that only code can judge. */
export interface Opaque {
  readonly kind: 'opaque';
  readonly test: (cursor: Cursor) => Captures | undefined;
  /** Gives whole paths. */
  readonly complete?: ((cursor: Cursor) => Awaitable<readonly string[]>) | undefined;
  /** What stands for it in the help. */
  readonly label: string;
}

/** A rule as data. Dispatch, completion, help and the compiler all read this and nothing else of a rule. */
export type Shape =
  | Opaque
  | (Spelling & {
      readonly kind: 'tokens';
      readonly tokens: readonly Token[];
      readonly settings?: RuleSettings | undefined;
      /** The next match runs too: always, or only if there is one under the same prefix. */
      readonly passesOn?: 'always' | 'if followed' | undefined;
    })
  | { readonly kind: 'strings'; readonly strings: readonly string[]; readonly caseSensitive: boolean | undefined }
  | {
      /** One of `rules` reads the path, provided that all `guards` match it. */
      readonly kind: 'choice';
      readonly rules: readonly Rule[];
      readonly guards?: readonly Rule[];
      readonly keepsCaptures?: boolean;
      readonly settings?: RuleSettings | undefined;
    }
  | { readonly kind: 'under'; readonly predicate: Rule; readonly rules: readonly Rule[] }
  | (Spelling & {
      readonly kind: 'rules';
      readonly rules: readonly Rule[];
      readonly options?: readonly Option[] | undefined;
      readonly optionSyntax?: OptionSyntax | undefined;
    })
  | {
      /** Rules that are made only when a line that is being completed reaches them. */
      readonly kind: 'deferred';
      readonly load: () => Awaitable<Rule>;
      /** They may differ from one TAB to the next, so they are never compiled. */
      readonly volatile?: boolean | undefined;
      /** Stands for them in the fingerprint. */
      readonly digest?: string | undefined;
    };

/** Symbols, so that no member of a user's subclass can collide with them. */
export const OWN_SHAPE = Symbol('own shape');
export const SHAPE = Symbol('shape');

export function isRule(value: unknown): value is Rule {
  return value instanceof Object && SHAPE in value;
}
