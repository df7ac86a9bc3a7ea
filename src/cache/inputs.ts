// What a `cached` provider reads of the line. Its answer holds for any line on which all of that is the same.
import type { Arg } from '../grammar/arg.js';
import type { RawGetter } from '../grammar/getter.js';
import type { Option } from '../grammar/option.js';
import { withChanges } from '../grammar/plain-sources.js';
import type { TokenGroup } from '../grammar/shape.js';
import type { DescribedCandidate, ProviderContext, Reference } from '../grammar/source.js';
import { argsIn, isArg } from '../grammar/token.js';

export interface Input {
  /** The member of the context that was read. */
  readonly through: 'word' | 'get' | 'textsOf';
  readonly name: string;
  readonly env?: string | undefined;
  /** What it gave. */
  readonly json: string;
}

/** An answer, or a claim: the process that is getting one. */
export interface CacheEntry {
  readonly inputs: readonly Input[];
  readonly candidates?: readonly DescribedCandidate[];
  readonly pid?: number;
}

function nameOf(key: Arg | Option | TokenGroup | string): string {
  if (typeof key === 'string') return key;
  if (key.kind === 'option') return key.names[0];
  return (isArg(key) ? key : argsIn(key)[0])?.name ?? '';
}

export class InputReader {
  /** `references` are those of an `output()`, which have more to them than a file can hold. */
  constructor(
    private readonly context: ProviderContext,
    private readonly references: readonly Reference[],
  ) {}

  referenceOf({ name, env }: Omit<Input, 'json'>): Reference {
    return this.references.find((it) => it.name === name) ?? { name, env };
  }

  /** Whether they are the same on this line. What is no list of inputs is not. */
  holds(inputs: readonly Input[]): boolean {
    try {
      return inputs.every((input) => this.read(input) === input.json);
    } catch {
      return false;
    }
  }

  /** A context that tells of each thing that is read. */
  recording(onRead: (input: Input) => void): ProviderContext {
    const { context } = this;
    const note = (input: Omit<Input, 'json'>): void => {
      onRead({ ...input, json: this.read(input) });
    };
    const get = (key: Parameters<typeof nameOf>[0]): unknown => {
      note({ through: 'get', name: nameOf(key) });
      return context.get(key as string);
    };
    return withChanges(context, {
      get: get as RawGetter,
      textsOf(reference) {
        note({ through: 'textsOf', name: reference.name, env: reference.env });
        return context.textsOf?.(reference) ?? [];
      },
      get word() {
        note({ through: 'word', name: '' });
        return context.word;
      },
    });
  }

  private read(input: Omit<Input, 'json'>): string {
    const { context } = this;
    if (input.through === 'textsOf') return JSON.stringify([context.textsOf?.(this.referenceOf(input))]);
    return JSON.stringify([input.through === 'word' ? context.word : context.get(input.name)]);
  }
}
