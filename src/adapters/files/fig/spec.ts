/** The parts of Fig's spec format that are read. */

/** Wherever Fig takes a list, it takes one item too, and published specs have holes in their lists. */
export type Several<T> = T | readonly (T | null | undefined)[] | null | undefined;

export function listOf<T>(several: Several<T>): T[] {
  return ([several].flat() as (T | null | undefined)[]).filter((item) => item !== null && item !== undefined);
}

export interface Named {
  readonly name?: Several<string>;
  readonly description?: string | null;
  readonly hidden?: boolean;
}

export function namesOf({ name }: Named): string[] {
  return listOf(name).filter((each) => typeof each === 'string' && each !== '');
}

export interface Suggestion extends Named {
  readonly insertValue?: string;
}

export interface Invocation {
  readonly command: string;
  readonly args?: readonly string[];
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
}

export type Script = string | readonly string[] | Invocation;

export type Execute = (script: Script) => Promise<unknown>;

export interface Generator {
  readonly template?: Several<string>;
  readonly script?: Script | ((tokens: string[]) => Script | undefined);
  readonly splitOn?: string;
  readonly postProcess?: (output: string, tokens: string[]) => Several<Suggestion | string>;
  readonly custom?: (tokens: string[], execute: Execute, context: object) => Promise<Several<Suggestion | string>>;
  readonly getQueryTerm?: string | ((token: string) => string);
  /** In milliseconds, as is `ttl`. */
  readonly scriptTimeout?: number;
  readonly cache?: { readonly ttl?: number; readonly cacheByDirectory?: boolean; readonly cacheKey?: string };
}

export type LoadSpec =
  string | FigCommand | ((token: string, execute: Execute) => Promise<Several<FigCommand & { type?: string }>>);

export interface FigArg extends Named {
  readonly isOptional?: boolean;
  readonly isVariadic?: boolean;
  readonly isCommand?: boolean;
  readonly isScript?: boolean;
  readonly template?: Several<string>;
  readonly suggestions?: Several<Suggestion | string>;
  readonly generators?: Several<Generator>;
  readonly loadSpec?: LoadSpec;
}

export interface FigOption extends Named {
  readonly args?: Several<FigArg>;
  readonly isPersistent?: boolean;
  readonly isRepeatable?: boolean | number;
  readonly exclusiveOn?: Several<string>;
  readonly requiresSeparator?: boolean | string;
  readonly requiresEquals?: boolean;
}

export interface FigCommand extends Named {
  readonly subcommands?: Several<FigCommand>;
  readonly options?: Several<FigOption>;
  readonly args?: Several<FigArg>;
  readonly parserDirectives?: { readonly optionArgSeparators?: Several<string> };
  readonly loadSpec?: LoadSpec | undefined;
  readonly generateSpec?: ((tokens: string[], execute: Execute) => Promise<FigCommand | null | undefined>) | undefined;
}
