import type { Source } from './source.js';

export interface Arg<Name extends string = string, Value = unknown> {
  readonly kind: 'arg';
  readonly name: Name;
  readonly source: Source<Value>;
  readonly description: string | undefined;
  /** @internal Words that it leaves to the commands beside it. */
  readonly except?: ReadonlySet<string> | undefined;
}

export interface ArgSettings {
  readonly description?: string | undefined;
}
