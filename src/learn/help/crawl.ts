// Reads the help of a program and of its subcommands, breadth first, within the limits.
import { type Body, type BodyOption, type Subcommand, UNDECLARED } from '../../adapters/shared/body.js';
import { files, filesIfNoneFits } from '../../values/files.js';
import { limits } from '../limits.js';
import { commandsOn, type HelpCommand } from './commands.js';
import { type Line, linesOf } from './lines.js';
import { optionsOn } from './options.js';
import { choicesInPlaceholder, optionOf, suggestion } from './values.js';

interface Screen {
  /** The program's name, and the subcommands that lead here. */
  readonly path: readonly string[];
  readonly options: readonly BodyOption[];
  readonly commands: readonly HelpCommand[];
  /** The words that it lists for an argument. */
  readonly choices: readonly string[];
  readonly above: Screen | undefined;
  readonly below: Map<HelpCommand, Screen>;
}

export interface Crawl {
  readonly body: Body;
  readonly screens: number;
  /** Says which limits were reached. */
  readonly shortfalls: readonly string[];
}

export interface Crawler {
  /** Gives what the program prints for these subcommands and `--help`, or undefined if it did not end. */
  help(words: readonly string[]): Promise<string | undefined>;
  progress(done: number, total: number): void;
}

function choicesOn(lines: readonly Line[]): string[] {
  return lines.flatMap(({ text, section }) =>
    section === 'arguments' && text.startsWith('{') ? choicesInPlaceholder(text.split(' ', 1).join()) : [],
  );
}

function screenOf(lines: readonly Line[], path: readonly string[], above?: Screen): Screen {
  const commands = commandsOn(lines, path);
  return {
    path,
    options: optionsOn(lines).map(optionOf),
    commands,
    choices: commands.length ? [] : choicesOn(lines),
    above,
    below: new Map(),
  };
}

/** Some programs answer for any subcommand with a screen from above it. */
function repeats(lines: readonly Line[], screen: Screen | undefined): boolean {
  const namesOf = (commands: readonly HelpCommand[]): string => commands.map(({ names }) => names[0]).join();
  if (!screen) return false;
  return namesOf(commandsOn(lines, screen.path)) === namesOf(screen.commands) || repeats(lines, screen.above);
}

/** An option is inherited if every screen below lists it too. `inherited` holds the names of those from above. */
function bodyOf(screen: Screen | undefined, inherited: ReadonlySet<string>): Body {
  const { options = [], commands = [], choices = [], below = new Map<HelpCommand, Screen>() } = screen ?? {};
  const isShared = ({ names: [name] }: BodyOption): boolean =>
    [...below.values()].every((it) => it.options.some(({ names }) => names[0] === name));
  const own = options.filter(({ names }) => !inherited.has(names[0])).map((it) => ({ ...it, local: !isShared(it) }));
  const passedOn = new Set([...inherited, ...own.flatMap(({ names, local }) => (local ? [] : names[0]))]);
  const source = commands.length ? filesIfNoneFits() : choices.length ? suggestion(choices, false) : files();
  const first = { name: commands.length ? 'command' : 'choice', source };
  return {
    options: own,
    positionals: [
      ...(commands.length || choices.length ? [first] : []),
      { name: UNDECLARED, source: files(), variadic: true },
    ],
    commands: commands.map((it): Subcommand => ({
      names: it.names,
      description: it.description,
      body: bodyOf(below.get(it), passedOn),
    })),
  };
}

export async function crawl(name: string, firstScreen: string, crawler: Crawler): Promise<Crawl> {
  const end = Date.now() + limits.seconds * 1000;
  const root = screenOf(linesOf(firstScreen), [name]);
  const shortfalls = new Set<string>();
  let [started, done] = [1, 1];
  const stops = (path: readonly string[]): string | undefined => {
    if (path.length > limits.depth) return `commands deeper than ${limits.depth} levels were not read`;
    if (started >= limits.screens) return `it stopped at the limit of ${limits.screens} screens`;
    return Date.now() > end ? `it stopped at the limit of ${limits.seconds} seconds` : undefined;
  };

  for (let level = [root]; level.length; level = level.flatMap(({ below }) => [...below.values()])) {
    // `help --help` tells nothing, and some programs would look for a page of that name.
    const jobs = level.flatMap((above) =>
      above.commands
        .filter(({ names, isListed }) => isListed && names[0] !== 'help')
        .map((command) => ({ above, command })),
    );
    const total = done + jobs.length;
    const work = async (): Promise<void> => {
      for (let job = jobs.shift(); job; job = jobs.shift()) {
        const { above, command } = job;
        const limit = stops(above.path);
        if (limit) return void shortfalls.add(limit);
        started++;
        const path = [...above.path, command.names[0] ?? ''];
        const text = await crawler.help(path.slice(1));
        if (text === undefined)
          shortfalls.add(`"${path.join(' ')} --help" did not end within ${limits.secondsForStart} seconds`);
        const lines = linesOf(text ?? '');
        const screen = screenOf(lines, path, above);
        if (screen.options.length + screen.commands.length && !repeats(lines, above)) above.below.set(command, screen);
        crawler.progress(++done, total);
      }
    };
    await Promise.all(Array.from({ length: limits.startsAtOnce }, work));
  }
  return { body: bodyOf(root, new Set()), screens: done, shortfalls: [...shortfalls] };
}
