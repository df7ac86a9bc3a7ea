import { limits } from '../grammar/limits.js';
import { commandOf } from '../grammar/plain-sources.js';
import type { DescribedCandidate, Provider, ProviderContext } from '../grammar/source.js';
import { check } from '../rules/check/index.js';
import { capture } from '../system/capture.js';

function candidateOf(line: string): DescribedCandidate {
  const tab = line.indexOf('\t');
  return tab < 0 ? { value: line } : { value: line.slice(0, tab), description: line.slice(tab + 1) };
}

/** Offers the lines that a command prints. Text after a tab is the line's description. No shell is involved. */
export function output(command: string, args: readonly string[] = []): Provider {
  check?.output(command, args);
  const provider = async (context: ProviderContext): Promise<DescribedCandidate[]> => {
    const { stdout, stderr, status } = await capture(command, args, context);
    if (status !== 0 && stdout === '') {
      throw new Error(stderr.trim().split('\n', 1)[0] || `${command} ended with status ${status ?? 'unknown'}`);
    }
    const lines = stdout.split(/[\r\n]+/, limits.candidates + 2);
    return lines.filter(Boolean).map(candidateOf);
  };
  commandOf.set(provider, [command, ...args]);
  // cached() tells providers apart by their text, which all of these would share.
  return Object.assign(provider, { toString: () => JSON.stringify([command, args]) });
}
