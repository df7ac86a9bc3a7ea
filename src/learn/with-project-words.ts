// Puts the rows of project-words.ts into what was learnt of a program.
import { UNDECLARED } from '../adapters/shared/body.js';
import type { DefinitionData } from './definition-data.js';
import { type Row, ROWS } from './project-words.js';

type Mapping = Record<string, unknown>;
/** `options` are those of the command and of the commands above it. */
type Change = (command: DefinitionData, options: readonly Mapping[]) => DefinitionData;

const ANY_FILES: Mapping = { name: UNDECLARED, value: 'files', variadic: true };

const namesOf = ({ name, aliases = [] }: Mapping): unknown[] => [name, aliases].flat();

/** A name that the help did not list is added, but hidden, since this version of the program may not have it. */
function withNames(commands: readonly DefinitionData[], names: readonly string[]): readonly DefinitionData[] {
  const [name, ...aliases] = names.filter((it) => !commands.flatMap(namesOf).includes(it));
  if (name === undefined) return commands;
  const { options } = commands.find((command) => names.some((it) => namesOf(command).includes(it))) ?? {};
  const label = { name, ...(aliases.length && { aliases }), hidden: true };
  return [...commands, { ...label, ...(options && { options }), arguments: [ANY_FILES] }];
}

function changedAt(
  data: DefinitionData,
  path: readonly string[],
  change: Change,
  above: readonly Mapping[] = [],
): DefinitionData {
  const options = [...above, ...(data.options ?? [])];
  const [step, ...rest] = path;
  const names = step?.split('|') ?? [];
  // A default command takes the arguments of the one above it.
  const isNext = (command: DefinitionData): boolean =>
    step === undefined ? command.default === true : names.some((name) => namesOf(command).includes(name));
  const commands = withNames(data.commands ?? [], names);
  if (!commands.some(isNext)) return change(data, options);
  return { ...data, commands: commands.map((it) => (isNext(it) ? changedAt(it, rest, change, options) : it)) };
}

function sourcesOf({ sources, fileOption }: Row, options: readonly Mapping[]): unknown[] {
  const hasOption = fileOption !== undefined && options.some((it) => it.value && namesOf(it).includes(fileOption));
  return sources.map((source, at) =>
    hasOption && at === 0 ? { ...source, read: [{ option: fileOption }, ...source.read] } : source,
  );
}

/** The sources of an argument as they were learnt, apart from paths and those that a row has put there. */
function wordsOf(source: unknown): unknown[] {
  if (typeof source !== 'object' || source === null || 'read' in source) return [];
  if ('anyOf' in source) return (source.anyOf as unknown[]).flatMap(wordsOf);
  return [source];
}

function takingWords(row: Row, variadic: boolean): Change {
  return (command, options) => {
    const learnt = (command.arguments ?? []) as readonly Mapping[];
    const [first] = learnt;
    // Beside commands, files are on offer only where the usage shows one, as in `bun index.ts`.
    const runsFiles = command.commands?.some(({ hidden }) => !hidden) && first?.value === 'files' && !first.variadic;
    const value = {
      anyOf: [...sourcesOf(row, options), ...wordsOf(first?.value), runsFiles ? 'files' : 'filesIfNoneFits'],
    };
    if (variadic) return { ...command, arguments: [{ name: row.noun, value, variadic }] };
    const later = first?.variadic ? learnt : learnt.slice(1);
    return { ...command, arguments: [{ name: row.noun, value }, ...(later.length ? later : [ANY_FILES])] };
  };
}

/** Gives a program that has no row as it is. */
export function withProjectWords(name: string, learnt: DefinitionData): DefinitionData {
  let data = learnt;
  for (const row of ROWS) {
    const { programs, one = [], several = [] } = row;
    for (const [program, ...start] of programs.map((it) => it.split(' '))) {
      if (program !== name) continue;
      for (const place of [...one, ...several])
        data = changedAt(
          data,
          [...start, ...place.split(' ').filter(Boolean)],
          takingWords(row, several.includes(place)),
        );
    }
  }
  return data;
}
