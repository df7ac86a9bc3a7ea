import { option } from '../rules/option.js';
import type { Rule } from '../rules/rule.js';
import { arg } from '../rules/token.js';
import { on, under } from '../rules/words.js';
import { SHELL_NAMES, type ShellName } from '../shells/repliers.js';
import { suggest } from '../values/suggest.js';

/** What `tool completion ...` was asked to do. */
export interface CompletionTask {
  readonly action: 'print';
  readonly shell: ShellName;
  readonly aliases: readonly string[];
}

/** After `completion`, these are tabrule's even if a rule of the program would take them. */
export const COMPLETION_WORDS: readonly string[] = [...SHELL_NAMES];

/** The grammar of the `completion` command. Its handlers give a CompletionTask. */
export function completionRule(): Rule {
  const printed = arg('shell', SHELL_NAMES, { description: 'The shell that will read the script' });
  const alias = option('--alias', { value: suggest([]), repeatable: true, description: 'Also complete this alias' });
  return under('completion', { description: 'Set up TAB completion' }, [
    on(printed, { description: 'Print the script', options: [alias] }, (match): CompletionTask => {
      return { action: 'print', shell: match.get(printed), aliases: match.get(alias) };
    }),
  ]);
}
