/** The parts of a yargs instance that are read here. yargs declares none of them, but 17 and 18 agree on them. */
export interface Instance {
  readonly $0: string;
  readonly customScriptName?: boolean;
  getOptions(): Hints;
  options(declarations: object): unknown;
  getInternalMethods(): {
    getCommandInstance(): {
      getCommandHandlers(): Record<string, CommandHandler>;
      readonly aliasMap: Record<string, string>;
      readonly defaultCommand?: CommandHandler;
    };
    getUsageInstance(): {
      getDescriptions(): Record<string, string | undefined>;
      command(name: string, description: string, isDefault: boolean, aliases: string[]): void;
    };
    getValidationInstance(): { getConflicting(): Record<string, (string | undefined)[] | undefined> };
    getParserConfiguration(): Record<string, unknown>;
    reset(): unknown;
  };
}

export interface Hints {
  readonly key: Record<string, unknown>;
  readonly alias: Record<string, string[] | undefined>;
  readonly choices: Record<string, unknown[] | undefined>;
  readonly default: Record<string, unknown>;
  readonly narg: Record<string, number | undefined>;
  readonly array: string[];
  readonly boolean: string[];
  readonly count: string[];
  readonly number: string[];
  readonly string: string[];
  readonly normalize: string[];
  readonly hiddenOptions: string[];
  readonly local: string[];
}

export interface CommandHandler {
  readonly original: string;
  /** False for a hidden command. */
  readonly description?: string | false;
  readonly builder: object | ((cli: Instance, helpOrVersionSet: boolean) => unknown);
  readonly demanded: readonly PositionalSpec[];
  readonly optional: readonly PositionalSpec[];
}

export interface PositionalSpec {
  /** Its name and aliases. */
  readonly cmd: readonly string[];
  readonly variadic: boolean;
}

export function declaredKeys(cli: Instance): string[] {
  const hints = cli.getOptions();
  const described = Object.keys(cli.getInternalMethods().getUsageInstance().getDescriptions());
  const lists = [hints.array, hints.boolean, hints.count, hints.number, hints.string, hints.hiddenOptions];
  const tables = [hints.key, hints.alias, hints.choices, hints.default, hints.narg];
  return [...new Set([...tables.flatMap((table) => Object.keys(table)), ...lists.flat(), ...described])];
}

/**
 * Runs a command's builder on the instance, emptied first so that it then holds what this builder declares and
 * nothing of the commands beside it. It has to be the same instance, since builders may close over it.
 */
export async function runBuilder(cli: Instance, { builder }: CommandHandler): Promise<void> {
  const inner = cli.getInternalMethods();
  // reset() keeps global options, so all are made local first.
  cli.getOptions().local.push(...declaredKeys(cli), ...Object.keys(inner.getValidationInstance().getConflicting()));
  inner.reset();
  cli.getOptions().local.length = 0;
  // Some builders end in `.argv` or `.parse()`, which would run middleware, validation and handlers.
  const parse = (): object => ({ _: [], $0: cli.$0 });
  Object.assign(cli, { parse, parseSync: parse, parseAsync: () => Promise.resolve(parse()), showHelp: () => cli });
  if (typeof builder === 'function') await (builder as (cli: Instance, help: boolean) => unknown)(cli, false);
  else cli.options(builder);
}
