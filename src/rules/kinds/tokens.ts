import { Rule, type RuleAttributes } from '../rule.js';
import { OWN_SHAPE, type RuleSettings, type Shape, type Spelling } from '../../grammar/shape.js';
import type { Token } from '../../grammar/token.js';
import { checkDelimiter, checkTokens } from '../check/options.js';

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
    this.tokens = checkTokens(attributes.tokens);
    this.delimiter = checkDelimiter(attributes.delimiter, 'Tokens');
    this.caseSensitive = attributes.caseSensitive;
    this.#settings = settings;
  }

  /** @internal */
  override [OWN_SHAPE](): Shape {
    const { tokens, delimiter, caseSensitive } = this;
    return { kind: 'tokens', tokens, delimiter, caseSensitive, settings: this.#settings };
  }
}
