import type { Program } from '../../callback/program.js';
import { DefinitionError } from '../../grammar/errors.js';
import { isProgramName } from '../../grammar/names.js';
import { AS_WRITTEN, type Awaitable } from '../../grammar/source.js';
import { COMPLETION_WORDS, RESERVED_WORDS } from '../../program/completion-rule.js';
import { programOf, type ProgramSettings } from '../../program/program.js';
import { serveCompletion } from '../../program/serve-completion.js';
import { startedName } from '../../release/files.js';
import { check } from '../../rules/check/index.js';
import { isCallback } from '../../system/script-call.js';
import { writeFully } from '../../system/stdout.js';
import { attachValues, checkValues, type Values, type NamedSource, namedSourcesOf } from './attach-values.js';
import { type Body, type LazyBody, type Subcommand, UNDECLARED } from '../shared/body.js';
import { withoutDashedValues } from '../shared/dashed-values.js';
import { ruleOf } from '../shared/rule-of.js';

export interface AdapterSettings extends ProgramSettings {
  /** Sources for positionals and options, by command path and name: `'--config'`, `'remote add name'`. */
  readonly values?: Values | undefined;
}

/** What a framework knows of its program. */
export interface Description {
  /** The name that its author gave it. */
  readonly name: string | undefined;
  readonly body: Body | LazyBody;
  /** Matches the words that its parser takes for options wherever they stand, if those are more than tabrule does. */
  readonly likeOption?: RegExp | undefined;
  /** The words of a key of `values`, in each way in which a line can spell them. The first must lead somewhere. */
  readonly spellingsOf?: (words: readonly string[]) => (readonly string[])[];
}

/** A CLI of some framework. */
export interface Framework {
  /** Reads its top level, and changes nothing. Loading a lazy body may. `forLine`: it is read for one typed line. */
  read(forLine: boolean): Awaitable<Description>;
  /** Reading takes time or runs the author's code, so an ordinary run of the program goes without. */
  readonly isCostly?: boolean;
}

const SETTINGS = ['name', 'values', 'compile', 'deadlineSeconds'];

const TOO_EARLY =
  'addCompletion found no commands and next to no options. It may have been called too early: ' +
  'call it after they are declared, just before the program parses its arguments';

const ONLY_DEFAULT =
  'addCompletion found only a default command. If the program declares its other commands by looking at its ' +
  'arguments, declare them all when the first is "complete" or "completion". If it has no others, pass { values: {} }';

/** So it is in programs that load the one command which the line names. */
function hasOnlyDefault({ commands, defaultCommand }: Body): boolean {
  const isOther = ({ names: [name = ''] }: Subcommand): boolean =>
    !['completion', 'help', ...(defaultCommand?.names ?? [])].includes(name);
  return defaultCommand !== undefined && !commands.some(isOther);
}

/** `--help`, `--version` and one more, with its negation, are what a program sets up before it declares the rest. */
function isNearlyEmpty({ commands, defaultCommand, positionals, options }: Body): boolean {
  const names = new Set(options.map(({ names: [name] }) => name.replace(/^--no-/, '--')));
  const own = [...names].filter((name) => name !== '--help' && name !== '--version');
  const hasCommands = defaultCommand !== undefined || commands.some((it) => it.names[0] !== 'completion');
  return !hasCommands && own.length < 2 && positionals.every(({ name }) => name === UNDECLARED);
}

/** Whether the program's own `completion` command gets the line. Loading a lazy body could spoil the run that follows. */
function keepsWord({ body }: Subcommand, word: string): boolean {
  if (!COMPLETION_WORDS.includes(word)) return true;
  if (RESERVED_WORDS.includes(word)) return false;
  if ('load' in body) return !body.takesNoWords;
  const isCommand = body.commands.some(({ names }) => names.includes(word));
  return isCommand || body.positionals[0]?.source.read(word, AS_WRITTEN) !== undefined;
}

function usableName(name: string): string {
  if (isProgramName(name)) return name;
  const guess = name.split(/[\s/]+/).findLast(isProgramName) ?? 'tool';
  throw new DefinitionError(
    `addCompletion: the program calls itself ${JSON.stringify(name)}, which a shell cannot complete. ` +
      `Give the command that people type in the "name" setting: addCompletion(cli, { name: '${guess}' })`,
  );
}

/** Each key of `values`, in all its spellings. */
function namedSourcesFor({ spellingsOf }: Description, { values = {} }: AdapterSettings): NamedSource[][] {
  return namedSourcesOf(values).map((namedSource) =>
    (spellingsOf?.(namedSource.words) ?? [namedSource.words]).map((words) => ({ ...namedSource, words })),
  );
}

export function programFor(description: Description, settings: AdapterSettings): Program {
  const { name: ownName, body, likeOption } = description;
  const valued = attachValues(body, namedSourcesFor(description, settings).flat());
  const rule = ruleOf(likeOption ? withoutDashedValues(valued, likeOption) : valued);
  // The framework declares its own `--help`, if it has one.
  return {
    ...programOf(rule, settings.name ?? usableName(ownName ?? startedName()), settings),
    addedOptions: undefined,
  };
}

/** Serves `completion` and `complete`, and exits. For any other command line it only checks the settings. */
export async function adapt(framework: Framework, settings: AdapterSettings): Promise<void> {
  check?.keys(settings, SETTINGS, 'addCompletion');
  const argv = process.argv.slice(2);
  const inCallback = isCallback(argv);
  if (framework.isCostly && !inCallback && argv[0] !== 'completion') return;

  // The callbacks that seed a snapshot or renew a script need every command, whatever the line.
  const forLine = inCallback && !argv.includes('--shell=commands') && !process.env.TABRULE_RENEW;
  const description = await framework.read(forLine);
  const { name: ownName, body } = description;
  const namedSources = namedSourcesFor(description, settings);
  const serve = (): Promise<never> => serveCompletion(programFor(description, settings), argv);
  if (inCallback) await serve();

  const top = 'load' in body ? await body.load() : body;
  const own = top.commands.find(({ names }) => names.includes('completion'));
  const isAsked = argv[0] === 'completion' && !(own && keepsWord(own, argv[1] ?? ''));
  await checkValues(
    top,
    namedSources.flatMap((spellings) => spellings.slice(0, 1)),
    isAsked,
  );
  if (!isAsked) return;
  const warning = hasOnlyDefault(top) ? ONLY_DEFAULT : isNearlyEmpty(top) ? TOO_EARLY : undefined;
  // An author who has named values has seen what is there.
  if (warning && !settings.values) writeFully(2, `${settings.name ?? ownName ?? startedName()}: ${warning}\n`);
  await serve();
}
