import type { OptionValue } from '../../../grammar/option.js';
import { ANY_WORD } from '../../../grammar/plain-sources.js';
import { files } from '../../../values/files.js';
import { type Body, type BodyOption, type Subcommand, withUndeclared } from '../../shared/body.js';
import { adapt, type AdapterSettings, type Description } from '../framework.js';
import { bothCases, dashed, longFirst, negatedBy, withNegation } from '../../shared/spellings.js';

// Programs bundle cac, so it is known by its fields and not by its classes.
export interface Cac {
  readonly name: string;
  readonly commands: readonly CacCommand[];
  readonly globalCommand: CacCommand & { helpCallback?: (sections: object[]) => object[] | undefined };
  readonly matchedCommandName?: string;
  readonly showVersionOnExit?: boolean;
}

interface CacCommand {
  readonly name: string;
  readonly description: string;
  readonly aliasNames: readonly string[];
  readonly options: readonly CacOption[];
  readonly args: readonly { readonly value: string; readonly variadic: boolean }[];
  readonly isDefaultCommand: boolean;
  /** From cac 7 on, which refuses words that a command does not declare. */
  readonly checkUnusedArgs?: unknown;
}

interface CacOption {
  readonly rawName: string;
  readonly description: string;
  readonly isBoolean?: boolean;
  /** Of its value. */
  readonly required?: boolean;
  readonly config: { readonly default?: unknown; readonly type?: unknown };
}

function optionsOf({ rawName, description, isBoolean, required, config }: CacOption): BodyOption[] {
  // Only `rawName` has the names as they were written.
  const [, spelt = '', valueName] = /^([^<[]*)(?:[<[]\.*([^>\]]*))?/.exec(rawName) ?? [];
  const isFamily = spelt.includes('.*');
  const keys = spelt.replaceAll('.*', '').split(',');
  const bare = longFirst(keys.map((key) => key.trim()).map((key) => (key.startsWith('-') ? key : dashed(key))));
  const names = isFamily ? longFirst([`${bare[0]}.`, ...bare.slice(1)]) : bare;
  const isNumber = typeof config.default === 'number' || [config.type].flat().includes(Number);
  const value: OptionValue = {
    source: isNumber ? ANY_WORD : files(),
    name: valueName,
    optional: !required || isFamily,
  };
  const option: BodyOption = {
    kind: 'option',
    names,
    otherNames: negatedBy(names).length ? [] : [...names, ...bare].flatMap(spellingsOf),
    values: isBoolean && !isFamily ? [] : [value],
    standsApart: true,
    repeatable: isFamily || Array.isArray(config.type) || Array.isArray(config.default),
    conflicts: negatedBy(names).flatMap(spellingsOf),
    description,
  };
  if (!isBoolean || isFamily || negatedBy(names).length) return [option];
  const [, ...negation] = withNegation(option, { listed: false });
  return [...flagsOf(option), ...negation];
}

/** cac makes a capital only of a letter between a letter and a dash, so `--ipv-6` is not also `--ipv6`. */
function spellingsOf(name: string): string[] {
  const keyOf = (it: string): string =>
    it.replace(/([a-z])-([a-z])/g, (_, a: string, b: string) => a + b.toUpperCase());
  return bothCases(name).filter((other) => keyOf(other) === keyOf(name));
}

/** cac tells its parser of a flag only in camel case. In kebab case, the flag takes the next word as its value. */
function flagsOf(flag: BodyOption): BodyOption[] {
  const { names, otherNames = [], conflicts = [] } = flag;
  return [true, false].flatMap((isKebab): BodyOption[] => {
    const isOwn = (name: string): boolean => /[a-z]-[a-z]/.test(name) === isKebab;
    const [listed, others] = [names.filter(isOwn), otherNames.filter(isOwn)];
    const [name, ...more] = listed.length ? listed : others;
    if (name === undefined) return [];
    const taking = isKebab ? { values: [{ source: ANY_WORD, name: 'value', optional: true }] } : { takesBoolean: true };
    const unlisted = listed.length ? {} : { hidden: true, lastResort: true, description: undefined };
    const rivals = [...conflicts, ...[...names, ...otherNames].filter((it) => !isOwn(it))];
    return [{ ...flag, ...taking, ...unlisted, names: [name, ...more], otherNames: others, conflicts: rivals }];
  });
}

function subcommandOf({ name, aliasNames, description, options, args, checkUnusedArgs }: CacCommand): Subcommand {
  const positionals = args.map(({ value, variadic }) => ({ name: value, variadic, source: files() }));
  return {
    names: [name, ...aliasNames].filter((each) => each !== '' && each !== '!'),
    description,
    // cac compares the name with one word, so `remote add` is reached only in quotes.
    hidden: name.includes(' '),
    body: {
      options: options.flatMap(optionsOf),
      positionals: checkUnusedArgs ? positionals : withUndeclared(positionals),
      commands: [],
      setsRestAside: true,
    },
  };
}

function bodyOf(cli: Cac): Body {
  const commands = cli.commands.map(subcommandOf);
  const options = cli.globalCommand.options.flatMap(optionsOf);
  // A command's option may stand before the command, where its value must not be taken for one.
  const early = cli.commands.flatMap((command) => (command.isDefaultCommand ? [] : command.options.flatMap(optionsOf)));
  const ofCommands = new Map(early.filter(({ values }) => values.length).map((it) => [it.names[0], it]));
  return {
    options: [
      // cac prints the version only where no command is named.
      ...options.map((it) => ({ ...it, local: cli.showVersionOnExit && it.names.includes('--version') })),
      ...Array.from(ofCommands.values(), (it) => ({
        ...it,
        description: undefined,
        conflicts: [],
        hidden: true,
        lastResort: false,
        local: true,
        isImplied: true,
      })),
    ],
    setsRestAside: true,
    positionals: commands.length ? [] : withUndeclared([]),
    commands: commands.filter(({ names }) => names.length),
    defaultCommand: commands[cli.commands.findLastIndex(({ isDefaultCommand }) => isDefaultCommand)],
  };
}

export function describe(cli: Cac): Description {
  return { name: cli.name || undefined, body: bodyOf(cli), likeOption: /^-/ };
}

export async function serve(cli: Cac, settings: AdapterSettings): Promise<void> {
  await adapt({ read: () => describe(cli) }, settings);
}
