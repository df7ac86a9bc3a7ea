import { optionValue } from '../../engine/parsed.js';
import { NoMatchError } from '../../grammar/errors.js';
import type { Option } from '../../grammar/option.js';
import { AS_WRITTEN } from '../../grammar/source.js';
import { advice, choicesOf, quoted } from '../../grammar/wording.js';

const YES = ['true', '1', 'yes', 'on'];
const NO = ['false', '0', 'no', 'off'];

/** The value that an option takes from the text of its variable. */
export function readVariable(option: Option, text: string): unknown {
  const {
    names: [name],
    env = '',
    values,
    repeatable,
  } = option;
  const refuse = (word: string, tail: string): never => {
    throw new NoMatchError(`${quoted(word)} in ${env} is not a value of ${name}.${tail}`);
  };
  const [first] = values;
  if (!first) {
    const word = text.trim().toLowerCase();
    if (repeatable && /^\d{1,9}$/.test(word)) return Number(word);
    if (![...YES, ...NO].includes(word))
      refuse(text, advice(undefined, [...YES, ...NO, ...(repeatable ? ['a count'] : [])]));
    return repeatable ? Number(YES.includes(word)) : YES.includes(word);
  }
  const words = first.variadic || values.length > 1 ? text.trim().split(/\s+/) : [text];
  if (!first.variadic && words.length !== values.length) refuse(text, ` Expected: ${values.length} words`);
  const read = words.map((word, at) => {
    const { source } = values[at] ?? first;
    return source.read(word, AS_WRITTEN) ?? refuse(word, advice(word, choicesOf(source)));
  });
  return optionValue(option, read);
}
