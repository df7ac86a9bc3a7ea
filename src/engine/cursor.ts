import type { Metadata, Path, PathDetails, Remainder } from '../grammar/path.js';

/** What stays the same along one path. */
export interface PathTraits {
  readonly argv: boolean;
  /** The last word is still being typed. */
  readonly unfinished: boolean;
  readonly metadata: Metadata;
  /** The words are those of a TAB, which judges no more of them than a table could. */
  readonly isAtShell?: boolean | undefined;
  /** Finished words that the shell has yet to expand. Each fits any one value. */
  readonly unexpanded?: ReadonlySet<number> | undefined;
  /** Such a word also fits the fixed word that it stands for at present. */
  readonly takesAtFaceValue?: boolean | undefined;
}

/** A place in a path. Stepping twice from one cursor gives the same object, so places compare by identity. */
export class Cursor implements Remainder {
  private splits: Map<string, Cursor> | undefined;
  private following: Cursor | undefined;

  /** Until a rule splits a string, `delimiter` is undefined and `all` holds the string as its one item. */
  private constructor(
    readonly traits: PathTraits,
    private readonly all: readonly string[],
    readonly index: number,
    private readonly delimiter: string | undefined,
  ) {}

  static at(path: Path, unfinished = false): Cursor {
    const whole = typeof path === 'object' && (path as unknown) !== null && 'path' in path ? path : { path };
    const { path: body, metadata = {} } = whole as Extract<Path, { path: unknown }>;
    if (typeof body === 'string') return new Cursor({ argv: false, unfinished, metadata }, [body], 0, undefined);
    if (!Array.isArray(body) || !body.every((word) => typeof word === 'string')) {
      throw new TypeError('a path is a string, an array of strings, or { path, metadata }');
    }
    return new Cursor({ argv: true, unfinished, metadata }, unfinished && !body.length ? [''] : body, 0, ' ');
  }

  /** At the start of a shell's words, of which the last is being typed. `unexpanded` holds indexes into them. */
  static atLine(
    words: readonly string[],
    unexpanded: readonly number[],
    takesAtFaceValue: boolean,
    isAtShell = true,
  ): Cursor {
    // They are kept as distances from the end, which stay the same when a rule cuts words off the front.
    const traits = {
      argv: true,
      unfinished: true,
      metadata: {},
      isAtShell,
      takesAtFaceValue,
      unexpanded: new Set(unexpanded.map((at) => words.length - at)),
    };
    return new Cursor(traits, words, 0, ' ');
  }

  get word(): string | undefined {
    return this.all[this.index];
  }

  get words(): string[] {
    return this.all.slice(this.index);
  }

  get remaining(): number {
    return this.all.length - this.index;
  }

  get text(): string {
    return this.words.join(this.delimiter);
  }

  get details(): PathDetails {
    return { words: this.splitBy(' ').words, metadata: this.traits.metadata };
  }

  get path(): Path {
    return { path: this.traits.argv ? this.words : this.text, metadata: this.traits.metadata };
  }

  get atTypedWord(): boolean {
    return this.traits.unfinished && this.remaining === 1;
  }

  get atUnexpandedWord(): boolean {
    return this.traits.unexpanded?.has(this.remaining) ?? false;
  }

  get next(): Cursor {
    return (this.following ??= new Cursor(this.traits, this.all, this.index + 1, this.delimiter));
  }

  splitBy(delimiter: string): Cursor {
    if (this.traits.argv || delimiter === this.delimiter) return this;
    let split = (this.splits ??= new Map<string, Cursor>()).get(delimiter);
    if (!split) {
      const parts = this.text.split(delimiter === ' ' ? /\s/ : delimiter);
      const words = parts.filter((part, at) => part !== '' || (this.traits.unfinished && at === parts.length - 1));
      this.splits.set(delimiter, (split = new Cursor(this.traits, words, 0, delimiter)));
    }
    return split;
  }

  withWords(words: readonly string[]): Cursor {
    return new Cursor(this.traits, words, 0, this.delimiter);
  }

  /** The place where a rule that reads plain text stopped. Words of argv that it did not cut stay whole. */
  leaving(leftover: string): Cursor {
    if (!this.traits.argv) return new Cursor(this.traits, [leftover], 0, undefined);
    const retained: string[] = [];
    let length = leftover.length;
    for (const word of this.words.reverse()) {
      if (length <= 0) break;
      retained.push(word.slice(Math.max(0, word.length - length)));
      length -= word.length + 1;
    }
    return this.withWords(this.traits.unfinished && !retained.length ? [''] : retained.reverse());
  }
}
