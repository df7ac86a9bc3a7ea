import { WordSource } from '../../../grammar/plain-sources.js';
import { type Body, type BodyOption, type Subcommand, topicsOf } from '../../shared/body.js';
import { adapt, type AdapterSettings, type Description } from '../framework.js';
import { optionsOf, positionalsOf, summaryOf } from './command.js';
import { type Config, type OclifCommand } from './config.js';

/** The ids under which oclif keeps the one command of a program that has no others. */
const SINGLE_IDS = ['Symbol(SINGLE_COMMAND_CLI)', '.', ''];

/** A command, a topic, or both. */
interface Branch {
  command?: OclifCommand;
  readonly below: Map<string, Branch>;
}

/** The ways to type an id. Where topics are set off by spaces, oclif still takes the colons. */
function pathsOf(id: string, { topicSeparator }: Config): string[][] {
  if (SINGLE_IDS.includes(id)) return [[]];
  return topicSeparator === ' ' && id.includes(':') ? [id.split(':'), [id]] : [[id]];
}

function treeOf(config: Config): Branch {
  const root: Branch = { below: new Map() };
  for (const command of config.commands) {
    for (const [at, path] of pathsOf(command.id, config).entries()) {
      let branch = root;
      for (const word of path) {
        const next = branch.below.get(word) ?? { below: new Map() };
        branch.below.set(word, next);
        branch = next;
      }
      branch.command = at === 0 ? command : { ...command, hidden: true };
    }
  }
  return root;
}

function bodyOf({ command, below }: Branch, path: readonly string[], config: Config): Body {
  const commands = Array.from(below, ([word, branch]): Subcommand => {
    const id = [...path, word].join(':');
    const topic = branch.below.size ? config.topics.find(({ name }) => name === id) : undefined;
    const body = bodyOf(branch, [...path, word], config);
    const shown = branch.command?.hidden ? undefined : branch.command;
    const hidden = !shown && (topic?.hidden === true || body.commands.every((it) => it.hidden));
    return { names: [word], description: summaryOf(shown ?? topic ?? {}, { config, command: shown }), hidden, body };
  });
  const positionals = [{ name: 'command', source: new WordSource(topicsOf(commands), true) }];
  const isHelp = ({ names: [name = ''] }: Subcommand): boolean =>
    name === 'help' && below.get(name)?.command?.pluginName === '@oclif/plugin-help';
  return {
    options: command ? optionsOf(command, config) : [],
    positionals: command ? positionalsOf(command, config) : [],
    commands: commands.map((it) => (isHelp(it) ? { ...it, body: { ...(it.body as Body), positionals } } : it)),
  };
}

/** A key holds for a command under all its names. One for a topic holds for each command in it that has the option. */
function spellingsOf(words: readonly string[], config: Config): (readonly string[])[] {
  const id = words.slice(0, -1).join(':');
  const name = words.at(-1) ?? '';
  const isBelow = ({ id: own, flags = {} }: OclifCommand): boolean =>
    (id === '' || own.startsWith(`${id}:`)) && flags[name.replace(/^--/, '')]?.type === 'option';
  const named = config.commands.find((it) => it.id === id);
  const ids = named
    ? [id, ...(named.aliases ?? []), ...(named.hiddenAliases ?? [])]
    : config.commands.filter(isBelow).map((it) => it.id);
  const paths = ids.flatMap((each) => pathsOf(each.replaceAll(' ', ':'), config));
  return paths.length ? paths.map((path) => [...path, name]) : [words];
}

export function describe(config: Config): Description {
  const body = bodyOf(treeOf(config), [], config);
  const { additionalHelpFlags = [], additionalVersionFlags = [] } = config.pjson?.oclif ?? {};
  const flag = { kind: 'option', values: [] } as const;
  // They may be plain words too, such as `version`.
  const withDash = (words: readonly string[]): string[] => words.filter((word) => word.startsWith('-'));
  const options: BodyOption[] = [
    ...body.options,
    { ...flag, names: ['--help', ...withDash(additionalHelpFlags)], description: 'Show how to use this' },
    {
      ...flag,
      names: ['--version', ...withDash(additionalVersionFlags)],
      description: 'Show the version',
      local: true,
    },
  ];
  return { name: config.bin, body: { ...body, options }, spellingsOf: (words) => spellingsOf(words, config) };
}

export async function serve(load: () => Config | Promise<Config>, settings: AdapterSettings): Promise<void> {
  await adapt({ read: async () => describe(await load()), isCostly: true }, settings);
}
