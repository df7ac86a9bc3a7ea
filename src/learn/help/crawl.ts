// Asks a program for its help and that of its subcommands, breadth first, within the limits.
import type { Body } from '../../adapters/shared/body.js';
import { findCommand } from '../../system/find-command.js';
import { limits } from '../limits.js';
import { bodyOf, type Tree } from './body.js';
import { type HelpCommand, listedBelow, mergedCommands } from './commands.js';
import { withLentOptions } from './lending.js';
import type { HelpOption } from './options.js';
import { argumentsFor, type Form, formsInvitedBy, pointersOn, pointsToHelpCommand } from './pointers.js';
import { pointersToCommands, pointersToGlobalOptions } from './references.js';
import {
  globalOptionsOn,
  hasWords,
  isHelp,
  isOfDefaultCommand,
  isStub,
  readScreen,
  type Screen,
  withFuller,
} from './screen.js';

export interface CrawledProgram {
  readonly name: string;
  /** How it may be asked about its commands: in any way, with `COMMAND --help` too, or only as its help invites. */
  readonly leave: 'sandboxed' | 'given' | 'none';
  /** Gives what it prints for these arguments, and whether it had to be ended. */
  print(args: readonly string[]): Promise<{ readonly text: string; readonly hangs: boolean }>;
  /** Is told of all that could not be read. */
  readonly tell: (shortfall: string) => void;
  progress(screens: number): void;
}

interface Node extends Tree {
  /** The program's name, and the subcommands that lead here. */
  readonly path: readonly string[];
  /** The listing of each screen of this command and of those above it. */
  readonly listings: readonly string[];
  readonly below: Map<HelpCommand, Node>;
}

/** A form that has given nothing new so many times is not tried again, unless it is the best. */
const FRUITLESS_TRIES = 3;
const MOST_POINTERS = 3;

/** Tells a screen from others: by its commands, or with none by its options. */
function listingOf({ commands, options }: Screen): string {
  return (commands.length ? commands : options).map(({ names }) => names[0]).join();
}

/** Whether all the commands of a screen stand on the other too, in the same words. */
function isExcerpt({ commands }: Screen, of: Screen): boolean {
  const rowOf = ({ names, description }: HelpCommand): string => `${names[0]} ${description}`;
  const rows = new Set(of.commands.map(rowOf));
  return commands.length > 1 && commands.every((it) => rows.has(rowOf(it))) && commands.some((it) => it.description);
}

export class Crawl {
  /** How often the program has been started. */
  screens = 1;
  private readonly end = Date.now() + limits.seconds * 1000;
  private forms: readonly Form[] = [];
  private readonly fruitful = new Set<Form>();
  private readonly fruitless = new Map<Form, number>();
  /** Outside the sandbox, how many replies were not help. */
  private surprises = 0;
  private hasGivenUp = false;

  constructor(private readonly program: CrawledProgram) {}

  /** `printed` is what the program gave for `--help`. Gives nothing if that leads to no option and no command. */
  async read(printed: string): Promise<Body | undefined> {
    const { name, leave, tell } = this.program;
    const root = await this.nodeOf(await this.withAllCommands(readScreen(printed, [name], tell)), [name], []);
    const { screen } = root;
    if (!hasWords(screen)) return undefined;
    if (screen.usage.showsCommand && !screen.commands.length) tell('its usage shows a command, but none was found');

    const globals = await this.globalOptions(screen);
    const listsHelp = screen.commands.some(({ names }) => names[0] === 'help');
    const invited = formsInvitedBy(screen.text, listsHelp);
    const allowed: Form[] = leave === 'none' ? [] : ['COMMAND --help'];
    const lastResorts: Form[] = leave === 'sandboxed' ? ['COMMAND -h', '--help COMMAND'] : ['--help COMMAND'];
    this.forms = [...new Set([...allowed, ...invited, ...lastResorts])];
    for (let level = [root]; level.length; level = level.flatMap(({ below }) => [...below.values()]))
      await this.readBelow(level);

    const unread = this.askable(root).length - root.below.size;
    if (leave === 'none' && unread > 0 && !invited.includes('COMMAND --help'))
      tell(`the options of ${unread} of its commands were not read. If you trust it, --ask-commands would read those`);
    return bodyOf(await withLentOptions(root, name, (topic) => this.follow(['help', topic])), globals);
  }

