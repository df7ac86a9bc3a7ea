// Finds the subcommands on a help screen. Each may be given to the program, so a doubtful one is left out.
import type { Line } from './lines.js';

export interface HelpCommand {
  /** Its name, then its aliases. */
  readonly names: readonly string[];
  description: string;
  /** It stands in a list of commands, so its own help may be asked for. */
  readonly isListed: boolean;
}

const NAME = String.raw`[a-z][\w:-]*(?<![:-])`;
const ARGUMENTS = String.raw`(?: [A-Z][A-Z_.]+| \.\.\.)*(?: [[<(](?:\S| (?! |- ))*?(?<=[\]>).A-Z]))?`;
const ROW = new RegExp(
  String.raw`^(${NAME}(?:(?:, ?| ?\| ?)${NAME})*)\*?(?: \((${NAME}(?:, ?${NAME})*)\))?${ARGUMENTS}(?::? {2,}(?:- )?(\S.*)| - (\S.*)|: (\S.*))?$`,
);
const COMMA_LIST = new RegExp(String.raw`^${NAME}(?:, ${NAME})*,?$`);

/** A row may start with the words that lead to the screen, or with the last of them. */
function withoutPath(text: string, path: readonly string[]): { rest: string; hadPath: boolean } {
  const bare = text.replace(/^\$ /, '');
  for (let from = 0; from < path.length; from++) {
    const start = `${path.slice(from).join(' ')} `;
    if (bare.startsWith(start) && bare[start.length] !== ' ')
      return { rest: bare.slice(start.length), hadPath: from === 0 };
  }
  return { rest: text, hadPath: false };
}

function listedCommands(lines: readonly Line[], path: readonly string[]): HelpCommand[] {
  const commands: HelpCommand[] = [];
  let last: { command: HelpCommand; indent: number; column: number } | undefined;
  let inCommaList = false;
  // argparse puts its commands below a line such as `{add,remove}`.
  let braced: string[] = [];
  for (const { text, indent, section, isHeading } of lines) {
    if (isHeading) braced = [];
    if (/^\{[\w,-]+\}/.test(text)) braced = text.slice(1, text.indexOf('}')).split(',');
    if (text === '' || isHeading || indent === 0) last = undefined;
    if (text === '' || isHeading || indent === 0 || section === 'usage' || section === 'examples') continue;
    if (last && indent >= last.column) {
      last.command.description = `${last.command.description} ${text}`.trim();
      continue;
    }
    inCommaList = section === 'commands' && COMMA_LIST.test(text) && (inCommaList || text.endsWith(','));
    if (inCommaList) {
      commands.push(
        ...text
          .split(/, ?/)
          .filter(Boolean)
          .map((name) => ({ names: [name], description: '', isListed: true })),
      );
      continue;
    }
    const { rest, hadPath } = withoutPath(text.replace(/^[*•] +/, ''), path);
    const [, names = '', aliases = '', ...texts] = ROW.exec(rest) ?? [];
    const description = texts.find(Boolean) ?? '';
    const all = `${names},${aliases}`.split(/[,| ]+/).filter(Boolean);
    const [name = ''] = all;
    const isInPlace = hadPath
      ? description !== '' || (section === 'commands' && !text.startsWith('$'))
      : section === 'commands' || braced.includes(name);
    if (!name || !isInPlace || (name === path[0] && !hadPath)) continue;
    const [, more = ''] = /[[(]alias(?:es)?: ([\w, -]+)[\])]/.exec(description) ?? [];
    const command = {
      names: [...all, ...more.split(/, ?/).filter(Boolean)],
      description: description.replace(/\s*([[(]alias|\[default).*/, ''),
      isListed: true,
    };
    commands.push(command);
    last = { command, indent, column: description ? indent + text.length - description.length : indent + 2 };
  }
  return commands;
}

/** Those that only a usage shows: as `{add,remove} ...`, or as a line of its own for each. */
function commandsInUsage(lines: readonly Line[], path: readonly string[]): HelpCommand[] {
  const usage = lines.filter(({ section }) => section === 'usage').map(({ text }) => text);
  const [, braced] = /(?<!-\w+ )\{([\w,-]+)\} \.\.\./.exec(usage.join(' ')) ?? [];
  if (braced)
    return braced
      .split(',')
      .filter((name) => /^[a-z]/.test(name))
      .map((name) => ({ names: [name], description: '', isListed: true }));
  const words = usage.flatMap((text) => {
    const { rest, hadPath } = withoutPath(text, path);
    return (hadPath && new RegExp(`^${NAME}(?= |$)`).exec(rest)?.[0]) || [];
  });
  return new Set(words).size > 1 ? words.map((name) => ({ names: [name], description: '', isListed: false })) : [];
}

/** `path` holds the program's name, and the subcommands that led to this screen. */
export function commandsOn(lines: readonly Line[], path: readonly string[]): HelpCommand[] {
  const listed = listedCommands(lines, path);
  const seen = new Set<string>();
  const inUsage = commandsInUsage(lines, path).filter(({ isListed }) => isListed || !listed.length);
  return [...listed, ...inUsage].flatMap((command) => {
    const names = command.names.filter((name) => !seen.has(name) && seen.add(name));
    return names[0] === command.names[0] ? { ...command, names } : [];
  });
}
