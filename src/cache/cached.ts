import { cacheIdsOf, commandOf } from '../grammar/plain-sources.js';
import { noteVariable } from '../grammar/references.js';
import type { Provider } from '../grammar/source.js';
import { mainFile } from '../release/files.js';
import { check } from '../rules/check/index.js';
import { type CacheSettings, conditionsOf, isReusableByShell, placeOf, namedVariables } from './conditions.js';
import { type CacheEntry, InputReader } from './inputs.js';
import { CacheLookup } from './lookup.js';
import type { LinkedContext } from './session.js';
import { CacheShelf } from './shelf.js';

/** How many providers without a key have had each text. */
const twins = new Map<string, number>();

/**
 * Remembers a provider's answer, for each release, name and folder. Unless `key` is a function, an answer is reused
 * only while the parts of the line that the provider read are the same.
 */
export function cached(
  provider: Provider,
  settings: CacheSettings,
): Provider & {
  /**
   * `await source.clear()` forgets the answers, for every folder and in open shells too.
   *
   * It is always there. Typed so, it can be called, and a variable that holds such a source still takes any provider.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` can be both optional and callable
  readonly clear?: any;
} {
  // The result's type has no name, since an author's declarations could not import one.
  check?.cached(provider, settings);
  const { seconds, key, everywhere } = settings;
  const text = String(provider);
  const ordinal = key === undefined ? (twins.get(text) ?? 0) : undefined;
  if (ordinal !== undefined) twins.set(text, ordinal + 1);
  const isKeyedByCode = typeof key === 'function';
  const identity = [text, isKeyedByCode ? null : (key ?? ordinal)];
  const description = JSON.stringify([identity, seconds, everywhere, namedVariables(settings)]);
  const id = isReusableByShell(settings) ? description : undefined;
  namedVariables(settings).forEach(noteVariable);
  const references = (commandOf.get(provider) ?? []).flat().filter((word) => typeof word !== 'string');

  const source: Provider = async (context: LinkedContext) => {
    const shelf = new CacheShelf<CacheEntry>([mainFile(), identity], placeOf(settings, context));
    const reader = new InputReader(context, references);
    const lookup = new CacheLookup(provider, context, { shelf, reader, seconds, recordsInputs: !isKeyedByCode });
    const { candidates, isRecalled, stored } = await lookup.find();
    const origins = (stored?.content.inputs ?? []).flatMap((it) => context.originOf?.(reader.referenceOf(it)) ?? []);
    const conditions = stored && conditionsOf(stored, settings, context, origins);
    context.cacheLink?.onAnswer({ id, candidates, isRecalled, conditions });
    return [...candidates];
  };
  cacheIdsOf.set(source, { cacheId: id, cacheIdOfFormat4: isKeyedByCode ? undefined : description });
  // eslint-disable-next-line @typescript-eslint/require-await -- it has always given a promise
  const clear = async (): Promise<void> => {
    CacheShelf.clear([mainFile(), identity]);
  };
  return Object.assign(source, { clear });
}