  private async withAllCommands(first: Screen): Promise<Screen> {
    const [args] = pointersToCommands(first.text, this.program.name);
    const list = args && (await this.follow(args));
    // The list comes first, since it describes the commands that the first screen only has as examples.
    return list?.commands.length
      ? { ...withFuller(first, list), commands: mergedCommands([...list.commands, ...first.commands]) }
      : first;
  }

  private async globalOptions({ text }: Screen): Promise<readonly HelpOption[]> {
    const [args] = pointersToGlobalOptions(text, this.program.name);
    const screen = args && (await this.follow(args));
    return screen ? globalOptionsOn(screen) : [];
  }

  /** Reads a screen that another has named word for word. Outside the sandbox, that counts as asking a command. */
  private async follow(args: readonly string[]): Promise<Screen | undefined> {
    if (!this.mayGoOn([])) return undefined;
    const { name, leave, tell } = this.program;
    const screen = readScreen((await this.print(args)).text, [name], tell);
    if (!isHelp(screen) && leave !== 'sandboxed') this.noteSurprise(args);
    return screen;
  }

  /** `help --help` tells nothing. A command that is a program of its own, such as git's helpers, is never started. */
  private askable({ screen, path }: Node): HelpCommand[] {
    const isProgram = (name: string): boolean => findCommand([...path, name].join('-')) !== undefined;
    return screen.commands.filter(
      ({ names: [name = ''], isListed }) => isListed && name !== 'help' && !isProgram(name),
    );
  }

  private async readBelow(level: readonly Node[]): Promise<void> {
    const jobs = level.flatMap((above) => this.askable(above).map((command) => ({ above, command })));
    const work = async (): Promise<void> => {
      for (let job = jobs.shift(); job && this.mayGoOn(job.above.path); job = jobs.shift()) {
        const { above, command } = job;
        const node = await this.nodeFor(command, above);
        if (node) above.below.set(command, node);
      }
    };
    // Outside the sandbox, each reply must be seen to be help before the next command is named.
    await Promise.all(Array.from({ length: this.program.leave === 'sandboxed' ? limits.startsAtOnce : 1 }, work));
  }

  private mayGoOn(above: readonly string[]): boolean {
    const { tell } = this.program;
    if (this.hasGivenUp) return false;
    if (above.length > limits.depth) tell(`commands deeper than ${limits.depth} levels were not read`);
    else if (this.screens >= limits.screens) tell(`it stopped at the limit of ${limits.screens} screens`);
    else if (Date.now() > this.end) tell(`it stopped at the limit of ${limits.seconds} seconds`);
    else return true;
    return false;
  }

  private print(args: readonly string[]): ReturnType<CrawledProgram['print']> {
    this.program.progress(++this.screens);
    return this.program.print(args);
  }

  /** The program may have done its work. It is asked on only if it has shown that it knows how to give a command's help. */
  private noteSurprise(args: readonly string[]): void {
    const { name, tell } = this.program;
    this.hasGivenUp = !this.fruitful.size || ++this.surprises >= limits.surprises;
    tell(`"${[name, ...args].join(' ')}" printed no help${this.hasGivenUp ? ', so no other command was asked' : ''}`);
  }

  private formsToTry(): Form[] {
    const isWorthTrying = (form: Form, at: number): boolean =>
      this.fruitful.has(form) ||
      (this.fruitless.get(form) ?? 0) < FRUITLESS_TRIES ||
      (at === 0 && form !== '--help COMMAND');
    return this.forms.filter(isWorthTrying);
  }

