import { COMPLETION_WORDS } from '../program/completion-rule.js';
import { defaultName, programOf, type ProgramSettings } from '../program/program.js';
import { isCallback, serveCompletion } from '../program/serve-completion.js';
import { check } from '../rules/check/index.js';
import { attachValues, checkValues, type Values, wishesOf } from './attach-values.js';
import type { Body } from './body.js';
import { ruleOf } from './rule-of.js';

export interface AdapterSettings extends ProgramSettings {
  /** Sources for positionals and options, by command path and name: `'--config'`, `'remote add name'`. */
  readonly values?: Values | undefined;
}

/** A CLI of some framework. */
export interface Framework {
  /** The name that its author gave it. */
  readonly name: string | undefined;
  /** Reads its top level, and changes nothing. Loading a lazy body may. */
  read(): Body;
  addHelpLine(command: string, description: string): void;
}

const SETTINGS = ['name', 'values', 'compile', 'deadlineSeconds'];

/** Serves `completion` and `complete`, and exits. For any other command line it only adds to the help. */
export async function adapt(framework: Framework, settings: AdapterSettings): Promise<void> {
  check?.keys(settings, SETTINGS, 'addCompletion');
  const argv = process.argv.slice(2);
  const body = framework.read();
  const wishes = wishesOf(settings.values ?? {});
  const hasOwn = body.commands.some(({ names }) => names.includes('completion'));
  const isAsked = argv[0] === 'completion' && (!hasOwn || COMPLETION_WORDS.includes(argv[1] ?? ''));
  if (!isCallback(argv)) await checkValues(body, wishes, isAsked);
  if (isAsked || isCallback(argv)) {
    const name = settings.name ?? framework.name ?? defaultName();
    // The framework declares its own `--help`, if it has one.
    const program = { ...programOf(ruleOf(attachValues(body, wishes)), name, settings), addedOptions: undefined };
    await serveCompletion(program, argv);
  }
  if (!hasOwn) framework.addHelpLine('completion', 'Set up TAB completion');
}
