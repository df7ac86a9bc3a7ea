import { NoMatchError } from '../grammar/errors.js';
import type { Option } from '../grammar/option.js';
import { optional } from '../grammar/token.js';
import { arg } from '../rules/arg.js';
import { option } from '../rules/option.js';
import type { Match, Rule } from '../rules/rule.js';
import { on, under } from '../rules/words.js';
import type { SetupTask } from '../setup/index.js';
import { SHELL_NAMES, type ShellName } from '../shells/index.js';
import type { Choices } from '../shells/choices.js';
import { text } from '../values/suggest.js';

/** What `tool completion ...` was asked to do. */
export type CompletionTask =
  SetupTask | { readonly action: 'print'; readonly shell: ShellName; readonly choices: Choices };

/** What can follow `completion`. */
export const COMPLETION_WORDS: readonly string[] = [...SHELL_NAMES, 'install', 'uninstall', 'doctor'];

/**
 * Of those, the words that are tabrule's even if the program's own `completion` command would take them. This list
 * never grows: a program may have had a use for a later word before tabrule did.
 */
export const RESERVED_WORDS: readonly string[] = ['bash', 'zsh', 'fish', 'install', 'uninstall', 'doctor'];

/** The `tabrule` command lists these flags in its help too. */
export const FLAG_DESCRIPTIONS = {
  alias: 'Also complete this alias',
  dryRun: 'Only say what would change',
  runners: "Also complete a project's own copy behind npx and its kin",
};

/** The grammar of the `completion` command. Its handlers give a CompletionTask. */
export function completionRule(): Rule {
  const alias = option('--alias', { value: text(), repeatable: true, description: FLAG_DESCRIPTIONS.alias });
  const chosen = option('--shell', { value: SHELL_NAMES, description: 'The default is the shell that you are in' });
  const dryRun = option('--dry-run', { description: FLAG_DESCRIPTIONS.dryRun });
  const runners = option('--runners', {
    negatable: true,
    description: FLAG_DESCRIPTIONS.runners,
  });
  const descriptions = option('--descriptions', { negatable: true, description: 'List words with their descriptions' });
  const choicesIn = ({ options }: Match): Choices =>
    ({ aliases: options.alias, runners: options.runners, descriptions: options.descriptions }) as Choices;
  const print = (shell: ShellName): Rule =>
    on(
      shell,
      { description: `Print the script for ${shell}`, options: [alias, runners, descriptions] },
      (match): CompletionTask => {
        return { action: 'print', shell, choices: choicesIn(match) };
      },
    );
  const named = arg('shell', SHELL_NAMES, { description: 'The same as --shell' });
  const setUp = (action: SetupTask['action'], description: string, ...more: Option[]): Rule =>
    on([action, optional(named)], { description, options: [chosen, ...more] }, (match): CompletionTask => {
      const [shell, other = shell] = [match.get(named), match.get(chosen)].filter(Boolean);
      if (other !== shell) throw new NoMatchError(`name one shell, not both ${shell ?? ''} and ${other ?? ''}`);
      return { action, shell, dryRun: match.get(dryRun), choices: choicesIn(match) };
    });
  return under('completion', { description: 'Set up TAB completion' }, [
    ...SHELL_NAMES.map(print),
    setUp('install', 'Put the script where the shell loads it', dryRun, alias, runners, descriptions),
    setUp('uninstall', 'Take it away again', dryRun),
    setUp('doctor', 'Find out why TAB does nothing'),
  ]);
}
