import { cacheIdsOf, commandOf } from '../grammar/plain-sources.js';
import type { Provider } from '../grammar/source.js';
import { check } from '../rules/check/index.js';
import { realPath } from '../system/real-path.js';
import { type CacheSettings, conditionsOf, placeOf, variablesOf } from './conditions.js';
import { type CacheEntry, InputReader } from './inputs.js';
import { CacheLookup } from './lookup.js';
import type { LinkedContext } from './session.js';
import { CacheShelf } from './shelf.js';

export type CachedProvider = Provider & {
  /**
   * `await source.clear()` forgets the answers, for every folder and in open shells too.
   *
   * It is always there. Typed so, it can be called, and a variable that holds such a source still takes any provider.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` can be both optional and callable
  readonly clear?: any;
};

/** How many providers without a key have had each text. */
const twins = new Map<string, number>();

/** The same file whether it is started by a link on PATH or by its own path. */
function programFile(): string {
  const started = process.argv[1] ?? '';
  return realPath(started) ?? started;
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
    const shelf = new CacheShelf<CacheEntry>([programFile(), identity], placeOf(settings, context));
    const reader = new InputReader(context, references);
    const lookup = new CacheLookup(provider, context, { shelf, reader, seconds, recordsInputs: !isKeyedByCode });
    const { candidates, isRecalled, stored } = await lookup.find();
    const origins = (stored?.content.inputs ?? []).flatMap((it) => context.originOf?.(reader.referenceOf(it)) ?? []);
    const conditions = stored && conditionsOf(stored, settings, origins);
    context.cacheLink?.onAnswer({ id, candidates, isRecalled, conditions });
    return [...candidates];
  };
  cacheIdsOf.set(source, { cacheId: id, cacheIdOfFormat4: id });
  // eslint-disable-next-line @typescript-eslint/require-await -- a failure must reject, as callers await this
  const clear = async (): Promise<void> => {
    CacheShelf.clear([programFile(), identity]);
  };
  return Object.assign(source, { clear });
}
