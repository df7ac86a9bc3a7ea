import { DefinitionError } from '../../grammar/errors.js';
import { toSource } from '../../grammar/plain-sources.js';
import type { Source, SourceLike } from '../../grammar/source.js';
import { nearestSpelling } from '../../grammar/spelling.js';
import { type Body, type BodyOption, type LazyBody, mapBody, type Subcommand } from '../shared/body.js';

/** By command path and name: `'--config'`, `'deploy --env'`, `'remote add name'`. */
export type Values = Readonly<Record<string, SourceLike>>;

/** A key of `values`, with the words of it that are still to be followed. */
export interface NamedSource {
  readonly key: string;
  readonly words: readonly string[];
  readonly source: Source;
}

export function namedSourcesOf(values: Values): NamedSource[] {
  return Object.entries(values).map(([key, source]) => {
    const words = key
      .trim()
      .split(/\s+/)
      .map((word) => word.replace(/^[<[]|\.*[>\]]\.*$/g, ''));
    return { key, words, source: toSource(source, `values["${key}"]`) };
  });
}

function below(namedSources: readonly NamedSource[], { names }: Subcommand): NamedSource[] {
  const own = namedSources.filter(({ words }) => words.length > 1 && names.includes(words[0] ?? ''));
  return own.map((namedSource) => ({ ...namedSource, words: namedSource.words.slice(1) }));
}

function isCalled({ names, otherNames = [], values }: BodyOption, name: string): boolean {
  return values.length > 0 && [...names, ...otherNames].some((own) => own === name || own === `--${name}`);
}

function inheritedBelow(body: Body, inherited: readonly BodyOption[]): BodyOption[] {
  return [...body.options.filter(({ local }) => !local), ...inherited];
}

/** The body with the sources in place. An inherited option gets a source of its own by being declared again. */
export function attachValues(
  body: Body | LazyBody,
  namedSources: readonly NamedSource[],
  inherited: readonly BodyOption[] = [],
): Body | LazyBody {
  return namedSources.length ? mapBody(body, (loaded) => attachTo(loaded, namedSources, inherited)) : body;
}

function attachTo(body: Body, namedSources: readonly NamedSource[], inherited: readonly BodyOption[]): Body {
  const here = namedSources.filter(({ words }) => words.length === 1);
  const positionals = body.positionals.map((positional) => {
    return {
      ...positional,
      source: here.find(({ words }) => words[0] === positional.name)?.source ?? positional.source,
    };
  });
  const sourceFor = (option: BodyOption): Source | undefined =>
    here.find(({ words: [name = ''] }) => isCalled(option, name) && !positionals.some((it) => it.name === name))
      ?.source;
  const options = [...body.options, ...inherited.filter(sourceFor)].map((option) => {
    const source = sourceFor(option);
    return source ? { ...option, values: option.values.map((value) => ({ ...value, source })) } : option;
  });
  const next = inheritedBelow({ ...body, options }, inherited);
  const attach = (command: Subcommand, more: readonly NamedSource[] = []): Subcommand => {
    return { ...command, body: attachValues(command.body, [...below(namedSources, command), ...more], next) };
  };
  return {
    ...body,
    options,
    positionals,
    commands: body.commands.map((it) => attach(it)),
    defaultCommand: body.defaultCommand && attach(body.defaultCommand, namedSources),
  };
}

/** The names that were possible where the words lead nowhere; undefined if they lead somewhere, or may. */
async function deadEnd(
  lazy: Body | LazyBody,
  words: readonly string[],
  inherited: readonly BodyOption[],
  loads: boolean,
): Promise<string[] | undefined> {
  if ('load' in lazy && !loads) return undefined;
  const body = 'load' in lazy ? await lazy.load() : lazy;
  const [word = '', ...rest] = words;
  const next = inheritedBelow(body, inherited);
  const command = rest.length
    ? [...body.commands, body.defaultCommand].find((it) => it?.names.includes(word))
    : undefined;
  if (command) return deadEnd(command.body, rest, next, loads);

  const options = [...body.options, ...inherited].filter(({ values }) => values.length);
  const positionals = body.positionals.map(({ name }) => name);
  if (!rest.length && (positionals.includes(word) || options.some((option) => isCalled(option, word))))
    return undefined;
  const ofDefault = body.defaultCommand ? await deadEnd(body.defaultCommand.body, words, next, loads) : [];
  const own = rest.length
    ? body.commands.flatMap(({ names }) => names)
    : [...positionals, ...options.map(({ names }) => names[0])];
  return ofDefault && [...new Set([...own, ...ofDefault])];
}

/** Throws on a key that names nothing. Without `loads`, a key that leads into a lazy body gets the benefit of the doubt. */
export async function checkValues(body: Body, namedSources: readonly NamedSource[], loads: boolean): Promise<void> {
  for (const { key, words } of namedSources) {
    const choices = await deadEnd(body, words, [], loads);
    if (!choices) continue;
    const nearest = words
      .map((word) =>
        nearestSpelling(
          word,
          choices.filter((it) => it !== word),
        ),
      )
      .findLast(Boolean);
    const advice =
      nearest === undefined ? `Expected: ${choices.join(', ') || 'nothing here'}` : `Did you mean "${nearest}"?`;
    throw new DefinitionError(`values: "${key}" names no positional, and no option that takes a value. ${advice}`);
  }
}
