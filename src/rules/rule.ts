import { completePath } from '../engine/complete-path.js';
import { DefinitionError } from '../grammar/errors.js';
import type { ArgsOf, Getter } from '../grammar/getter.js';
import type { OptionsOf } from '../grammar/option-types.js';
import type { Path, PathDetails, Remainder } from '../grammar/path.js';
import {
  opaqueShapeOf,
  type Captures,
  type Opaque,
  OWN_SHAPE,
  type RuleLike,
  type Shape,
  SHAPE,
} from '../grammar/shape.js';
import type { Awaitable } from '../grammar/source.js';
import { synopsisOf } from '../grammar/synopsis.js';
import { check } from './check/index.js';
import type { RuleMatch } from './match.js';
import { Outcome } from './outcome.js';

/** What a rule made of a path. */
export type Match = RuleMatch<Rule>;

/** A match that has the types of its rule's own arguments and options. */
export type TypedMatch<Tokens, Options = never> = {
  readonly get: Getter<Tokens>;
  readonly args: ArgsOf<Tokens>;
  get options(): OptionsOf<Options>;
  set options(value: unknown);
} & Match;

/** Gets the match, then the arguments that were passed to `run`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the caller of run() knows their types
export type Handler<M extends Match = Match> = (match: M, ...args: any[]) => unknown;

export interface RuleAttributes {
  readonly block?: Handler | undefined;
  /** Anything that a match should carry. A function serves as the block. */
  readonly payload?: unknown;
  /** Match the start of a path, and leave the rest over. */
  readonly prefix?: boolean | undefined;
}

/** Something falsy for no match; true, the positional captures, or all details for a match. */
export type Verdict = boolean | null | undefined | readonly string[] | Captures;

/** A test for paths, with a block to run. A subclass implements `test`, and `complete` if it has words to offer. */
export abstract class Rule implements RuleLike {
  readonly block: Handler | undefined;
  /** The `payload` attribute, or else the block. */
  readonly payload: unknown;
  readonly prefix: boolean;

  constructor({ block, payload = block, prefix = false }: RuleAttributes = {}) {
    check?.block(block, new.target.name);
    this.block = block ?? (typeof payload === 'function' ? (payload as Handler) : undefined);
    // A subclass may have an accessor of this name.
    if (!Reflect.has(this, 'payload')) this.payload = payload;
    this.prefix = prefix;
  }

  protected test?(path: string, details: PathDetails): Verdict;

  match(path: Path): Match | undefined {
    return new Outcome<Rule>(this, path).firstMatch;
  }

  /** The whole paths that complete the last word. */
  complete(path: Path): Awaitable<string[]> {
    return completePath(this, path);
  }

  run(...args: unknown[]): unknown {
    if (!this.block) {
      const cause = this.payload === undefined ? '' : ', since its payload is not a function';
      throw new Error(`rule "${synopsisOf(this)}" has no block to run${cause}`);
    }
    return this.block(...(args as Parameters<Handler>));
  }

  /** @internal */
  [OWN_SHAPE](): Shape {
    return this.asOpaque(`<${this.constructor.name}>`);
  }

  /** @internal */
  [SHAPE](): Shape {
    const { match, complete } = Rule.prototype as { match: unknown; complete: unknown };
    return this.match === match && this.complete === complete ? this[OWN_SHAPE]() : opaqueShapeOf(this);
  }

  /** @internal */
  protected asOpaque(label: string): Opaque {
    const test = ({ text, details }: Remainder): Captures | undefined => {
      if (!this.test) throw new DefinitionError(`${this.constructor.name} extends Rule, so it must implement test()`);
      const verdict = this.test(text, details);
      if (verdict instanceof Promise) throw new DefinitionError(`rule "${label}": matching cannot be async`);
      if (!verdict) return undefined;
      if (Array.isArray(verdict)) return { positionalCaptures: verdict as readonly string[] };
      return typeof verdict === 'object' ? (verdict as Captures) : {};
    };
    return { kind: 'opaque', label, test };
  }
}
