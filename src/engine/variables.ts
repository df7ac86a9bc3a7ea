// What an option takes from its variable or from `defaultFrom`, and what providers see of the line.
import type { Arg } from '../grammar/arg.js';
import { NoMatchError, reasonOf } from '../grammar/errors.js';
import { collects, obstacleTo, type Option } from '../grammar/option.js';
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

/** An empty variable counts as unset. */
export function variableText({ env }: Pick<Reference, 'env'>): string | undefined {
  return (env && process.env[env]) || undefined;
}

/** What `defaultFrom` gives. Empty text counts as none. */
export function computedText(owner: Option | Reference): string | undefined {
  try {
    const text: unknown = owner.defaultFrom?.() ?? '';
    if (typeof text === 'object') throw new TypeError('it must give text or undefined, and cannot be async');
    return `${text as string | number}` || undefined;
  } catch (error) {
    const name = 'names' in owner ? owner.names[0] : owner.name;
    throw new NoMatchError(`cannot get the default of ${name}: ${reasonOf(error)}`, { cause: error });
  }
}

/** The values that a handler would get on this line from `env` and `defaultFrom`. Each is read when it is asked for. */
export function fallbacksFor(parsed: Parsed | undefined, { options, passed }: Scope): ResolvedValues {
  const given = oldestFirst(parsed).flatMap(({ owner }) => (owner.kind === 'option' ? owner : []));
  const known = new Map<Arg | Option, unknown>();
  const read = (owner: Arg | Option): unknown => {
    if (owner.kind === 'arg' || given.includes(owner) || ![...options, ...passed].includes(owner)) return undefined;
    const text = (obstacleTo(owner, given) ? undefined : variableText(owner)) ?? computedText(owner);
    const reading = text === undefined ? {} : readVariable(owner, text);
    return 'value' in reading ? reading.value : undefined;
  };
  const get = (owner: Arg | Option): unknown => (known.has(owner) ? known : known.set(owner, read(owner))).get(owner);
  return { get, has: (owner) => get(owner) !== undefined };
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
  const { env = reference.env, defaultFrom = reference.defaultFrom, default: fallback = reference.default } = option;
  return {
    name: mainName(option),
    env,
    defaultFrom,
    default: fallback,
    preset: option.preset,
    isPlural: collects(option) && !option.isTuple,
    isVariadic: option.values[0]?.variadic,
  };
}

/** Whether a reference's value on this line is for `defaultFrom` to say. */
export function isComputed(reference: Reference, parsed: Parsed | undefined, scope: Scope): boolean {
  const meant = resolved(reference, scope);
  const isGiven = oldestFirst(parsed).some(({ owner }) => mainName(owner) === meant.name);
  return meant.defaultFrom !== undefined && !isGiven && variableText(meant) === undefined;
}

/** The texts that a reference stands for: from the line, else its variable, else `defaultFrom`, else its default. */
export function textsOf(reference: Reference, parsed: Parsed | undefined, scope: Scope): string[] {
  const meant = resolved(reference, scope);
  const entries = oldestFirst(parsed).filter(({ owner }) => mainName(owner) === meant.name);
  const outside = entries.length ? undefined : (variableText(meant) ?? computedText(meant));
  if (outside !== undefined) return meant.isVariadic ? outside.trim().split(/\s+/) : [outside];
  const all = entries.length ? entries.map(({ text }) => text ?? meant.preset) : [meant.default].flat();
  return (meant.isPlural ? all : all.slice(-1)).flatMap((each) => asText(each) ?? []);
}