  /** A word that only groups the rows of a list, as `remote` does in `remote add`, may have no screen. */
  private async nodeFor(command: HelpCommand, above: Node): Promise<Node | undefined> {
    const path = [...above.path, command.names[0] ?? ''];
    const commands = listedBelow(command);
    const node = await this.askAbout(path, above, commands.length > 0 && command.description === '');
    if (!commands.length || node?.screen.commands.some(({ isListed }) => isListed)) return node;
    const screen = node?.screen ?? readScreen('', path, this.program.tell);
    const all = mergedCommands([...commands, ...screen.commands]);
    return { path, listings: above.listings, below: new Map(), ...node, screen: { ...screen, commands: all } };
  }

  private async askAbout(path: readonly string[], above: Node, isGroup: boolean): Promise<Node | undefined> {
    const { leave, tell } = this.program;
    const words = path.slice(1);
    // A group may well have no screen, so it would be no fair trial of a form.
    const isProvenOnly = isGroup && leave !== 'sandboxed' && this.fruitful.size > 0;
    for (const form of this.formsToTry().filter((it) => !isProvenOnly || this.fruitful.has(it))) {
      if (!this.mayGoOn(above.path)) break;
      const args = argumentsFor(form, words);
      const { text, hangs } = await this.print(args);
      const screen = readScreen(text, path, tell);
      // A help command that has worked does not run the command that it fails to explain.
      const isHarmless = leave === 'sandboxed' || (form === 'help COMMAND' && this.fruitful.has(form));
      if (!isHelp(screen) && !isHarmless) {
        if (!isGroup || !this.fruitful.has(form)) this.noteSurprise(args);
        if (!this.fruitful.has(form)) this.forms = this.forms.filter((it) => it !== form);
        break;
      }
      const isNew =
        isHelp(screen) && !this.repeats(text, screen, path, above.listings) && !isExcerpt(screen, above.screen);
      if (isNew) this.fruitful.add(form);
      else this.fruitless.set(form, (this.fruitless.get(form) ?? 0) + 1);
      if (isNew) return this.nodeOf(screen, path, above.listings, form);
      if (hangs) break;
    }
    return undefined;
  }

  /** Some programs answer for any subcommand with a screen from above it. `above` has the listings of those. */
  private repeats(text: string, screen: Screen, path: readonly string[], above: readonly string[]): boolean {
    const asAbove = readScreen(text, path.slice(0, -1), this.program.tell);
    return [screen, asAbove].map(listingOf).some((it) => it !== '' && above.includes(it));
  }

  /** The arguments that a screen points to for fuller help. `form` is how a subcommand's was asked for. */
  private fullerHelp(screen: Screen, path: readonly string[], form: Form | undefined): string[][] {
    const words = path.slice(1);
    const needsHelpCommand =
      (isStub(screen) && pointsToHelpCommand(screen.text, path)) ||
      (isOfDefaultCommand(screen) && this.forms.includes('help COMMAND'));
    if (form && form !== 'help COMMAND' && needsHelpCommand) return [argumentsFor('help COMMAND', words)];
    const pointers = !form || form === 'COMMAND --help' ? pointersOn(screen.text, path) : [];
    const own = pointers.filter((pointer) => !form || pointer.startsWith('--help'));
    return own.slice(0, MOST_POINTERS).map((pointer) => [...words, ...pointer.split(' ')]);
  }

  private async nodeOf(first: Screen, path: readonly string[], above: readonly string[], form?: Form): Promise<Node> {
    const screens = [first];
    for (const args of this.fullerHelp(first, path, form)) {
      if (!this.mayGoOn([])) break;
      const { text } = await this.print(args);
      const screen = readScreen(text, path, this.program.tell);
      if (!form || !this.repeats(text, screen, path, above)) screens.push(screen);
    }
    const listings = [...above, ...screens.map(listingOf)];
    return { screen: screens.reduce(withFuller), path, listings, below: new Map() };
  }
}
