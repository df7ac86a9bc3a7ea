// What happens between a match and its handler. No TAB loads this.
import { oldestFirst, type Parsed, valueOf } from '../../engine/parsed.js';
import type { Scope } from '../../engine/scope.js';
import type { Arg } from '../../grammar/arg.js';
import { NoMatchError } from '../../grammar/errors.js';
import { obstacleTo, type Option } from '../../grammar/option.js';
import { variableTip } from '../../grammar/wording.js';
import { parseValue } from './parse.js';
import { variableValue } from './variable.js';

interface ResolveContext {
  readonly run: object;
  /** The match is the command itself, and not a prefix of it or a handler in front of it. */
  readonly judges: boolean;
}

/** The options that are in effect, each with the words that name it in an error. */
type Present = Map<Option, string>;

/** The form of an option that a value stands for. A flag that is off and has no `--no-` form counts as absent. */
function formOf(option: Option, value: unknown): Option | undefined {
  return !option.values.length && !value ? option.negation : option;
}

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

/** Fills `resolvedValues` from variables and with the results of `parse`. Rejects at the first that is wrong. */
export async function resolveValues(
  parsed: Parsed | undefined,
  scope: Scope,
  resolvedValues: Map<Arg | Option, unknown>,
  { run, judges }: ResolveContext,
): Promise<void> {
  const entries = oldestFirst(parsed);
  const given = new Set(entries.map(({ owner }) => owner));
  const onLine = entries.flatMap(({ owner, value }) => (owner.kind === 'option' ? (formOf(owner, value) ?? []) : []));
  const present: Present = new Map(onLine.map((option) => [option, option.names[0]]));
  const owners = new Set([...given, ...scope.options, ...scope.passed]);
  /** A fallback that is wrong stops only the commands that have its option. For others, the option has no value. */
  const attempt = async (owner: Arg | Option, step: () => unknown): Promise<void> => {
    try {
      resolvedValues.set(owner, await step());
    } catch (error) {
      if (owner.kind === 'arg' || given.has(owner) || (judges && scope.shows(owner))) throw error;
      resolvedValues.set(owner, undefined);
    }
  };

  for (const owner of owners) {
    const text = owner.kind === 'option' && owner.env && process.env[owner.env];
    // The line wins, also over the variable of an option that it rules out.
    if (!text || given.has(owner) || obstacleTo(owner, onLine)) continue;
    await attempt(owner, () => variableValue(owner, text));
    const form = scope.shows(owner) && formOf(owner, resolvedValues.get(owner));
    if (form) present.set(form, `${form.names[0]} (from ${owner.env ?? ''})`);
  }
  if (judges) checkRelations(present, scope);

  for (const owner of owners) {
    const { parse } = owner;
    const isFromVariable = owner.kind === 'option' && resolvedValues.has(owner);
    const value = valueOf(owner, entries, resolvedValues);
    const hasValue = isFromVariable || given.has(owner) || (owner.kind === 'option' && owner.default !== undefined);
    if (!parse || !hasValue || value === undefined) continue;
    const origin = isFromVariable ? ` in ${owner.env ?? ''}` : given.has(owner) ? '' : ', the default,';
    await attempt(owner, () => parseValue(value, { owner, parse, parsed, origin, run }));
  }
}
