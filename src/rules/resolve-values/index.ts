// What happens between a match and its handler. No TAB loads this.
import { oldestFirst, type Parsed, valueOf } from '../../engine/parsed.js';
import type { Scope } from '../../engine/scope.js';
import { computedText, variableText } from '../../engine/variables.js';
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

const AS_DEFAULT = ', the default,';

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

/** Fills `resolvedValues` from variables, from `defaultFrom` and with the results of `parse`. Rejects at the first that is wrong. */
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

  /** Where each value that is not on the line came from, in the words of an error. */
  const origins = new Map<Arg | Option, string>();
  const missing = [...owners].filter((owner): owner is Option => owner.kind === 'option' && !given.has(owner));
  for (const option of missing) {
    const text = variableText(option);
    // The line wins, also over the variable of an option that it rules out.
    if (text === undefined || obstacleTo(option, onLine)) continue;
    const origin = ` in ${option.env ?? ''}`;
    origins.set(option, origin);
    await attempt(option, () => variableValue(option, text, origin));
    const form = scope.shows(option) && formOf(option, resolvedValues.get(option));
    if (form) present.set(form, `${form.names[0]} (from ${option.env ?? ''})`);
  }
  if (judges) checkRelations(present, scope);

  for (const option of missing.filter((it) => it.defaultFrom && !origins.has(it))) {
    await attempt(option, () => {
      const text = computedText(option);
      return text === undefined ? undefined : variableValue(option, text, AS_DEFAULT);
    });
    if (resolvedValues.get(option) === undefined) resolvedValues.delete(option);
  }

  for (const owner of owners) {
    const { parse } = owner;
    const value = valueOf(owner, entries, resolvedValues);
    const hasFallback = owner.kind === 'option' && (resolvedValues.has(owner) || owner.default !== undefined);
    if (!parse || !(given.has(owner) || hasFallback) || value === undefined) continue;
    const origin = origins.get(owner) ?? (given.has(owner) ? '' : AS_DEFAULT);
    await attempt(owner, () => parseValue(value, { owner, parse, parsed, origin, run }));
  }
}
