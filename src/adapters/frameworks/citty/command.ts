// A citty command is a plain object, of which every part may be lazy.

export type Resolvable<T> = T | Promise<T> | (() => T | Promise<T>);

export interface CittyCommand {
  readonly meta?: Resolvable<Meta | undefined>;
  readonly args?: Resolvable<Readonly<Record<string, CittyArg>> | undefined>;
  subCommands?: Resolvable<Readonly<Record<string, Resolvable<CittyCommand>>> | undefined>;
  readonly default?: Resolvable<string | undefined>;
}

export interface Meta {
  readonly name?: string;
  readonly version?: string;
  readonly description?: string;
  readonly hidden?: boolean;
  readonly alias?: string | readonly string[];
}

export interface CittyArg {
  readonly type?: string;
  readonly alias?: string | readonly string[];
  readonly description?: string;
  readonly negativeDescription?: string;
  readonly valueHint?: string;
  readonly default?: unknown;
  readonly options?: readonly string[];
}

export async function resolve<T>(part: Resolvable<T>): Promise<T> {
  return typeof part === 'function' ? (part as () => T | Promise<T>)() : part;
}

/** A command with its own parts at hand. Its subcommands may still be lazy. */
export interface Resolved {
  readonly meta: Meta;
  readonly args: Readonly<Record<string, CittyArg>>;
  readonly subCommands: Readonly<Record<string, Resolvable<CittyCommand>>>;
  readonly defaultName: string | undefined;
}

export async function resolveCommand(lazy: Resolvable<CittyCommand>): Promise<Resolved> {
  const command = await resolve(lazy);
  const [meta = {}, args = {}, subCommands = {}, defaultName] = await Promise.all([
    resolve(command.meta),
    resolve(command.args),
    resolve(command.subCommands),
    resolve(command.default),
  ]);
  return { meta, args, subCommands, defaultName };
}

/**
 * All that can be seen of a command without loading anything: a lazy part stands as the text of its function. Handlers
 * are left out, and so are defaults that are no booleans, which are often made from the folder.
 */
export function digestOf({ meta, args, subCommands, defaultName }: Resolved): string {
  const seen = new Set<unknown>();
  const textOf = (part: unknown, inner: (value: never) => unknown = (value) => value): unknown => {
    if (typeof part === 'function') return String(part);
    return part instanceof Object ? inner(part as never) : part;
  };
  const argsOf = (all: Resolved['args']): unknown =>
    Object.entries(all).map(([key, arg]) => [key, { ...arg, default: arg.default === true }]);
  const commandOf = (command: CittyCommand): unknown => {
    if (seen.has(command)) return 'again';
    seen.add(command);
    const { meta: own, args: ownArgs, subCommands: below } = command;
    return [textOf(own), textOf(ownArgs, argsOf), textOf(below, commandsOf), textOf(command.default)];
  };
  const commandsOf = (all: Resolved['subCommands']): unknown =>
    Object.entries(all).map(([key, command]) => [key, textOf(command, commandOf)]);
  return JSON.stringify(commandOf({ meta, args, subCommands, default: defaultName }));
}
