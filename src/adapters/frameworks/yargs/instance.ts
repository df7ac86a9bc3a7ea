/** The parts of a yargs instance that are read here. yargs declares few of them, but 17 and 18 agree on them. */
export interface Instance {
  readonly $0: string;
  readonly customScriptName?: boolean;
  getOptions(): Hints;
  options(declarations: object): Instance;
  getStrict(): boolean;
  strict(enabled: boolean): unknown;
  getStrictCommands(): boolean;
  strictCommands(enabled: boolean): unknown;
  getDemandedCommands(): { readonly _?: { readonly max: number } };
  parserConfiguration(configuration: Configuration): unknown;
  getInternalMethods?(): Inner;
}

export type Configuration = Readonly<Record<string, unknown>>;

/** yargs 16 has these on the instance itself. */
export interface Inner {
  getCommandInstance(): {
    getCommandHandlers(): Record<string, CommandHandler>;
    hasDefaultCommand(): boolean;
    /** yargs 16 keeps these two to itself. */
    readonly aliasMap?: Record<string, string>;
    readonly defaultCommand?: CommandHandler;
  };
  getUsageInstance(): {
    getDescriptions(): Record<string, string | undefined>;
    getCommands(): [original: string, description: string, isDefault: boolean, aliases: string[]][];
    command(name: string, description: string, isDefault: boolean, aliases: string[]): void;
  };
  getValidationInstance(): { getConflicting(): Record<string, (string | undefined)[] | undefined> };
  getParserConfiguration(): Configuration;
  reset(): unknown;
}

export function innerOf(cli: Instance): Inner {
  return cli.getInternalMethods?.() ?? (cli as unknown as Inner);
}

/** What a command takes over from the one above it, and its builder may change. */
export interface Modes {
  readonly strict: boolean;
  readonly strictCommands: boolean;
  readonly configuration: Configuration;
}

export function modesOf(cli: Instance): Modes {
  const configuration = innerOf(cli).getParserConfiguration();
  return { strict: cli.getStrict(), strictCommands: cli.getStrictCommands(), configuration };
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
  const described = Object.keys(innerOf(cli).getUsageInstance().getDescriptions());
  const lists = [hints.array, hints.boolean, hints.count, hints.number, hints.string, hints.hiddenOptions];
  const tables = [hints.key, hints.alias, hints.choices, hints.default, hints.narg];
  return [...new Set([...tables.flatMap((table) => Object.keys(table)), ...lists.flat(), ...described])];
}

/**
 * Runs a command's builder on the instance, emptied first so that it then holds what this builder declares and
 * nothing of the commands beside it. It has to be the same instance, since builders may close over it.
 */
export async function runBuilder(cli: Instance, { builder }: CommandHandler, modes: Modes): Promise<void> {
  const inner = innerOf(cli);
  // reset() keeps global options, so all are made local first.
  cli.getOptions().local.push(...declaredKeys(cli), ...Object.keys(inner.getValidationInstance().getConflicting()));
  inner.reset();
  cli.getOptions().local.length = 0;
  cli.strict(modes.strict);
  cli.strictCommands(modes.strictCommands);
  cli.parserConfiguration(modes.configuration);
  // Some builders end in `.argv` or `.parse()`, which would run middleware, validation and handlers.
  const parse = (): object => ({ _: [], $0: cli.$0 });
  const parseAsync = (): Promise<object> => Promise.resolve(parse());
  Object.assign(cli, { parse, parseSync: parse, _parseArgs: parse, parseAsync, showHelp: () => cli });
  if (typeof builder === 'function') await (builder as (cli: Instance, help: boolean) => unknown)(cli, false);
  else cli.options(builder);
}
