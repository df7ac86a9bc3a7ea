import {
  type Body,
  type BodyOption,
  type LazyBody,
  NOTHING,
  type Subcommand,
  withUndeclared,
} from '../../shared/body.js';
import { adapt, type AdapterSettings, type Description } from '../framework.js';
import { builtInOptions, optionsOf, positionalsOf } from './args.js';
import { type CittyCommand, digestOf, type Meta, type Resolvable, resolve, resolveCommand } from './command.js';

/** The word at which citty looks for a subcommand: the first that is neither an option nor its value. */
function commandIndex(words: readonly string[], options: readonly BodyOption[]): number {
  const takesValue = (word = ''): boolean =>
    options.some(
      ({ names, otherNames = [], values, separator }) =>
        values.length && !separator && [...names, ...otherNames].includes(word),
    );
  return words.findIndex((word, at) => !word.startsWith('-') && !takesValue(words[at - 1]));
}

/** A subcommand's description and aliases are inside its module, so a line is asked which of those it needs. */
function keysWanted(keys: string[], options: readonly BodyOption[], words: readonly string[] | undefined): string[] {
  if (!words) return keys;
  const at = commandIndex(words, options);
  if (at < 0) return [];
  return at < words.length - 1 && keys.includes(words[at] ?? '') ? keys.filter((key) => key === words[at]) : keys;
}

function lazyBody(lazy: Resolvable<CittyCommand>, readsLine: boolean, added: readonly BodyOption[] = []): LazyBody {
  const load = async (words?: readonly string[]): Promise<Body> => {
    const command = await resolveCommand(lazy);
    const { subCommands, defaultName = '' } = command;
    const options = [...optionsOf(command), ...added];
    const keys = Object.keys(subCommands);
    if (!keys.length) return { options, positionals: withUndeclared(positionalsOf(command)), commands: [] };

    const subcommand = async (key: string): Promise<Subcommand> => {
      const child = resolve(subCommands[key] ?? {});
      // One that fails to load is listed all the same, and reports it when a line enters it.
      const meta: Meta | undefined = await child.then((it) => resolve(it.meta)).catch(() => undefined);
      const aliases = [meta?.alias ?? []].flat().filter((alias) => !keys.includes(alias));
      const { description, hidden } = meta ?? {};
      return { names: [key, ...aliases], description, hidden, body: lazyBody(child, readsLine) };
    };
    const wanted = keysWanted(keys, options, words);
    const commands = await Promise.all(wanted.map(subcommand));
    // Any word but an option must name a command, so of the default command only the options can follow.
    const isAlias = defaultName !== '' && !keys.includes(defaultName);
    const searched = isAlias && !wanted.length ? await Promise.all(keys.map(subcommand)) : commands;
    const defaultKey = searched.find(({ names }) => names.includes(defaultName))?.names[0] ?? defaultName;
    const usual = !wanted.length || wanted.length === keys.length ? subCommands[defaultKey] : undefined;
    const ofDefault = async (it: Resolvable<CittyCommand>): Promise<Body> => {
      return { ...NOTHING, options: optionsOf(await resolveCommand(it)) };
    };
    const defaultCommand = usual && { names: [], body: { load: () => ofDefault(usual) } };
    return { options, positionals: [], commands, defaultCommand, setsRestAside: true };
  };
  return { load, readsLine };
}

export async function describe(cli: CittyCommand, forLine = false): Promise<Description> {
  const root = await resolveCommand(cli);
  const top = lazyBody({ ...root, default: root.defaultName }, forLine, builtInOptions(root));
  return { name: root.meta.name, body: { ...top, digest: digestOf(root) } };
}

export async function serve(cli: CittyCommand, settings: AdapterSettings): Promise<void> {
  await adapt({ read: (forLine) => describe(cli, forLine), isCostly: true }, settings);
}
