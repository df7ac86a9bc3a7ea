// How errors and help speak of values. No TAB loads this.
import { withoutSequences } from './escapes.js';
import { partsOf } from './source-facts.js';
import type { NumberRange, Source } from './source.js';
import { nearestSpelling } from './spelling.js';

const MOST_LISTED = 20;

export function quoted(word: string): string {
  const escaped = JSON.stringify(word.length > 80 ? `${word.slice(0, 77)}...` : word);
  return escaped.replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

/** Choices with commas between them. An empty one is shown as it would be typed. */
export function listed(choices: readonly string[]): string {
  return choices.map((choice) => choice || '""').join(', ');
}

function rangeInWords({ min = -Infinity, max = Infinity, integer }: NumberRange): string {
  const noun = integer ? 'a whole number' : 'a number';
  if (min === -Infinity) return max === Infinity ? noun : `${noun} up to ${max}`;
  return max === Infinity ? `${noun} of ${min} or more` : `${noun} from ${min} to ${max}`;
}

/** Every range ends where JavaScript's numbers do. That is worth saying only of a word that went beyond. */
function withLimitsPassed(range: NumberRange, refused: string): NumberRange {
  const { min = -Infinity, max = Infinity, integer } = range;
  const limit = integer ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE;
  const numbers = (refused.match(/-?(?<![.\d])\d+/g) ?? []).map(Number);
  return {
    integer,
    min: numbers.some((it) => it < -limit) ? Math.max(min, -limit) : min,
    max: numbers.some((it) => it > limit) ? Math.min(max, limit) : max,
  };
}

function rangesIn({ outline }: Source, refused: string): string[] {
  if ('parts' in outline) return outline.parts.flatMap((part) => rangesIn(part, refused));
  return outline.kind === 'pattern' && outline.range ? [rangeInWords(withLimitsPassed(outline.range, refused))] : [];
}

/** What a source accepts, or undefined if that is any word or only a regex can say. */
export function knownChoices(source: Source, refused = ''): string[] | undefined {
  const { outline } = source;
  if (outline.kind === 'words') return outline.closed ? outline.candidates.map(({ value }) => value) : undefined;
  const ranges = [...new Set(rangesIn(source, refused))];
  if (outline.kind === 'joined') return [outline.syntax + (ranges.length ? ` with ${ranges.join(' or ')}` : '')];
  return ranges.length ? ranges : undefined;
}

/** What a source accepts. The description of its argument or option tells more than a regex does. */
export function choicesOf(
  source: Source,
  { name, description }: { readonly name?: string | undefined; readonly description?: string | undefined } = {},
  refused?: string,
): string[] {
  return partsOf(source).flatMap((part) => {
    const { outline } = part;
    const placeholder = `<${name ?? 'value'}>`;
    const known = knownChoices(part, refused);
    if (known || outline.kind !== 'pattern') return known ?? placeholder;
    if (description) return `${placeholder} (${withoutSequences(description).trim().split('\n', 1).join()})`;
    return name ? `${placeholder} matching ${outline.regex}` : String(outline.regex);
  });
}

/** The sentences that follow a complaint about a word: the nearest spelling, and what was expected. */
export function advice(word: string | undefined, choices: readonly string[]): string {
  const unique = [...new Set(choices)];
  const spellings = unique.filter((choice) => !/^a (whole )?number\b/.test(choice));
  const nearest = word === undefined ? undefined : nearestSpelling(word, spellings);
  const more = unique.length > MOST_LISTED ? ` and ${unique.length - MOST_LISTED} more` : '';
  const expected = unique.length ? ` Expected: ${listed(unique.slice(0, MOST_LISTED))}${more}` : '';
  return `${nearest === undefined ? '' : ` Did you mean ${quoted(nearest)}?`}${expected}`;
}

/** The sentence that follows a complaint about a missing option. */
export function variableTip(variable: string | undefined): string {
  return variable === undefined ? '' : ` Give it, or set ${variable}.`;
}
