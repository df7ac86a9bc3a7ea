import type { CacheLink, Lasting, LinkedContext } from '../grammar/cache-link.js';
import { isVariableName } from '../grammar/names.js';
import { cacheIdOf, commandOf } from '../grammar/plain-sources.js';
import type { Provider, ProviderContext } from '../grammar/source.js';
import { check } from '../rules/check/index.js';
import { realPath } from '../system/real-path.js';
import { type CacheEntry, CacheLookup } from './cache-lookup.js';
import { CacheShelf, type Stored } from './cache-shelf.js';
import { InputReader } from './inputs.js';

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

export type CachedProvider = Provider & {
  /**
   * `await source.clear()` forgets the answers, for every folder and in open shells too.
   *
   * It is always there. Typed so, it can be called, and a variable that holds such a source still takes any provider.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` can be both optional and callable
  readonly clear?: any;
};

/** A shell counts in whole numbers, so it is told of no time beyond this. */
const YEAR_IN_SECONDS = 365 * 24 * 3600;

/** How many providers without a key have had each text. */
const twins = new Map<string, number>();

/** The same file whether it is started by a link on PATH or by its own path. */
function programFile(): string {
  const started = process.argv[1] ?? '';
  return realPath(started) ?? started;
}

function variablesOf({ env }: CacheSettings): readonly string[] {
  return [env ?? []].flat().filter((name) => typeof name === 'string');
}

/** When a shell may reuse the answer. It cannot if that depends on the typed word, or on the author's code. */
function lastingOf(
  { path, time, content: { inputs } }: Stored<CacheEntry>,
  settings: CacheSettings,
  fallbacks: readonly ReturnType<CacheLink['fallbacksOf']>[],
): Lasting | undefined {
  const variables = [...new Set([...variablesOf(settings), ...fallbacks.flatMap(({ variable }) => variable ?? [])])];
  if (inputs.some(({ through }) => through === 'word') || fallbacks.some(({ isComputed }) => isComputed))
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

/**
 * Remembers a provider's answer, for each program and folder. Unless `key` is a function, an answer is reused only
 * while the parts of the line that the provider read are the same.
 */
export function cached(provider: Provider, settings: CacheSettings): CachedProvider {
  check?.cached(provider, settings);
  const { seconds, key, everywhere } = settings;
  const text = String(provider);
  const ordinal = key === undefined ? (twins.get(text) ?? 0) : undefined;
  if (ordinal !== undefined) twins.set(text, ordinal + 1);
  const isKeyedByCode = typeof key === 'function';
  const identity = [text, isKeyedByCode ? null : (key ?? ordinal)];
  const id = isKeyedByCode ? undefined : JSON.stringify([identity, seconds, everywhere, variablesOf(settings)]);
  const references = (commandOf.get(provider) ?? []).flat().filter((word) => typeof word !== 'string');

  const source: Provider = async (context: LinkedContext) => {
    const place = [
      everywhere === true ? null : context.cwd,
      variablesOf(settings).map((name) => process.env[name] ?? ''),
      isKeyedByCode ? key(context) : null,
    ];
    const shelf = new CacheShelf<CacheEntry>([programFile(), identity], place);
    const reader = new InputReader(context, references);
    const lookup = new CacheLookup(provider, context, { shelf, reader, seconds, recordsInputs: !isKeyedByCode });
    const { candidates, isRecalled, stored } = await lookup.find();
    const link = context.cacheLink;
    const fallbacks = link ? (stored?.content.inputs ?? []).map((it) => link.fallbacksOf(reader.referenceOf(it))) : [];
    link?.onAnswer({ id, candidates, isRecalled, lasting: stored && lastingOf(stored, settings, fallbacks) });
    return [...candidates];
  };
  if (id !== undefined) cacheIdOf.set(source, id);
  // eslint-disable-next-line @typescript-eslint/require-await -- a failure must reject, as callers await this
  const clear = async (): Promise<void> => {
    CacheShelf.clear([programFile(), identity]);
  };
  return Object.assign(source, { clear });
}
