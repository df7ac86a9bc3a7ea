import type { Awaitable } from './source.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The part of Standard Schema that is used here. */
interface StandardSchema<Output> {
  readonly '~standard': {
    readonly validate: (
      // eslint-disable-next-line @typescript-eslint/no-explicit-any -- one that is written by hand may expect text
      value: any,
    ) => Awaitable<{ readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] }>;
  };
}

/** Makes the value that a handler gets. A function refuses a value by throwing. */
export type Parser<Input = never, Output = unknown> = StandardSchema<Output> | ((value: Input) => Awaitable<Output>);
