import type { BlockWriter } from '../callback/blocks.js';

/**
 * A table is a list of strings, called blocks, that refer to each other by number. docs/table-form.md has their forms.
 * This block is empty, and stands wherever the walker must call back.
 */
export const UNSURE = 1;
export const ROOT = 2;
/** The state after a word that no rule takes. */
export const DEAD = 3;
/** Lists the offers that only the first word has. */
export const FIRST = 4;

/** How one shell wants its table written. */
export interface TableFormat {
  readonly block: BlockWriter;
  /** Whether a word is beyond this shell's walker. */
  readonly refuses?: (word: string) => boolean;
  /** A block as it stands in the script. */
  literal(block: string): string;
}

/** The blocks of a table, each stored once, within a budget of bytes. */
export class Blocks {
  /** How often a block was turned away. */
  refusedBlocks = 0;
  readonly texts: string[] = [''];
  private readonly numbers = new Map<string, number>([['', UNSURE]]);

  constructor(
    private readonly format: TableFormat,
    private budget: number,
  ) {}

  /** Takes the room for a text, if there is enough. */
  spend(text: string): boolean {
    const size = text.length > this.budget ? Infinity : Buffer.byteLength(this.format.literal(text)) + 1;
    if (size > this.budget) {
      this.refusedBlocks++;
      return false;
    }
    this.budget -= size;
    return true;
  }

  /** The number of a block with this text, or UNSURE if there is no room for it. */
  add(text: string | undefined): number {
    if (text === undefined) return UNSURE;
    const number = this.numbers.get(text) ?? (this.spend(text) ? this.texts.push(text) : UNSURE);
    this.numbers.set(text, number);
    return number;
  }

  /** A number for a block whose text comes later, and whose room has been taken already. */
  allocate(): number {
    return this.texts.push('');
  }

  fill(number: number, text: string): void {
    this.texts[number - 1] = text;
  }
}
