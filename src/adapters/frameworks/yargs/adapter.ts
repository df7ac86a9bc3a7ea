import { type Body, type LazyBody, type Subcommand, withUndeclared } from '../../shared/body.js';
import { adapt, type AdapterSettings, type Description } from '../framework.js';
import { registeredCommands } from './commands.js';
import { type CommandHandler, innerOf, type Instance, type Modes, modesOf, runBuilder } from './instance.js';
import { type Declared, optionsOf, readDeclared, sourceOf, spellingsOf } from './options.js';

/** Reads the commands of one instance. Builders take turns, since each needs the instance to itself. */
class Reader {
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly cli: Instance) {}

  /** What the instance holds now: the top level, or what the builder of `handler` has declared. */
  read(inherited: readonly Declared[] = [], handler?: CommandHandler): Body {
    const modes = modesOf(this.cli);
    const { configuration } = modes;
    const specs = [...(handler?.demanded ?? []), ...(handler?.optional ?? [])];
    const declared = readDeclared(this.cli, inherited);
    const about = ({ cmd }: (typeof specs)[number]): Declared | undefined =>
      declared.find(({ keys }) => cmd.some((name) => spellingsOf(name, configuration).some((it) => keys.includes(it))));
    const options = declared.filter((it) => !specs.some((spec) => about(spec) === it));
    const below = [...options.filter(({ local }) => !local), ...inherited];

    const registered = registeredCommands(innerOf(this.cli));
    const commands = registered.map(({ names, handler: own }): Subcommand => ({
      names,
      description: own.description || undefined,
      hidden: own.description === false,
      body: this.lazyBody(own, below, modes),
    }));
    const positionals = specs.map((spec) => ({
      name: spec.cmd[0] ?? '',
      variadic: spec.variadic,
      description: about(spec)?.description,
      source: sourceOf(about(spec)),
    }));
    // The command that `completion()` adds takes no words, and does not make a program one of subcommands.
    const hasCommands = commands.some(({ names }) => names[0] !== 'completion');
    const readsMore = handler?.original !== 'completion' && (specs.length > 0 || !hasCommands) && this.takesMore(modes);
    return {
      options: options.flatMap((it) => optionsOf(it, configuration)),
      positionals: readsMore ? withUndeclared(positionals) : positionals,
      commands: commands.filter(({ names }) => names[0] !== '$0'),
      defaultCommand: commands[registered.findIndex(({ isDefault }) => isDefault)],
      setsRestAside: true,
      passesThrough: configuration['halt-at-non-option'] === true,
    };
  }

  /** `demandCommand` counts the words that are not declared, and even a strict program takes those that it demands. */
  private takesMore({ strict, strictCommands }: Modes): boolean {
    const demanded = this.cli.getDemandedCommands()._;
    return demanded ? demanded.max > 0 : !strict && !strictCommands;
  }

  private lazyBody(handler: CommandHandler, inherited: readonly Declared[], modes: Modes): LazyBody {
    const { original, builder } = handler;
    let body: Promise<Body> | undefined;
    const load = (): Promise<Body> => {
      body ??= this.turn.then(async () => {
        await runBuilder(this.cli, handler, modes);
        return this.read(inherited, handler);
      });
      this.turn = body.catch(() => undefined);
      return body;
    };
    const text = typeof builder === 'function' ? String(builder) : textOf(builder);
    // So it is with the command that `completion()` adds: yargs gives it a builder that does nothing.
    const takesNoWords = !original.includes(' ') && /^\(\) ?=> ?\{ ?\}$|^\{\}$/.test(text);
    return { load, digest: original + text + textOf(modes), takesNoWords };
  }
}

/** Defaults are left out: they are often made from the folder or the time, and no table holds them. */
function textOf(declarations: object): string {
  return JSON.stringify(declarations, (key, value: unknown) => (key === 'default' ? undefined : value));
}

export function describe(cli: Instance): Description {
  return { name: cli.customScriptName ? cli.$0 : undefined, body: new Reader(cli).read() };
}

export async function serve(cli: Instance, settings: AdapterSettings): Promise<void> {
  await adapt({ read: () => describe(cli) }, settings);
}
