// What one command's help says.
import { commandsOn, type HelpCommand, mergedCommands } from './commands.js';
import { type Line, linesOf } from './lines.js';
import { distinct, type HelpOption, optionsOn } from './options.js';
import { type Usage, usageOn } from './usage.js';
import { choicesInPlaceholder } from './values.js';

export interface Screen {
  /** As plain text. */
  readonly text: string;
  readonly usage: Usage;
  readonly options: readonly HelpOption[];
  readonly commands: readonly HelpCommand[];
  /** The words that it lists for an argument. */
  readonly choices: readonly string[];
}

function choicesOn(lines: readonly Line[]): string[] {
  return lines.flatMap(({ text, section }) =>
    section === 'arguments' && text.startsWith('{') ? choicesInPlaceholder(text.split(' ', 1).join()) : [],
  );
}

/** `path` holds the program's name, and the subcommands that led here. `tell` is told of a limit that was reached. */
export function readScreen(printed: string, path: readonly string[], tell: (shortfall: string) => void): Screen {
  const lines = linesOf(printed, tell);
  const usage = usageOn(lines, path);
  const { options, otherLines } = optionsOn(lines);
  const commands = commandsOn(otherLines, path, usage);
  const text = lines.map((line) => line.text).join('\n');
  return { text, usage, options, commands, choices: commands.length ? [] : choicesOn(lines) };
}

export function hasWords({ options, commands }: Screen): boolean {
  return options.length + commands.length > 0;
}

export function isHelp(screen: Screen): boolean {
  return hasWords(screen) || screen.usage.forms.length > 0;
}

/** A screen with what a fuller one adds to it. */
export function withFuller(screen: Screen, fuller: Screen): Screen {
  return {
    ...(isHelp(screen) ? screen : fuller),
    text: `${screen.text}\n${fuller.text}`,
    options: distinct([...screen.options, ...fuller.options]),
    commands: mergedCommands([...screen.commands, ...fuller.commands]),
  };
}
