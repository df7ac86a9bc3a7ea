import type { Supplier } from '../../engine/line-values.js';
import { oldestFirst, type Parsed } from '../../engine/parsed.js';
import type { Arg } from '../../grammar/arg.js';
import { NoMatchError, reasonOf } from '../../grammar/errors.js';
import { collects, type Option } from '../../grammar/option.js';
import type { Parser } from '../../grammar/parser.js';
import { partsOf } from '../../grammar/source-facts.js';
import { isPrivate, masked, refusalOf } from './refusal.js';

export interface ParseJob {
  readonly owner: Arg | Option;
  readonly parse: Parser;
  readonly parsed: Parsed | undefined;
  readonly from: Supplier;
  readonly run: object;
}

const results = new WeakMap<object, Map<Arg | Option, Map<string, Promise<unknown>>>>();

async function apply(parse: Parser, value: unknown): Promise<unknown> {
  // Some libraries make schemas that are functions as well.
  if (!('~standard' in parse)) return parse(value as never);
  const result = await parse['~standard'].validate(value);
  if (!result.issues) return result.value;
  const reasons = result.issues.map(({ message, path = [] }) => {
    const place = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
    return place ? `${place}: ${message}` : message;
  });
  throw new Error(reasons.join('; '));
}

/** A default or a preset that its source could not have given is meant as the result. */
function isFinalDefault(owner: Arg | Option, item: unknown): boolean {
  if (item === undefined) return true;
  if (owner.kind === 'arg' || typeof item === 'string') return false;
  const parts = owner.values.flatMap(({ source }) => partsOf(source));
  if (typeof item === 'number' && !owner.isTuple && parts.some(({ outline }) => 'range' in outline)) return false;
  return [owner.preset, owner.default, ...[owner.default].flat()].some((given) => Object.is(given, item));
}

function textOf(item: unknown): string {
  return typeof item === 'object' && item ? Object.values(item).map(textOf).join(' ') : String(item);
}

/** Parses each item of a value in turn. An item is parsed once in a run, however many handlers read it. */
export async function parseValue(value: unknown, { owner, parse, parsed, from, run }: ParseJob): Promise<unknown> {
  const byOwner = results.get(run) ?? new Map<Arg | Option, Map<string, Promise<unknown>>>();
  const known = byOwner.get(owner) ?? new Map<string, Promise<unknown>>();
  results.set(run, byOwner.set(owner, known));
  const own = oldestFirst(parsed).filter((entry) => entry.owner === owner);

  const parseItem = async (item: unknown, at: number): Promise<unknown> => {
    if (isFinalDefault(owner, item)) return item;
    const key = JSON.stringify([at, item]);
    const result = known.get(key) ?? apply(parse, item);
    known.set(key, result);
    return result.catch((error: unknown) => {
      const word = own.find((entry) => entry.value === item)?.word ?? textOf(item);
      const reason = isPrivate(owner, from) ? masked(reasonOf(error), word) : reasonOf(error);
      throw new NoMatchError(`${refusalOf(owner, word, from)}: ${reason}`, {
        cause: error,
      });
    });
  };
  if (!(owner.kind === 'arg' ? own.at(-1)?.repeated : collects(owner))) return parseItem(value, 0);
  const items: unknown[] = [];
  for (const [at, item] of (value as unknown[]).entries()) items.push(await parseItem(item, at));
  return items;
}
