import type { Arg } from '../grammar/arg.js';
import type { RawGetter } from '../grammar/getter.js';
import type { Option } from '../grammar/option.js';
import { withChanges, describeCandidates } from '../grammar/plain-sources.js';
import type { TokenGroup } from '../grammar/shape.js';
import type { Candidate, DescribedCandidate, Provider, ProviderContext, Reference } from '../grammar/source.js';
import { argsIn, isArg } from '../grammar/token.js';
import { check } from '../rules/check/index.js';
import { CacheFile } from './cache-file.js';

export interface CacheSettings {
  /** How long an answer stays fresh. */
  readonly seconds: number;
  /** Names the answer. Without it, providers are told apart by their text and the order in which they were made. */
  readonly key?: string | ((context: ProviderContext) => string) | undefined;
}

const FORMAT = 1;

/** What the provider read, each with its value: an argument or option by name, '' for the word, or `=` and a reference. */
type Inputs = [name: string, json: string][];

const twins = new Map<string, number>();

function nameOf(key: Arg | Option | TokenGroup | string): string {
  if (typeof key === 'string') return key;
  if (key.kind === 'option') return key.names[0];
  return (isArg(key) ? key : argsIn(key)[0])?.name ?? '';
}

function inputOf(context: ProviderContext, name: string): string {
  if (name.startsWith('={')) return JSON.stringify([context.textsOf?.(JSON.parse(name.slice(1)) as Reference)]);
  return JSON.stringify([name === '' ? context.word : context.get(name)]);
}

function recall(stored: unknown, context: ProviderContext): DescribedCandidate[] | undefined {
  try {
    const { format, inputs, candidates } = stored as { format: number; inputs: Inputs; candidates: Candidate[] };
    const holds = format === FORMAT && inputs.every(([name, json]) => inputOf(context, name) === json);
    return holds && Array.isArray(candidates) ? describeCandidates(candidates) : undefined;
  } catch {
    return undefined;
  }
}

function recording(context: ProviderContext, inputs: Inputs): ProviderContext {
  const note = (name: string): void => void inputs.push([name, inputOf(context, name)]);
  const get = (key: Parameters<typeof nameOf>[0]): unknown => {
    note(nameOf(key));
    return context.get(key as string);
  };
  return withChanges(context, {
    get: get as RawGetter,
    textsOf(reference) {
      note(`=${JSON.stringify({ name: reference.name, env: reference.env })}`);
      return context.textsOf?.(reference) ?? [];
    },
    get word() {
      note('');
      return context.word;
    },
  });
}

/**
 * Remembers a provider's answer, for each program and folder. Unless `key` is a function, an answer is reused only
 * while the parts of the line that the provider read are the same.
 */
export function cached(provider: Provider, settings: CacheSettings): Provider {
  check?.cached(provider, settings);
  const { seconds, key } = settings;
  const text = String(provider);
  const ordinal = key === undefined ? (twins.get(text) ?? 0) : undefined;
  if (ordinal !== undefined) twins.set(text, ordinal + 1);

  return async (context) => {
    const name = typeof key === 'function' ? key(context) : key;
    const file = new CacheFile(JSON.stringify([process.argv[1], context.cwd, text, name ?? ordinal]));
    const remembered = recall(file.read(seconds), context);
    if (remembered) return remembered;

    const inputs: Inputs = [];
    const candidates = describeCandidates(
      await provider(typeof key === 'function' ? context : recording(context, inputs)),
    );
    file.write({ format: FORMAT, inputs, candidates });
    return candidates;
  };
}
