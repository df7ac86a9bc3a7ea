import type { Unparsed } from './getter.js';
import type { Parser } from './parser.js';
import type { Source } from './source.js';

export interface Arg<Name extends string = string, Value = unknown, Raw = unknown> extends Unparsed<Raw> {
  readonly kind: 'arg';
  readonly name: Name;
  readonly source: Source<Value>;
  readonly description: string | undefined;
  /** @internal */
  readonly parse?: Parser | undefined;
  /** @internal Words that it leaves to the commands beside it. */
  readonly except?: ReadonlySet<string> | undefined;
}

export interface ArgSettings {
  readonly description?: string | undefined;
}

export interface ParsingArgSettings<Input, Output> extends ArgSettings {
  /** Runs on each word's value before the handler, and never at TAB. */
  readonly parse: Parser<Input, Output>;
}
