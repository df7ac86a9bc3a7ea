// What happens between a match and its handler. No TAB loads this.
import { formOf, LineValues, type Supply } from '../../engine/line-values.js';
import { oldestFirst, type Parsed, valueOf } from '../../engine/parsed.js';
import type { Scope } from '../../engine/scope.js';
import type { Arg } from '../../grammar/arg.js';
import { MissingOptionError, NoMatchError } from '../../grammar/errors.js';
import { obstacleTo, type Option } from '../../grammar/option.js';
import { variableTip } from '../../grammar/wording.js';
import { parseValue } from './parse.js';
import { suppliedValue } from './variable.js';

interface ResolveContext {
  readonly run: object;
  /** The match is the command itself, and not a prefix of it or a handler in front of it. */
  readonly judges: boolean;
}

/** The options that are in effect, each with the words that name it in an error. */
type Present = Map<Option, string>;

function checkRelations(present: Present, scope: Scope): void {
  const options = [...present.keys()];
  const inScope = options.filter((option) => scope.options.includes(option));
  for (const [option, label] of present) {
    const rival =
      inScope.includes(option) &&
      obstacleTo(
        option,
        inScope.filter((other) => other !== option),
      );
    if (rival) throw new NoMatchError(`option ${label} cannot be used with ${present.get(rival) ?? ''}.`);
    const missing = option.requires?.find((name) => !options.some(({ names }) => names.includes(name)));
    if (missing === undefined) continue;
    throw new NoMatchError(`option ${label} needs ${missing}.${variableTip(scope.byName.get(missing)?.env)}`);
  }
}

/** Fills `resolvedValues` from variables, from `defaultFrom` and with the results of `parse`. Rejects at the first that is wrong. */
export async function resolveValues(
  parsed: Parsed | undefined,
  scope: Scope,
  resolvedValues: Map<Arg | Option, unknown>,
  { run, judges }: ResolveContext,
): Promise<void> {
  const entries = oldestFirst(parsed);
  const given = new Set(entries.map(({ owner }) => owner));
  const values = new LineValues(parsed, scope);
  const present: Present = new Map(values.onLine.map((option) => [option, option.names[0]]));
  const owners = new Set([...given, ...scope.options, ...scope.passed]);
  /** A default that is wrong stops only the commands that have its option. For others, the option has no value. */
  const attempt = async (owner: Arg | Option, step: () => unknown): Promise<void> => {
    try {
      resolvedValues.set(owner, await step());
    } catch (error) {
      if (owner.kind === 'arg' || given.has(owner) || (judges && scope.shows(owner))) throw error;
      resolvedValues.set(owner, undefined);
    }
  };

  const supplies = new Map<Arg | Option, Supply>();
  const suppliedBy = (from: Supply['from']): Option[] =>
    [...owners].filter((owner): owner is Option => owner.kind === 'option' && values.supplierOf(owner) === from);
  const supply = async (option: Option): Promise<void> => {
    await attempt(option, () => {
      const found = values.supplyOf(option);
      if (found) supplies.set(option, found);
      return found && suppliedValue(option, found);
    });
  };
  for (const option of suppliedBy('env')) {
    await supply(option);
    const form = scope.shows(option) && formOf(option, resolvedValues.get(option));
    if (form) present.set(form, `${form.names[0]} (from ${option.env ?? ''})`);
  }
  if (judges) checkRelations(present, scope);

  for (const option of suppliedBy('defaultFrom')) {
    await supply(option);
    if (resolvedValues.get(option) !== undefined) continue;
    resolvedValues.delete(option);
    if (judges && option.required && scope.shows(option))
      throw new MissingOptionError(`option ${option.names[0]} is required.${variableTip(option.env)}`);
  }

  for (const owner of owners) {
    const { parse } = owner;
    const value = valueOf(owner, entries, resolvedValues);
    const hasDefault = owner.kind === 'option' && (resolvedValues.has(owner) || owner.default !== undefined);
    if (!parse || !(given.has(owner) || hasDefault) || value === undefined) continue;
    const from = given.has(owner) ? 'line' : (supplies.get(owner)?.from ?? 'default');
    await attempt(owner, () => parseValue(value, { owner, parse, parsed, from, run }));
  }
}
