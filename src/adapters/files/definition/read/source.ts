// Offers words from a file of the user's project.
import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { reasonOf } from '../../../../grammar/errors.js';
import {
  type Awaitable,
  type DescribedCandidate,
  type Offer,
  type Outline,
  type ProviderContext,
  type Reference,
  Source,
} from '../../../../grammar/source.js';
import { expandTilde } from '../../../../system/home.js';
import { interruptAfter } from '../../../../system/interrupt.js';
import { readText } from '../../../../system/read-text.js';

const MOST_MEBIBYTES = 1;
/** Short of the providers' deadline, so that the words beside these still reach the shell. */
const MOST_SECONDS = 1;

/** A name, or the option or argument that holds a path. */
export type FileName = string | Reference;

/** Loads what it needs for a file, and gives the work that finds the words. Only that work is timed. */
export type Format = (text: string, file: string) => Awaitable<() => DescribedCandidate[]>;

/** Undefined for all but a plain file. Opening a FIFO or a device could wait for ever. */
function sizeOf(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}

const isFile = (path: string): boolean => sizeOf(path) !== undefined;

function nearest(names: readonly string[], folder: string): string[] {
  const found = names.map((name) => resolve(folder, expandTilde(name))).find(isFile);
  if (found !== undefined) return [found];
  return dirname(folder) === folder ? [] : nearest(names, dirname(folder));
}

export class ReadSource extends Source<string> {
  /** It is not `watched`, so no shell remembers its answer, and each TAB sees the file as it is now. */
  readonly outline: Outline = { kind: 'provider' };

  constructor(
    private readonly names: readonly FileName[],
    private readonly format: Format,
  ) {
    super();
  }

  read(word: string): string {
    return word;
  }

  override async offer(_: string, context: ProviderContext): Promise<Offer> {
    const words = await Promise.all(this.filesFor(context).map((file) => this.wordsIn(file)));
    return { prefix: '', candidates: words.flat() };
  }

  private filesFor({ cwd, textsOf }: ProviderContext): string[] {
    const given = this.names.flatMap((name) => (typeof name === 'string' ? [] : (textsOf?.(name) ?? [])));
    if (given.length) return given.map((path) => resolve(cwd, expandTilde(path))).filter(isFile);
    const fixed = this.names.filter((name) => typeof name === 'string');
    return nearest(fixed, cwd);
  }

  private async wordsIn(file: string): Promise<DescribedCandidate[]> {
    if ((sizeOf(file) ?? 0) > MOST_MEBIBYTES << 20)
      throw new Error(`${file}: larger than the limit of ${MOST_MEBIBYTES} MiB`);
    const work = await this.format(readText(file).text, file);
    try {
      return interruptAfter(
        MOST_SECONDS * 1000,
        work,
        () => new Error(`not read within the limit of ${MOST_SECONDS} s`),
      );
    } catch (error) {
      throw new Error(`${file}: ${reasonOf(error)}`, { cause: error });
    }
  }
}
