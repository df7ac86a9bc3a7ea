import { NO, readVariable, YES } from '../../engine/variables.js';
import { NoMatchError } from '../../grammar/errors.js';
import type { Option } from '../../grammar/option.js';
import { advice, choicesOf, quoted } from '../../grammar/wording.js';

/** The value that an option takes from text that is not on the line. `origin` says whose that is, for an error. */
export function variableValue(option: Option, text: string, origin: string): unknown {
  const reading = readVariable(option, text);
  if ('value' in reading) return reading.value;
  const { names, values, repeatable, description } = option;
  const { refused, by } = reading;
  const tail = by
    ? advice(refused, choicesOf(by, { description }))
    : advice(
        undefined,
        values.length ? [`${values.length} words`] : [...YES, ...NO, ...(repeatable ? ['a count'] : [])],
      );
  throw new NoMatchError(`${quoted(refused)}${origin} is not a value of ${names[0]}.${tail}`);
}
