import type { Arg } from './arg.js';
import type { Option, OptionSyntax } from './option.js';
import type { Path, Remainder } from './path.js';
import type { Awaitable, Source } from './source.js';

/** Symbols, so that no member of a user's subclass can collide with them. */
export const OWN_SHAPE = Symbol('own shape');
export const SHAPE = Symbol('shape');

/** What the engine needs of a rule. The class `Rule` has it. */
export interface RuleLike {
  /** It matches the start of a path, and leaves the rest over. */
  readonly prefix: boolean;
  match(path: Path): Required<Captures> | undefined;
  complete(path: Path): Awaitable<string[]>;
  /** @internal What its class makes of a path. */
  [OWN_SHAPE](): Shape;
  /** @internal The same, unless a subclass has taken over the public methods. */
  [SHAPE](): Shape;
}

export interface Group<
  Kind extends 'optional' | 'many' = 'optional' | 'many',
  Tokens extends readonly unknown[] = readonly Token[],
> {
  readonly kind: Kind;
  readonly tokens: Tokens;
}

/** One step of a pattern. An array holds alternatives. */
export type Token = string | RegExp | RuleLike | Arg | TokenGroup | readonly Token[];

// An interface, because a type alias cannot refer to itself through a default type argument.
export interface TokenGroup {
  readonly kind: 'optional' | 'many';
  readonly tokens: readonly Token[];
}

/** What only the help of a command, or of the whole program, shows. */
export interface HelpSettings {
  /** Paragraphs below the description, with a blank line between them. */
  readonly details?: string | undefined;
  /** Command lines, shown as they are. */
  readonly examples?: readonly string[] | undefined;
}

/** The settings of `on` and `under`. All but `options` are about the first fixed word. */
export interface RuleSettings extends HelpSettings {
  readonly options?: readonly Option[] | undefined;
  readonly description?: string | undefined;
  readonly aliases?: readonly string[] | undefined;
  readonly hidden?: boolean | undefined;
  /** It is hidden, still works, and warns. A sentence says what to use instead. */
  readonly deprecated?: boolean | string | undefined;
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
  readonly test: (rest: Remainder) => Captures | undefined;
  /** Gives whole paths. */
  readonly complete?: ((rest: Remainder) => Awaitable<readonly string[]>) | undefined;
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
      /** It is a fallback: it takes only a word that starts no sibling, and reads nothing after it. This is offered there. */
      readonly leftover?: Source | undefined;
    })
  | { readonly kind: 'strings'; readonly strings: readonly string[]; readonly caseSensitive: boolean | undefined }
  | {
      /** One of `rules` reads the path, provided that all `guards` match it. */
      readonly kind: 'choice';
      readonly rules: readonly RuleLike[];
      readonly guards?: readonly RuleLike[];
      readonly keepsCaptures?: boolean;
      readonly settings?: RuleSettings | undefined;
    }
  | { readonly kind: 'under'; readonly predicate: RuleLike; readonly rules: readonly RuleLike[] }
  | (Spelling & {
      readonly kind: 'rules';
      readonly rules: readonly RuleLike[];
      readonly options?: readonly Option[] | undefined;
      readonly optionSyntax?: OptionSyntax | undefined;
      /** First words that are served elsewhere, so that no fallback takes them. */
      readonly reserved?: readonly string[] | undefined;
    })
  | {
      /** Rules that are made only when a line that is being completed reaches them. */
      readonly kind: 'deferred';
      readonly load: () => Awaitable<RuleLike>;
      /** They may differ from one TAB to the next, so they are never compiled. */
      readonly volatile?: boolean | undefined;
      /** Stands for them in the fingerprint. */
      readonly digest?: string | undefined;
      /** Gives more of that, which counts from script format 5 on. */
      readonly finerDigest?: (() => string) | undefined;
    };

export function isRule(value: unknown): value is RuleLike {
  return value instanceof Object && SHAPE in value;
}

export function isFallback(shape: Shape | undefined): boolean {
  return shape?.kind === 'tokens' && shape.leftover !== undefined;
}

/** Treats a rule as a black box, through its public methods. */
export function opaqueShapeOf(rule: RuleLike): Opaque {
  return {
    kind: 'opaque',
    label: `<${rule.constructor.name}>`,
    test: ({ path }) => rule.match(path),
    complete: ({ text }) => rule.complete(text),
  };
}
