// When a cached answer holds: the one rule, as the program applies it and as a shell is told it.
import { isVariableName } from '../grammar/names.js';
import type { Origin, ProviderContext } from '../grammar/source.js';
import { releaseFiles, startedName } from '../release/files.js';
import { releaseIdOf } from '../release/identity.js';
import { builtin } from '../system/builtins.js';
import { realPath } from '../system/real-path.js';
import type { CacheEntry } from './inputs.js';
import type { Conditions, LinkedContext } from './session.js';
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

/** A shell counts in whole numbers, so it is told of no time beyond this. */
const YEAR_IN_SECONDS = 365 * 24 * 3600;

export function namedVariables({ env }: CacheSettings): readonly string[] {
  return [env ?? []].flat().filter((name) => typeof name === 'string');
}

/**
 * Whether a shell can tell by itself which answer applies. A string as `key` may have been worked out as the program
 * started, so the author must also have said what the answer depends on.
 */
export function isReusableByShell({ key, env, everywhere }: CacheSettings): boolean {
  return key === undefined || (typeof key !== 'function' && (env ?? everywhere) !== undefined);
}

function folderOf({ everywhere }: CacheSettings, context: ProviderContext): string | undefined {
  return everywhere === true ? undefined : (realPath(context.cwd) ?? context.cwd);
}

/**
 * All that the program compares before it knows what the provider reads of the line. A shell need not be told of the
 * first two: it has a script for each name, and drops its answers when the release changes.
 */
export function placeOf(settings: CacheSettings, context: LinkedContext): unknown[] {
  const { key } = settings;
  const program = context.cacheLink?.program;
  return [
    // A compiled program has one name for its script, whatever it is started as.
    [startedName(), builtin('node:path').basename(process.argv0), program?.name],
    // The commands show a rebuilt module that has put its sources in another order.
    releaseIdOf(releaseFiles({}), program?.fingerprint?.()),
    folderOf(settings, context),
    namedVariables(settings).map((name) => process.env[name] ?? ''),
    typeof key === 'function' ? key(context) : null,
  ];
}

/** The same for a shell. It cannot tell if the answer depends on the typed word, or on the author's code. */
export function conditionsOf(
  { path, time, content: { inputs } }: Stored<CacheEntry>,
  settings: CacheSettings,
  context: ProviderContext,
  origins: readonly Origin[],
): Conditions | undefined {
  const variables = [...new Set([...namedVariables(settings), ...origins.flatMap(({ variable }) => variable ?? [])])];
  if (inputs.some(({ through }) => through === 'word') || origins.some(({ isComputed }) => isComputed))
    return undefined;
  if (!variables.every(isVariableName)) return undefined;
  return {
    file: path,
    since: Math.floor(time / 1000),
    until: Math.floor(time / 1000 + Math.min(settings.seconds, YEAR_IN_SECONDS)),
    folder: folderOf(settings, context),
    dependsOnLine: inputs.length > 0,
    variables,
  };
}
