import { DefinitionError } from '../../grammar/errors.js';
import type { Body, LazyBody, Subcommand } from '../body.js';
import { adapt, type AdapterSettings } from '../framework.js';
import { type CommandHandler, type Instance, runBuilder } from './instance.js';
import { type Declared, optionsOf, readDeclared, sourceOf } from './options.js';

/** Reads the commands of one instance. Builders take turns, since each needs the instance to itself. */
class Reader {
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly cli: Instance) {}

  /** What the instance holds now: the top level, or what the builder of `handler` has declared. */
  read(inherited: readonly Declared[] = [], handler?: CommandHandler): Body {
    const inner = this.cli.getInternalMethods();
    const specs = [...(handler?.demanded ?? []), ...(handler?.optional ?? [])];
    const declared = readDeclared(this.cli, inherited);
    const about = ({ cmd }: (typeof specs)[number]): Declared | undefined =>
      declared.find(({ keys }) => keys.some((key) => cmd.includes(key)));
    const options = declared.filter((it) => !specs.some((spec) => about(spec) === it));
    const below = [...options.filter(({ local }) => !local), ...inherited];

    const registry = inner.getCommandInstance();
    const aliases = Object.entries(registry.aliasMap);
    const handlers = Object.entries(registry.getCommandHandlers());
    const commands = handlers.map(([name, own]): Subcommand => ({
      names: [name, ...aliases.filter(([, target]) => target === name).map(([alias]) => alias)],
      description: own.description || undefined,
      hidden: own.description === false,
      body: this.lazyBody(own, below),
    }));
    return {
      options: options.flatMap((it) => optionsOf(it, inner.getParserConfiguration())),
      positionals: specs.map((spec) => {
        return {
          name: spec.cmd[0] ?? '',
          variadic: spec.variadic,
          description: about(spec)?.description,
          source: sourceOf(about(spec)),
        };
      }),
      commands: commands.filter(({ names }) => names[0] !== '$0'),
      fallback: commands[handlers.findIndex(([, own]) => own === registry.defaultCommand)],
    };
  }

  private lazyBody(handler: CommandHandler, inherited: readonly Declared[]): LazyBody {
    const { original, builder } = handler;
    let body: Promise<Body> | undefined;
    const load = (): Promise<Body> => {
      body ??= this.turn.then(async () => {
        await runBuilder(this.cli, handler);
        return this.read(inherited, handler);
      });
      this.turn = body.catch(() => undefined);
      return body;
    };
    return { load, digest: original + (typeof builder === 'function' ? String(builder) : textOf(builder)) };
  }
}

/** Defaults are left out: they are often made from the folder or the time, and no table holds them. */
function textOf(declarations: object): string {
  return JSON.stringify(declarations, (key, value: unknown) => (key === 'default' ? undefined : value));
}

/**
 * Gives a yargs program TAB completion. Call it once, after its commands are declared and before `parse()`. It serves
 * `completion` and `complete` and exits; for any other command line it returns.
 */
export async function addCompletion(cli: object, settings: AdapterSettings = {}): Promise<void> {
  if (typeof (cli as Partial<Instance> | undefined)?.getInternalMethods !== 'function') {
    throw new DefinitionError('addCompletion: expected an instance of yargs 17 or 18, as yargs(argv) gives');
  }
  const instance = cli as Instance;
  const addHelpLine = (command: string, description: string): void => {
    instance.getInternalMethods().getUsageInstance().command(command, description, false, []);
  };
  const name = instance.customScriptName ? instance.$0 : undefined;
  await adapt({ name, read: () => new Reader(instance).read(), addHelpLine }, settings);
}
