import { entriesOf, type Entry } from '../callback/answer.js';
import { type Block, pathBlocks, wordBlocks } from '../callback/blocks.js';
import { CONTROL } from '../callback/display.js';
import type { PathsOffer, TypedOffer } from '../engine/gather.js';
import { hintFor, type Subject } from '../engine/wants.js';
import { partsOf, type Source } from '../grammar/source.js';
import { type Blocks, type TableFormat, UNSURE } from './table.js';

/** Stands in a list of offers for the options that can still be given. */
export const OPTIONS = 'o';

/** A source in its place. */
export interface Offerer extends Subject {
  readonly caseSensitive: boolean;
  /** The number under which the walker notes its words, if they are not offered twice. */
  readonly seen?: number | undefined;
}

/** Joins lists of offers. One that needs the program makes the whole need it. */
export function listOf(...offers: readonly (number | string)[]): string {
  const items = offers.flatMap((each) => String(each).split(',')).filter((item) => item !== '-');
  return items.includes(String(UNSURE)) ? String(UNSURE) : [...new Set(items)].join() || '-';
}

/** Writes what sources offer, as lists of the numbers of blocks. */
export class OfferCompiler {
  private readonly owners = new Map<object, number>();

  constructor(
    private readonly blocks: Blocks,
    private readonly format: TableFormat,
  ) {}

  /** The number under which the walker notes the words of an argument or option, if it must leave any out later. */
  seenBy(owner: object | undefined, { source, distinct }: Subject): number | undefined {
    const isListed = ({ outline }: Source): boolean =>
      outline.kind === 'provider'
        ? outline.command !== undefined
        : outline.kind === 'words' && outline.candidates.length > 0;
    if (!owner || !distinct || !partsOf(source).some(isListed)) return undefined;
    return this.owners.get(owner) ?? this.owners.set(owner, this.owners.size + 1).size;
  }

  /** What the engine would offer. With `keeps`, only such fixed words. */
  offersOf(offerers: readonly Offerer[], keeps?: (word: string) => boolean): string {
    const words: TypedOffer[] = [];
    const paths: Omit<PathsOffer, 'prefix'>[] = [];
    const others: number[] = [];
    const outputs = new Map<string, () => number>();
    const seenBy = new Map<string, number | undefined>();
    for (const offerer of offerers.filter(({ hidden }) => !hidden)) {
      const { caseSensitive, name: label = 'commands', seen } = offerer;
      for (const source of partsOf(offerer.source)) {
        const { outline } = source;
        const hint = keeps ? undefined : hintFor(source, offerer);
        if (hint !== undefined) others.push(this.add({ kind: 'hint', text: hint }));
        if (outline.kind === 'words') {
          const candidates = outline.candidates.filter(({ value }) => keeps?.(value) ?? true);
          words.push({ typed: '', prefix: '', candidates, keepOrder: outline.keepOrder, caseSensitive, label });
          if (seenBy.has(label) && seenBy.get(label) !== seen) return String(UNSURE);
          seenBy.set(label, seen);
        } else if ((keeps && !('hasOptions' in outline)) || outline.kind === 'pattern') {
          continue;
        } else if (outline.kind === 'files' && outline.from === undefined) {
          paths.push({ outline, label });
        } else if (outline.kind === 'command') {
          others.push(this.add({ kind: 'command', words: 1 }));
        } else if (outline.kind === 'provider' && outline.command) {
          const { command } = outline;
          outputs.set(JSON.stringify(command), () => this.output(command, offerer));
        } else {
          return String(UNSURE);
        }
      }
    }
    // A shell would run commands one after the other, where the program runs them side by side.
    if (outputs.size > 1) return String(UNSURE);
    const ofWords = wordBlocks(entriesOf(words)).map((block) => ({ ...block, seen: seenBy.get(block.like.label) }));
    return listOf(
      ...[...pathBlocks(paths), ...ofWords].map((block) => this.add(block)),
      ...Array.from(outputs.values(), (write) => write()),
      ...others,
    );
  }

  /** Words that tabrule adds, which are offered only if nothing else fits. */
  reserve(entries: readonly Entry[]): string {
    return listOf(...wordBlocks(entries, { isReserve: true }).map((block) => this.add(block)));
  }

  private add(block: Block): number {
    const isHard = ({ word }: Entry): boolean => CONTROL.test(word) || this.format.refuses?.(word) === true;
    return block.kind === 'words' && block.entries.some(isHard) ? UNSURE : this.blocks.add(this.format.block(block));
  }

  /** The blocks of the command's words, and then the first line of the block that its lines will make. */
  private output(command: readonly string[], { name: label = '', caseSensitive, seen }: Offerer): number {
    const words = command.map((word) =>
      typeof word !== 'string' || word.includes('\0') ? UNSURE : this.blocks.add(`=${word}`),
    );
    const like = { kept: 0, group: undefined, noSpace: false, keepOrder: false, caseSensitive, label };
    const header = this.format.block({ kind: 'words', like, entries: [], seen });
    return words.includes(UNSURE) ? UNSURE : this.blocks.add(`output ${words.join(' ')}\n${header}`);
  }
}
