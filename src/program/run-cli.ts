import { CliError, DefinitionError, NoMatchError } from '../grammar/errors.js';
import type { HelpSettings, RuleLike } from '../grammar/shape.js';
import { startedName } from '../release/files.js';
import { check } from '../rules/check/index.js';
import { Dispatcher } from '../rules/dispatcher.js';
import type { Runnable } from '../rules/match.js';
import { Outcome } from '../rules/outcome.js';
import type { Match } from '../rules/rule.js';
import { isCallback } from '../system/script-call.js';
import { writeFully } from '../system/stdout.js';
import { COMPLETION_WORDS, RESERVED_WORDS } from './completion-rule.js';
import { mayAskForText } from './help-flags.js';
import { cliProgramOf, type ProgramSettings, strict } from './program.js';
import { serveCompletion } from './serve-completion.js';

export interface CliSettings extends ProgramSettings, HelpSettings {
  /** The arguments, without the program. The default is those of the process. */
  readonly argv?: readonly string[] | undefined;
  /** What `--version` prints. Without it, there is no such option. */
  readonly version?: string | undefined;
  /** What the program is for, at the top of its help. */
  readonly description?: string | undefined;
  /** Makes the second argument of each handler, once the line is accepted. A disposable one is disposed of at the end. */
  readonly context?: ((match: Match) => unknown) | undefined;
}

const SETTINGS = [
  'name',
  'version',
  'description',
  'details',
  'examples',
  'argv',
  'deadlineSeconds',
  'compile',
  'context',
];

/** Whether a line that starts with `completion` is for a rule of the program. One that takes any word there is not. */
function isOwnCompletion(root: RuleLike, argv: readonly string[], outcome: Outcome<Runnable>): boolean {
  const [, word = '', ...rest] = argv;
  if (!COMPLETION_WORDS.includes(word)) return outcome.isKnown;
  // With an option that only the program's rule lacks, the line is still the program's to refuse.
  const commandFor = (first: string): unknown =>
    new Outcome(root, [first, word, ...rest]).command ?? new Outcome(root, [first, word]).command;
  const own = commandFor('completion');
  return own !== undefined && own !== commandFor('unheard-of-word');
}

/**
 * Runs a dispatcher as the program, with `completion`, `complete`, `help` and `--help` added, and gives the handler's
 * result. If no rule matches, it says why and sets the exit status to 2.
 */
export async function runCli(dispatcher: Dispatcher, settings: CliSettings = {}): Promise<unknown> {
  if (!(dispatcher instanceof Dispatcher)) throw new DefinitionError('runCli: expected a dispatcher');
  check?.keys(settings, SETTINGS, 'runCli');
  const { argv = process.argv.slice(2), version, description, details, examples, context } = settings;
  if (context !== undefined && typeof (context as unknown) !== 'function')
    throw new DefinitionError('runCli: context is a function that gives the context, as in context: () => connect()');
  check?.help(settings, 'runCli');
  check?.texts({ version, description }, 'runCli');
  const name = settings.name ?? dispatcher.name ?? startedName();
  const program = cliProgramOf(dispatcher.root, name, settings);
  if (isCallback(argv) || (argv[0] === 'completion' && RESERVED_WORDS.includes(argv[1] ?? ''))) {
    return serveCompletion(program, argv);
  }

  // After an option, a word that tabrule adds is the program's, and may go to a fallback.
  const root = strict([dispatcher.root]);
  const outcome = new Outcome(root, argv);
  if (argv[0] === 'completion' && !isOwnCompletion(root, argv, outcome)) return serveCompletion(program, argv);
  const described = { ...program, root, version, description, details, examples };
  try {
    if ((argv[0] === 'help' && !outcome.isKnown) || mayAskForText(argv, version !== undefined)) {
      const { textFor } = await import('./help.js');
      const text = await textFor(described, argv, !outcome.isKnown);
      if (text !== undefined) {
        writeFully(1, text);
        return undefined;
      }
    }
    if (!context) return await outcome.runAs({ name, argumentsFor: undefined });
    return await (await import('./context.js')).runWithContext(outcome, name, context);
  } catch (error) {
    if (!(error instanceof NoMatchError || error instanceof CliError)) throw error;
    const status = error instanceof CliError ? error.status : 2;
    const more = status === 2 ? await (await import('./help.js')).afterError(described, argv, outcome.isRefused) : '';
    writeFully(2, `${name}: ${error.message}\n${more}`);
    process.exitCode = status;
    return undefined;
  }
}
