// Finds in a file of commands what a file of rules is refused for. Such files have loaded, so these are only warnings.
import type { Option, OptionSettings } from '../../../grammar/option.js';
import { problemsOf } from '../../../rules/check/option.js';
import { type Body, type BodyOption, namesOf, optionsBelow, subcommandsOf } from '../../shared/body.js';
import { Mistake } from './data.js';

/** An option as it stands in the file. */
export interface Written {
  readonly at: number;
  readonly declared: Option;
  readonly settings: OptionSettings;
}

/** `users` has the option that each name already belongs to, and is given this one's. */
function duplicates({ names }: Option, users: Map<string, string>): string[] {
  return [...new Set(names)].flatMap((name) => {
    const user = users.get(name);
    if (user) return `option "${name}" is ${user === name ? 'declared twice' : `already used by ${user}`}`;
    users.set(name, names[0]);
    return [];
  });
}

function unknownMentions({ declared, settings }: Written, known: ReadonlySet<string>): string[] {
  return Object.entries({ 'conflicts with': settings.conflicts, requires: settings.requires }).flatMap(
    ([verb, names = []]) =>
      names
        .filter((name) => !known.has(name))
        .map((name) => `option ${declared.names[0]} ${verb} "${name}", which is no option here`),
  );
}

/** `above` has the names of the options of the commands above. */
export function slipsIn(
  body: Body,
  written: ReadonlyMap<BodyOption, Written>,
  above: readonly string[] = [],
): Mistake[] {
  const known = new Set([...above, ...namesOf(optionsBelow(body))]);
  const users = new Map<string, string>();
  const own = body.options
    .flatMap((option) => written.get(option) ?? [])
    .flatMap((option) => {
      const { at, declared, settings } = option;
      // Other parsers let a flag be turned on and off again.
      const problems = problemsOf(declared, { ...settings, repeatable: settings.repeatable && !settings.negatable });
      return [...problems, ...duplicates(declared, users), ...unknownMentions(option, known)].map(
        (problem) => new Mistake(at, problem),
      );
    });
  const inherited = [...above, ...namesOf(body.options)];
  return [...own, ...subcommandsOf(body).flatMap((command) => slipsIn(command.body as Body, written, inherited))];
}
