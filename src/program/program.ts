import { ADDED_WORDS } from '../callback/answer.js';
import type { Program } from '../callback/program.js';
import { DefinitionError } from '../grammar/errors.js';
import { check } from '../rules/check/index.js';
import type { Rule } from '../rules/rule.js';
import { Shaped } from '../rules/shaped.js';
import { fingerprintOf } from '../table/fingerprint.js';
import { completionRule } from './completion-rule.js';

export interface ProgramSettings {
  /** The command that people type. */
  readonly name?: string | undefined;
  /** How long providers may take at a TAB. The default is 2. */
  readonly deadlineSeconds?: number | undefined;
  /** Set it to false if the fixed words differ from folder to folder. Then every TAB calls the program. */
  readonly compile?: boolean | undefined;
}

const HELP = { value: '--help', description: 'Show how to use this' };
const VERSION = { value: '--version', description: 'Show the version' };

export function strict(rules: readonly Rule[], reserved?: readonly string[]): Rule {
  return new Shaped({ kind: 'rules', rules, optionSyntax: 'strict', reserved });
}

export function programOf(rule: Rule, name: string, { deadlineSeconds, compile }: ProgramSettings): Program {
  if (deadlineSeconds !== undefined && !(deadlineSeconds > 0 && deadlineSeconds <= 600)) {
    throw new DefinitionError('deadlineSeconds must be more than 0 and at most 600');
  }
  check?.name(name);
  const root = strict([rule]);
  return {
    name,
    root,
    extras: new Shaped({ kind: 'deferred', load: () => strict([completionRule()]) }),
    addedOptions: [HELP],
    deadlineSeconds,
    fingerprint: compile === false ? undefined : (format) => fingerprintOf(root, format),
  };
}

/** A program that `runCli` runs, which has `help` too, and may have `--version`. */
export function cliProgramOf(
  rule: Rule,
  name: string,
  settings: ProgramSettings & { readonly version?: string | undefined },
): Program {
  const program = programOf(rule, name, settings);
  const load = async (): Promise<Rule> =>
    strict([completionRule(), ...(await import('./topics.js')).helpRules(program.root)]);
  const root = strict([rule], ADDED_WORDS);
  const addedOptions = settings.version === undefined ? [HELP] : [HELP, VERSION];
  return {
    ...program,
    root,
    fingerprint: program.fingerprint && ((format) => fingerprintOf(root, format, addedOptions)),
    extras: new Shaped({ kind: 'deferred', load }),
    addedOptions,
  };
}
