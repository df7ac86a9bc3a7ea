import type { Arg } from '../grammar/arg.js';
import { limits } from '../grammar/limits.js';
import type { Option } from '../grammar/option.js';
import { commandOf } from '../grammar/plain-sources.js';
import { noteReference, type Referable, referenceTo } from '../grammar/references.js';
import type { CommandPart, DescribedCandidate, Provider, ProviderContext, Reference } from '../grammar/source.js';
import { check } from '../rules/check/index.js';
import { capture } from '../system/capture.js';

function candidateOf(line: string): DescribedCandidate {
  const tab = line.indexOf('\t');
  return tab < 0 ? { value: line } : { value: line.slice(0, tab), description: line.slice(tab + 1) };
}

type Word = string | Option | Arg;

function wordOf(item: string | number | Referable): string | Reference {
  if (typeof item !== 'object') return String(item);
  noteReference(item, 'command');
  return referenceTo(item);
}

/** The words of a command on this line. Undefined if it lacks a value, or if a value could be taken for an option. */
function wordsFor(parts: readonly CommandPart[], { textsOf }: ProviderContext): string[] | undefined {
  const words: string[] = [];
  for (const part of parts) {
    const isGroup = Array.isArray(part);
    let copies: string[][] = [[]];
    for (const item of [part].flat()) {
      const texts = typeof item === 'string' ? [item] : (textsOf?.(item) ?? []).slice(isGroup ? 0 : -1);
      if (typeof item !== 'string' && texts.some((text) => text.startsWith('-'))) return undefined;
      copies = copies.flatMap((start) => texts.map((text) => [...start, text]));
    }
    if (!isGroup && !copies.length) return undefined;
    words.push(...copies.flat());
  }
  return words;
}

/**
 * Offers the lines that a command prints. Text after a tab is the line's description. No shell is involved. An option
 * or an earlier argument among `args` stands for its text. An inner array stands once for each of their values.
 */
export function output(command: string, args: readonly (Word | readonly Word[])[] = []): Provider {
  check?.output(command, args);
  const parts = args.map((item) => (Array.isArray(item) ? item.map(wordOf) : wordOf(item as Word)));
  const provider = async (context: ProviderContext): Promise<DescribedCandidate[]> => {
    const words = wordsFor(parts, context);
    if (!words) return [];
    const { stdout, stderr, status } = await capture(command, words, context);
    if (status !== 0 && stdout === '') {
      throw new Error(stderr.trim().split('\n', 1)[0] || `${command} ended with status ${status ?? 'unknown'}`);
    }
    if (status !== 0) context.onFailure?.();
    const lines = stdout.split(/[\r\n]+/, limits.candidates + 2);
    return lines.filter(Boolean).map(candidateOf);
  };
  commandOf.set(provider, [command, ...parts]);
  // cached() tells providers apart by their text, which all of these would share.
  return Object.assign(provider, {
    toString: () => JSON.stringify([command, parts], (key, it: unknown) => (key === 'default' ? undefined : it)),
  });
}
