// How text from outside the line is read, and what a reference to an option means.
import type { Arg } from '../grammar/arg.js';
import { collects, type Option } from '../grammar/option.js';
import { AS_WRITTEN, type Reference, type Source } from '../grammar/source.js';
import { optionValue } from './parsed.js';
import type { Scope } from './scope.js';

export const YES = ['true', '1', 'yes', 'on'];
export const NO = ['false', '0', 'no', 'off'];

/** The value, or the word at fault and the source that refused it. */
export type VariableReading = { readonly value: unknown } | { readonly refused: string; readonly by?: Source };

export function readVariable(option: Option, text: string): VariableReading {
  const { values, repeatable } = option;
  const [first] = values;
  if (!first) {
    const word = text.trim().toLowerCase();
    if (repeatable && /^\d{1,9}$/.test(word)) return { value: Number(word) };
    if (![...YES, ...NO].includes(word)) return { refused: text };
    return { value: repeatable ? Number(YES.includes(word)) : YES.includes(word) };
  }
  const words = first.variadic || values.length > 1 ? text.trim().split(/\s+/) : [text];
  if (!first.variadic && words.length !== values.length) return { refused: text };
  const read = words.map((word, at) => (values[at] ?? first).source.read(word, AS_WRITTEN));
  const at = read.indexOf(undefined);
  return at < 0 ? { value: optionValue(option, read) } : { refused: words[at] ?? '', by: (values[at] ?? first).source };
}

/** The name under which all spellings of an option, or an argument, are known. */
export function mainName(owner: Arg | Option): string {
  return owner.kind === 'arg' ? owner.name : (owner.twinOf ?? owner).names[0];
}

export function asText(given: unknown): string | undefined {
  const last = [given].flat().at(-1);
  return typeof last === 'string' || typeof last === 'number' ? String(last) : undefined;
}

export interface ResolvedReference extends Reference {
  readonly option?: Option;
  readonly preset?: unknown;
  /** It can have several values, of one word each. */
  readonly isPlural?: boolean;
  /** Its variable holds those with spaces between. */
  readonly isVariadic?: boolean | undefined;
}

/** What a reference means in a scope. The option that has its name there decides. */
export function resolved(reference: Reference, { options, passed }: Scope): ResolvedReference {
  const option = [...options, ...passed].find(({ names }) => names.includes(reference.name));
  if (!option) return reference;
  const {
    env = reference.env,
    defaultFrom = reference.defaultFrom,
    default: defaultValue = reference.default,
  } = option;
  return {
    name: mainName(option),
    env,
    defaultFrom,
    default: defaultValue,
    option,
    preset: option.preset,
    isPlural: collects(option) && !option.isTuple,
    isVariadic: option.values[0]?.variadic,
  };
}
