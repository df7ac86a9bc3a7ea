export type Quote = '' | "'" | '"' | "$'";

/** A point between two steps of a word, as an offset into each of its three forms. */
export interface Mark {
  readonly raw: number;
  readonly value: number;
  readonly literal: number;
  readonly quote: Quote;
  /** How the step that ends here was written. */
  readonly step: 'bare' | 'quoted' | 'variable';
}

const START: Mark = { raw: 0, value: 0, literal: 0, quote: '', step: 'quoted' };

export class Word {
  /** As typed. */
  raw = '';
  /** As the program would receive it. */
  value = '';
  /** Without quotes and escapes, but with variables as typed. */
  literal = '';
  /** The quote that is open at its end. */
  quote: Quote = '';
  /** The shell will expand a part of it, so the program may receive anything. */
  expands = false;
  readonly marks: Mark[] = [START];

  /** `start` is its offset in the line. */
  constructor(readonly start: number) {}

  add(raw: string, value: string, step: Mark['step'], quote: Quote = this.quote): void {
    this.raw += raw;
    this.value += value;
    this.literal += step === 'variable' ? raw : value;
    this.quote = quote;
    this.marks.push({ raw: this.raw.length, value: this.value.length, literal: this.literal.length, quote, step });
  }

  /** Where a completion may start to rewrite the word: after so much of its value, and after every variable. */
  anchor(length: number): Mark {
    const least = Math.max(length, this.marks.findLast(({ step }) => step === 'variable')?.value ?? 0);
    return this.marks.findLast(({ value }) => value <= least) ?? START;
  }
}
