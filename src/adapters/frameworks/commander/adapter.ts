import type { Command } from 'commander';
import type { Option } from '../../../grammar/option.js';
import { WordSource } from '../../../grammar/plain-sources.js';
import type { Source } from '../../../grammar/source.js';
import { files } from '../../../values/files.js';
import { type Body, NOTHING, type Subcommand, topicsOf, withUndeclared } from '../../shared/body.js';
import { adapt, type AdapterSettings, type Description } from '../framework.js';
import { negatedBy } from '../../shared/spellings.js';
import { argumentsOf, type Inner, labelOf, type OptionLike, shownOf } from './versions.js';

/** The name of a command that takes whatever no other one does. */
const WILDCARD = '*';

function sourceOf({ argChoices }: { argChoices?: string[] | undefined }): Source {
  return argChoices ? new WordSource(argChoices, true) : files();
}

function namesOf({ long, short }: OptionLike): string[] {
  return [long, short].filter((name) => name !== undefined);
}

/** A parser that gets the previous value collects or counts. `length` leaves out a parameter that has a default. */
function takesPrevious(parser: OptionLike['parseArg']): boolean {
  // parseInt takes a second argument too.
  if (!parser || parser === (parseInt as unknown)) return false;
  return parser.length === 2 || /^[\w\s$]*\(\s*[\w$]+\s*,\s*[\w$]+\s*=/.test(String(parser));
}

function optionOf(option: OptionLike, others: readonly OptionLike[], local: boolean, combines = true): Option {
  const { description, hidden, variadic = false, parseArg, argChoices } = option;
  const [name = '', ...more] = namesOf(option);
  // Here `required` means that it takes a value, and conflicts go by the name of the attribute that an option sets.
  const optional = Boolean(option.optional);
  const takesValue = Boolean(option.required) || optional;
  const positive = option.negate
    ? others.find((it) => !it.negate && it.attributeName?.() === option.attributeName?.())
    : undefined;
  const conflictsWith = [option, positive ?? {}].flatMap(
    (it: object) => (it as { conflictsWith?: unknown[] }).conflictsWith ?? [],
  );
  const excluded = conflictsWith.length ? others.filter((it) => conflictsWith.includes(it.attributeName?.())) : [];
  const gathers = !argChoices && takesPrevious(parseArg);
  return {
    kind: 'option',
    names: [name, ...more],
    values: takesValue ? [{ source: sourceOf(option), optional, variadic }] : [],
    standsApart: (optional && !combines) || undefined,
    repeatable: variadic || gathers || Array.isArray(option.defaultValue),
    conflicts: [...excluded.flatMap(namesOf), ...negatedBy([name])],
    description,
    hidden,
    local,
  };
}

/** Whether it takes words beyond those that it declares. Those of an executable subcommand are not known here. */
function readsMore(command: Command): boolean {
  const { _executableHandler: isExecutable, _allowExcessArguments: allows = true, _actionHandler } = command as Inner;
  const hasOnlyCommands = command.commands.length > 0 && !_actionHandler && !argumentsOf(command).length;
  return isExecutable === true || (allows && !hasOnlyCommands);
}

/** `claimed` are the names that a command above reads wherever they stand, so that they never reach this one. */
function bodyOf(command: Command, above: readonly OptionLike[], claimed: ReadonlySet<string>): Body {
  const inner = command as Inner;
  const { _passThroughOptions: passesThrough = false, _enablePositionalOptions: arePositional = false } = inner;
  const local = arePositional || passesThrough;
  const claimedBelow = local ? claimed : new Set([...claimed, ...command.options.flatMap(namesOf)]);
  const unclaimed = (option: Option): Option[] => {
    const [name, ...more] = option.names.filter((it) => !claimed.has(it));
    return name === undefined ? [] : [{ ...option, names: [name, ...more] }];
  };
  const shown = shownOf(command);
  const inScope = [...command.options, ...above];
  const all = command.commands.map((child): Subcommand => {
    return { ...labelOf(child), hidden: !shown.commands.includes(child), body: bodyOf(child, inScope, claimedBelow) };
  });
  const named = (name: string | undefined): Subcommand | undefined =>
    all.find(({ names }) => name && names.includes(name));
  const commands = all
    .map((it) => ({ ...it, names: it.names.filter((name) => name !== WILDCARD) }))
    .filter(({ names }) => names.length);
  const helpBody = { ...NOTHING, positionals: [{ name: 'command', source: new WordSource(topicsOf(commands), true) }] };

  const positionals = argumentsOf(command).map((it) => ({ ...it, source: sourceOf(it) }));
  const wildcard = inner._actionHandler ? undefined : named(WILDCARD);
  return {
    options: [
      ...command.options.map((it) => optionOf(it, inScope, local, inner._combineFlagAndOptionalValue)),
      ...shown.helpOptions.map((it) => optionOf(it, [], true)),
    ].flatMap(unclaimed),
    positionals: readsMore(command) ? withUndeclared(positionals) : positionals,
    commands: [...commands, ...shown.helpCommands.map((label) => ({ ...label, body: helpBody }))],
    defaultCommand: named(inner._defaultCommandName ?? inner.defaultExecutable) ?? wildcard,
    passesThrough,
  };
}

export function describe(cli: Command): Description {
  return { name: labelOf(cli).names[0] || undefined, body: bodyOf(cli, [], new Set()) };
}

export async function serve(cli: Command, settings: AdapterSettings): Promise<void> {
  await adapt({ read: () => describe(cli) }, settings);
}
