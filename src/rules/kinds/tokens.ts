import { OWN_SHAPE, type RuleSettings, type Shape, type Spelling, type Token } from '../../grammar/shape.js';
import { check } from '../check/index.js';
import { Rule, type RuleAttributes } from '../rule.js';

export interface TokensAttributes extends RuleAttributes, Spelling {
  readonly tokens: readonly Token[];
}

/** Splits the path and matches it token by token. Each word becomes a positional capture. */
export class Tokens extends Rule {
  readonly tokens: readonly Token[];
  readonly delimiter: string | undefined;
  readonly caseSensitive: boolean | undefined;
  readonly #settings: RuleSettings | undefined;

  constructor(attributes: TokensAttributes);
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- this one is left out of the published types
  constructor(attributes: TokensAttributes, settings: RuleSettings | undefined);
  constructor(attributes: TokensAttributes, settings?: RuleSettings) {
    super(attributes);
    check?.tokens(attributes.tokens);
    check?.delimiter(attributes.delimiter, 'Tokens');
    this.tokens = attributes.tokens;
    this.delimiter = attributes.delimiter;
    this.caseSensitive = attributes.caseSensitive;
    this.#settings = settings;
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    const { tokens, delimiter, caseSensitive } = this;
    return { kind: 'tokens', tokens, delimiter, caseSensitive, settings: this.#settings };
  }
}
