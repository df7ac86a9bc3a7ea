import { DefinitionError, NoMatchError } from '../grammar/errors.js';
import type { HelpSettings, RuleLike } from '../grammar/shape.js';
import { startedName } from '../release/files.js';
import { check } from '../rules/check/index.js';
import { Dispatcher } from '../rules/dispatcher.js';
import type { Runnable } from '../rules/match.js';
import { Outcome } from '../rules/outcome.js';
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
}

const SETTINGS = ['name', 'version', 'description', 'details', 'examples', 'argv', 'deadlineSeconds', 'compile'];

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
  const { argv = process.argv.slice(2), version, description, details, examples } = settings;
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
    return await (outcome.isRefused ? outcome.refuse() : outcome.run());
  } catch (error) {
    if (!(error instanceof NoMatchError)) throw error;
    const { afterError } = await import('./help.js');
    writeFully(2, `${name}: ${error.message}\n${await afterError(described, argv, outcome.isRefused)}`);
    process.exitCode = 2;
    return undefined;
  }
}
