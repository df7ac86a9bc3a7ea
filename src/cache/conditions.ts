// When a kept answer holds: the one rule, as the program applies it and as a shell is told it.
import { isVariableName } from '../grammar/names.js';
import type { Origin, ProviderContext } from '../grammar/source.js';
import type { CacheEntry } from './inputs.js';
import type { Stored } from './shelf.js';

export interface CacheSettings {
  /** How long an answer stays fresh. */
  readonly seconds: number;
  /** Names the answer. Without it, providers are told apart by their text and the order in which they were made. */
  readonly key?: string | ((context: ProviderContext) => string) | undefined;
  /** The variables that the answer depends on, such as an account's. */
  readonly env?: readonly string[] | undefined;
  /** The answer is the same in every folder. */
  readonly everywhere?: boolean | undefined;
}

/** What a shell needs to reuse an answer by itself. */
export interface Conditions {
  /** The answer holds only while this exists. */
  readonly file: string;
  /** In seconds since 1970. */
  readonly until: number;
  readonly dependsOnFolder: boolean;
  readonly dependsOnLine: boolean;
  readonly variables: readonly string[];
}

/** A shell counts in whole numbers, so it is told of no time beyond this. */
const YEAR_IN_SECONDS = 365 * 24 * 3600;

export function variablesOf({ env }: CacheSettings): readonly string[] {
  return [env ?? []].flat().filter((name) => typeof name === 'string');
}

/** All that the program compares before it knows what the provider reads of the line. */
export function placeOf(settings: CacheSettings, context: ProviderContext): unknown[] {
  const { key, everywhere } = settings;
  return [
    everywhere === true ? null : context.cwd,
    variablesOf(settings).map((name) => process.env[name] ?? ''),
    typeof key === 'function' ? key(context) : null,
  ];
}

/** The same for a shell. It cannot tell if the answer depends on the typed word, or on the author's code. */
export function conditionsOf(
  { path, time, content: { inputs } }: Stored<CacheEntry>,
  settings: CacheSettings,
  origins: readonly Origin[],
): Conditions | undefined {
  const variables = [...new Set([...variablesOf(settings), ...origins.flatMap(({ variable }) => variable ?? [])])];
  if (inputs.some(({ through }) => through === 'word') || origins.some(({ isComputed }) => isComputed))
    return undefined;
  if (!variables.every(isVariableName)) return undefined;
  return {
    file: path,
    until: Math.floor(time / 1000 + Math.min(settings.seconds, YEAR_IN_SECONDS)),
    dependsOnFolder: settings.everywhere !== true,
    dependsOnLine: inputs.length > 0,
    variables,
  };
}
