import type { Supply } from '../../engine/line-values.js';
import { NO, readVariable, YES } from '../../engine/variables.js';
import { NoMatchError } from '../../grammar/errors.js';
import type { Option } from '../../grammar/option.js';
import { advice, choicesOf } from '../../grammar/wording.js';
import { isPrivate, refusalOf } from './refusal.js';

/** The value that an option takes from text that is not on the line. */
export function suppliedValue(option: Option, { from, text }: Supply): unknown {
  const reading = readVariable(option, text);
  if ('value' in reading) return reading.value;
  const { values, repeatable, description } = option;
  const { refused, by } = reading;
  const tail = by
    ? advice(isPrivate(option, from) ? undefined : refused, choicesOf(by, { description }, refused))
    : advice(
        undefined,
        values.length ? [`${values.length} words`] : [...YES, ...NO, ...(repeatable ? ['a count'] : [])],
      );
  throw new NoMatchError(`${refusalOf(option, refused, from)}.${tail}`);
}
