// What differs between the versions of commander, from 2 on.
import type { Argument, Command, Option } from 'commander';

/** What commander keeps but does not declare, or no longer has. */
export interface Inner {
  readonly _name?: string;
  readonly _description?: string;
  readonly _alias?: string;
  readonly _aliases?: readonly string[];
  readonly _hidden?: boolean;
  readonly _noHelp?: boolean;
  readonly _args?: readonly (Argument | { readonly name: string; readonly variadic: boolean })[];
  readonly _argsDescription?: Readonly<Record<string, string | undefined>>;
  readonly _actionHandler?: unknown;
  readonly _executableHandler?: boolean;
  readonly _allowExcessArguments?: boolean;
  readonly _enablePositionalOptions?: boolean;
  readonly _combineFlagAndOptionalValue?: boolean;
  readonly _passThroughOptions?: boolean;
  readonly _defaultCommandName?: string | null;
  readonly defaultExecutable?: string;
  readonly _hasHelpOption?: boolean;
  readonly _helpShortFlag?: string;
  readonly _helpLongFlag?: string;
  readonly _helpDescription?: string;
  readonly _hasImplicitHelpCommand?: boolean;
  readonly _helpCommandName?: string;
  readonly _helpCommandDescription?: string;
}

export type OptionLike = Pick<Option, 'long' | 'short' | 'description'> & Partial<Option>;

export interface Label {
  readonly names: readonly string[];
  readonly description: string | undefined;
}

/** What the help shows of a command, beside what the command lists. */
export interface Shown {
  readonly commands: readonly Command[];
  readonly helpCommands: readonly Label[];
  readonly helpOptions: readonly OptionLike[];
}

/** Before 7, the value of an option such as `--name` overwrites the method of that name, so the fields are read. */
function isModern(command: Command): boolean {
  return typeof (command as Partial<Command>).createHelp === 'function';
}

export function labelOf(command: Command): Label {
  if (isModern(command)) {
    const summary = (command as Partial<Command>).summary?.();
    return { names: [command.name(), ...command.aliases()], description: summary || command.description() };
  }
  const { _name: name = '', _alias: alias, _aliases: aliases = alias ? [alias] : [], _description } = command as Inner;
  return { names: [name, ...aliases], description: _description };
}

export function argumentsOf(command: Command): (Partial<Omit<Argument, 'name'>> & { name: string })[] {
  const { _args: older = [], _argsDescription: descriptions } = command as Inner;
  return ((command as Partial<Command>).registeredArguments ?? older).map((argument) => {
    const given: { readonly name: string | (() => string) } = argument;
    const name = typeof given.name === 'string' ? given.name : given.name();
    const { description, variadic, argChoices } = argument as Partial<Argument>;
    return { name, variadic, argChoices, description: description || descriptions?.[name] };
  });
}

export function shownOf(command: Command): Shown {
  if (isModern(command)) {
    const help = command.createHelp();
    const commands = help.visibleCommands(command);
    return {
      commands,
      helpCommands: commands.filter((it) => !command.commands.includes(it)).map(labelOf),
      helpOptions: help.visibleOptions(command).filter((it) => !command.options.includes(it)),
    };
  }
  const inner = command as Inner;
  const { _helpCommandName: name, _helpLongFlag: long = '--help', _helpDescription: description = '' } = inner;
  const isImplied = command.commands.length > 0 && !inner._actionHandler;
  const hasHelpCommand =
    name !== undefined &&
    (inner._hasImplicitHelpCommand ?? isImplied) &&
    !command.commands.some((it) => labelOf(it).names.includes(name));
  const short = '_helpShortFlag' in inner ? inner._helpShortFlag : '-h';
  return {
    commands: command.commands.filter((it) => !((it as Inner)._hidden ?? (it as Inner)._noHelp)),
    helpCommands: hasHelpCommand ? [{ names: [name], description: inner._helpCommandDescription }] : [],
    helpOptions: inner._hasHelpOption === false ? [] : [{ long, short, description }],
  };
}

export function addHelpText(command: Command, text: () => string): void {
  if (isModern(command)) command.addHelpText('after', text);
  else command.on((command as Inner)._helpLongFlag ?? '--help', () => process.stdout.write(`${text()}\n`));
}
