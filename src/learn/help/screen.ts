// What one command's help says.
import { choicesOn } from './arguments.js';
import { commandsOn, type HelpCommand, mergedCommands } from './commands.js';
import { withoutExamples } from './descriptions.js';
import { linesOf } from './lines.js';
import { distinct, type HelpOption, optionsOn } from './options.js';
import { type Usage, usageOn } from './usage.js';

export interface Screen {
  /** As plain text. */
  readonly text: string;
  readonly usage: Usage;
  readonly options: readonly HelpOption[];
  readonly commands: readonly HelpCommand[];
  /** The words that it lists for an argument. */
  readonly choices: readonly string[];
}

/** `path` holds the program's name, and the subcommands that led here. `tell` is told of a limit that was reached. */
export function readScreen(printed: string, path: readonly string[], tell: (shortfall: string) => void): Screen {
  const lines = linesOf(printed, tell);
  const usage = usageOn(lines, path);
  const { options, otherLines } = optionsOn(lines);
  const commands = commandsOn(withoutExamples(otherLines, path), path, usage);
  const text = lines.map((line) => line.text).join('\n');
  return { text, usage, options, commands, choices: commands.length ? [] : choicesOn(lines, usage) };
}

export function hasWords({ options, commands }: Screen): boolean {
  return options.length + commands.length > 0;
}

export function isHelp(screen: Screen): boolean {
  return hasWords(screen) || screen.usage.forms.length > 0;
}

const LINES_OF_A_STUB = 4;

/** It shows no option, or is little more than a usage. */
export function isStub({ options, text }: Screen): boolean {
  const isShort = text.split('\n').filter(Boolean).length <= LINES_OF_A_STUB;
  return !options.length || (isShort && options.every(({ description }) => description === ''));
}

/** A command that has a default subcommand may answer with that one's screen, whose usage starts with its name. */
export function isOfDefaultCommand({ commands, usage: { forms } }: Screen): boolean {
  return !commands.length && forms.length === 1 && /^[a-z][a-z-]+ [[<]/.test(forms.join());
}

/** The options on a screen of global ones. A `help flags` command may first list its own, under a bare heading. */
export function globalOptionsOn({ options, usage }: Screen): readonly HelpOption[] {
  const grouped = options.filter(({ heading }) => !/^(flags|options):?$/i.test(heading));
  return usage.forms.length && grouped.length ? grouped : options;
}

/** A screen with what a fuller one adds to it. */
export function withFuller(screen: Screen, fuller: Screen): Screen {
  return {
    ...(isHelp(screen) ? screen : fuller),
    text: `${screen.text}\n${fuller.text}`,
    options: distinct((isStub(screen) ? [fuller, screen] : [screen, fuller]).flatMap(({ options }) => options)),
    commands: mergedCommands([...screen.commands, ...fuller.commands]),
  };
}
