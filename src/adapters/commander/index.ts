import type { Argument, Command, Option as CommanderOption } from 'commander';
import { DefinitionError } from '../../grammar/errors.js';
import type { Option } from '../../grammar/option.js';
import { WordSource } from '../../grammar/plain-sources.js';
import type { Source } from '../../grammar/source.js';
import { files } from '../../values/files.js';
import type { Body, Positional, Subcommand } from '../body.js';
import { adapt, type AdapterSettings } from '../framework.js';

/** What commander keeps but does not declare. */
interface Inner {
  readonly _defaultCommandName?: string | null;
  readonly _enablePositionalOptions?: boolean;
  readonly conflictsWith?: readonly string[];
}

function sourceOf({ argChoices }: Argument | CommanderOption): Source {
  return argChoices ? new WordSource(argChoices, true) : files();
}

function namesOf({ long, short }: CommanderOption): string[] {
  return [long, short].filter((name) => name !== undefined);
}

function optionOf(option: CommanderOption, others: readonly CommanderOption[], local: boolean): Option {
  const { description, hidden, variadic, optional, parseArg, argChoices } = option;
  const [name = '', ...more] = namesOf(option);
  // Here `required` means that it takes a value, and conflicts go by the name of the attribute that an option sets.
  const takesValue = option.required || optional;
  const excludes = (other: CommanderOption): boolean =>
    (option as Inner).conflictsWith?.includes(other.attributeName()) ?? false;
  // A parser that gets the previous value collects or counts. parseInt takes a second argument too, but is native.
  const gathers = !argChoices && parseArg?.length === 2 && parseArg !== (parseInt as unknown);
  return {
    kind: 'option',
    names: [name, ...more],
    values: takesValue ? [{ source: sourceOf(option), optional, variadic }] : [],
    repeatable: variadic || gathers || Array.isArray(option.defaultValue),
    conflicts: others.filter(excludes).flatMap(namesOf),
    description,
    hidden,
    local,
  };
}

function positionalOf(argument: Argument): Positional {
  return {
    name: argument.name(),
    description: argument.description,
    source: sourceOf(argument),
    variadic: argument.variadic,
  };
}

function bodyOf(command: Command, above: readonly CommanderOption[]): Body {
  const help = command.createHelp();
  const visible = help.visibleCommands(command);
  const inScope = [...command.options, ...above];
  const subcommand = (child: Command, body: Body): Subcommand => ({
    names: [child.name(), ...child.aliases()],
    description: child.summary() || child.description(),
    hidden: !visible.includes(child),
    body,
  });
  const commands = command.commands.map((child) => subcommand(child, bodyOf(child, inScope)));
  // What the help shows but the command does not list is `help [command]` and `--help`.
  const topics = new WordSource(
    commands.flatMap(({ names, hidden }) => (hidden ? [] : names)),
    true,
  );
  const helpBody = { options: [], commands: [], positionals: [{ name: 'command', source: topics }] };
  const helpCommands = visible.filter((it) => !command.commands.includes(it)).map((it) => subcommand(it, helpBody));
  const helpOptions = help.visibleOptions(command).filter((it) => !command.options.includes(it));

  const { _defaultCommandName: defaultName, _enablePositionalOptions: local = false } = command as Inner;
  return {
    options: [
      ...command.options.map((it) => optionOf(it, inScope, local)),
      ...helpOptions.map((it) => optionOf(it, [], true)),
    ],
    positionals: command.registeredArguments.map(positionalOf),
    commands: [...commands, ...helpCommands],
    fallback: commands.find(({ names }) => names[0] === defaultName),
  };
}

/**
 * Gives a commander program TAB completion. Call it once, after its commands are declared and before `parse()`. It
 * serves `completion` and `complete` and exits; for any other command line it returns.
 */
export async function addCompletion(cli: Command, settings: AdapterSettings = {}): Promise<void> {
  // A Command does not tell its version, but `helpCommand` came with 12.
  const given = cli as Partial<Command> | undefined;
  if (typeof given?.helpCommand !== 'function') {
    const advice = typeof given?.parseOptions === 'function' ? ', but this one is older. Upgrade commander' : '';
    throw new DefinitionError(`addCompletion: expected a Command of commander 12 or later${advice}`);
  }
  // A real command would change how a program without subcommands reads its arguments.
  const addHelpLine = (command: string, description: string): void => {
    cli.addHelpText('after', () => `\n${description} with: ${settings.name ?? cli.name()} ${command} install`);
  };
  await adapt({ name: cli.name() || undefined, read: () => bodyOf(cli, []), addHelpLine }, settings);
}
