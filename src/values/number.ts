import { type NumberRange, type Outline, Source } from '../grammar/source.js';
import { check } from '../rules/check/index.js';

class NumberSource extends Source<number> {
  readonly outline: Extract<Outline, { kind: 'pattern' }>;

  constructor(private readonly range: NumberRange) {
    super();
    this.outline = { kind: 'pattern', regex: range.integer ? /^[+-]?\d+$/ : /^[+-]?(\d+(\.\d*)?|\.\d+)$/, range };
  }

  read(word: string): number | undefined {
    const { min = -Infinity, max = Infinity, integer } = this.range;
    // Adding zero turns -0 into 0.
    const value = this.outline.regex.test(word) ? Number(word) + 0 : NaN;
    const isExact = integer ? Number.isSafeInteger(value) : Number.isFinite(value);
    return isExact && value >= min && value <= max ? value : undefined;
  }
}

/** A number in decimal. `min` and `max` are themselves accepted. */
export function number(settings: NumberRange = {}): Source<number> {
  check?.number(settings);
  return new NumberSource(settings);
}
