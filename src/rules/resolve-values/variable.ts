import { NO, readVariable, YES } from '../../engine/variables.js';
import { NoMatchError } from '../../grammar/errors.js';
import type { Option } from '../../grammar/option.js';
import { advice, choicesOf, quoted } from '../../grammar/wording.js';

/** The value that an option takes from the text of its variable. Throws if the text is none of its values. */
export function variableValue(option: Option, text: string): unknown {
  const reading = readVariable(option, text);
  if ('value' in reading) return reading.value;
  const { names, env = '', values, repeatable, description } = option;
  const { refused, by } = reading;
  const tail = by
    ? advice(refused, choicesOf(by, { description }))
    : advice(
        undefined,
        values.length ? [`${values.length} words`] : [...YES, ...NO, ...(repeatable ? ['a count'] : [])],
      );
  throw new NoMatchError(`${quoted(refused)} in ${env} is not a value of ${names[0]}.${tail}`);
}
