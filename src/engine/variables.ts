// What an option takes from its variable, and what providers see of the line.
import type { Arg } from '../grammar/arg.js';
import { obstacleTo, type Option } from '../grammar/option.js';
import { AS_WRITTEN, type Reference, type Source } from '../grammar/source.js';
import { oldestFirst, optionValue, type Parsed, type ResolvedValues } from './parsed.js';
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

/** The values of the variables that a handler would get on this line. */
export function variablesFor(parsed: Parsed | undefined, { options, passed }: Scope): ResolvedValues {
  const given = oldestFirst(parsed).flatMap(({ owner }) => (owner.kind === 'option' ? owner : []));
  const values = new Map<Arg | Option, unknown>();
  for (const option of [...options, ...passed]) {
    const text = option.env && process.env[option.env];
    const reading = text && !given.includes(option) && !obstacleTo(option, given) ? readVariable(option, text) : {};
    if ('value' in reading) values.set(option, reading.value);
  }
  return values;
}

/** The name under which all spellings of an option, or an argument, are known. */
export function mainName(owner: Arg | Option): string {
  return owner.kind === 'arg' ? owner.name : (owner.twinOf ?? owner).names[0];
}

export function asText(given: unknown): string | undefined {
  const last = [given].flat().at(-1);
  return typeof last === 'string' || typeof last === 'number' ? String(last) : undefined;
}

/** What a reference means in a scope. The option that has its name there decides. */
export function resolved(reference: Reference, { options, passed }: Scope): Reference & { readonly preset?: unknown } {
  const option = [...options, ...passed].find(({ names }) => names.includes(reference.name));
  if (!option) return reference;
  const { env = reference.env, default: fallback = reference.default, preset } = option;
  return { name: mainName(option), env, default: fallback, preset };
}

/** The text that a reference stands for: from the line, else its variable, else its default. */
export function textOf(reference: Reference, parsed: Parsed | undefined, scope: Scope): string | undefined {
  const { name, env, default: fallback, preset } = resolved(reference, scope);
  const entry = oldestFirst(parsed).findLast(({ owner }) => mainName(owner) === name);
  if (entry) return entry.text ?? asText(preset);
  return (env && process.env[env]) || asText(fallback);
}
