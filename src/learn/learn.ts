import { basename } from 'node:path';
import type { Body } from '../adapters/shared/body.js';
import { oneLine } from '../callback/display.js';
import { isProgramName } from '../grammar/names.js';
import { projectCopy } from '../setup/runner.js';
import { findCommand } from '../system/find-command.js';
import type { Run } from '../system/run-program.js';
import { UserError } from '../system/user-error.js';
import { type DefinitionData, definitionData } from './definition-data.js';
import { type FirstStart, firstStart, screenIn } from './first-start.js';
import { Crawl } from './help/crawl.js';
import { limits } from './limits.js';
import { ownCompletion } from './own-completion.js';
import { Scratch } from './scratch.js';
import type { Outside } from './store.js';
import { type Version, versionFrom } from './version.js';
import { withProjectWords } from './with-project-words.js';
import { yamlOf } from './yaml.js';

/** What the user's flags allow. */
export interface Permissions {
  /** `COMMAND --help` outside the sandbox too. */
  readonly askCommands?: boolean | undefined;
  readonly outside: Outside;
}

/** A program that can be learnt. */
export interface Target extends Permissions {
  readonly name: string;
  /** The file that the shell would start. */
  readonly file: string;
}

export interface Learnt {
  readonly yaml: string;
  /** The line that tells of a completion which it can make itself. */
  readonly ownCompletion: string | undefined;
  readonly version: Version;
  /** Where it may be started the next time. */
  readonly outside: Outside;
}

interface Reading {
  readonly data: DefinitionData;
  /** Where that was found. */
  readonly how: string;
}

type Say = (line: string) => void;

const SHOWN_LINES = 10;

/** Finds a command on PATH, by its path, or among the present project's. */
export function targetOf(command: string, permissions: Permissions): Target {
  const name = basename(command);
  const file = findCommand(command) ?? (name === command ? projectCopy(name) : undefined);
  if (file === undefined)
    throw new UserError(`${oneLine(command)}: no such program${name === command ? ' on PATH' : ''}`);
  if (!isProgramName(name) || name === '-')
    throw new UserError(`${JSON.stringify(name)} is not a name that a shell can complete`);
  return { name, file, ...permissions };
}

function countsOf({ commands = [], options = [] }: DefinitionData): [commands: number, options: number] {
  return commands
    .map(countsOf)
    .reduce(([a, b], [c, d]) => [a + c, b + d], [commands.filter(({ name }) => name).length, options.length]);
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

/** The data of a parser that declares no commands, with all that only the help shows. */
function withHelp(data: DefinitionData, help: Body): DefinitionData {
  const { options: declared = [], optionDefaults = {} } = data;
  const known = new Set(declared.flatMap(({ name, short, aliases }) => [name, short, aliases].flat()));
  const others = help.options.filter(({ names }) => !names.some((name) => known.has(name)));
  const {
    options = [],
    arguments: rest,
    commands,
  } = definitionData({ ...help, options: others }, false, optionDefaults);
  // The help knows best which options reach the commands.
  const inherited = new Set<unknown>(help.options.flatMap(({ names, local }) => (local ? [] : names)));
  const own = declared.map((it) => (inherited.has(it.name) ? { ...it, local: undefined } : it));
  return { ...data, options: [...own, ...options], arguments: rest, commands };
}

/** Reads the program's help as well, unless its parser has commands. Gives nothing if neither tells anything. */
async function read(target: Target, scratch: Scratch, first: FirstStart, tell: Say): Promise<Reading | undefined> {
  const { name, file, askCommands } = target;
  const { report, help } = first;
  for (const command of report?.failed ?? []) tell(`the options of "${oneLine(command)}" could not be loaded`);
  const hasReport = report !== undefined && countsOf(report.data).some(Boolean);
  const fromParser = hasReport ? { data: report.data, how: `its own parser (${report.framework})` } : undefined;
  if (!help || help.timedOut) return fromParser;

  const textOf = (run: Run, args: readonly string[]): string => {
    const line = `"${[name, ...args].join(' ')}"`;
    if (run.timedOut) tell(`${line} did not end within ${limits.secondsForStart} seconds`);
    if (run.wasCut) tell(`${line} was stopped at the limit of ${limits.outputCharacters} characters`);
    return screenIn(run);
  };
  const crawl = new Crawl({
    name,
    leave: scratch.isSandboxed ? 'sandboxed' : askCommands ? 'given' : 'none',
    async print(args) {
      const run = await scratch.run(file, args);
      return { text: textOf(run, args), hangs: run.timedOut };
    },
    tell,
    progress: (screens) => {
      showProgress(`${name}: reading help, screen ${screens}`);
    },
  });
  const body = await crawl.read(textOf(help, ['--help']));
  showProgress('');
  const how = `${counted(crawl.screens, 'screen')} of its help`;
  if (!body || (fromParser && !body.commands.length)) return fromParser;
  if (!fromParser) return { data: definitionData(body), how };
  return { data: withHelp(fromParser.data, body), how: `${fromParser.how} and ${how}` };
}

/** The first lines of a run's output, as text that a terminal will not act on. Its errors come first. */
function printedBy(run: Run | undefined): string {
  const lines = [run?.stderr, run?.stdout].join('\n').split('\n');
  const texts = lines.map((line) => oneLine(line)).filter(Boolean);
  if (texts.length < 2) return texts[0] ? `It printed: ${texts[0]}` : 'It printed nothing';
  const rest = texts.length > SHOWN_LINES ? [`and ${counted(texts.length - SHOWN_LINES, 'more line')}`] : [];
  return ['It printed:', ...texts.slice(0, SHOWN_LINES).map((text) => `  ${text}`), ...rest].join('\n');
}

function noHelp(name: string, { help }: FirstStart): UserError {
  const problem = help?.timedOut
    ? `did not end within ${limits.secondsForStart} seconds`
    : 'shows no option and no command';
  return new UserError(`"${name} --help" ${problem}. ${printedBy(help)}`);
}

/** Gives an error if the program shows no help in this scratch folder, which is then removed. */
async function learnIn(scratch: Scratch, target: Target, say: Say): Promise<Omit<Learnt, 'outside'> | UserError> {
  const { name, file } = target;
  try {
    const shortfalls = new Set<string>();
    const first = await firstStart(file, scratch);
    const reading = await read(target, scratch, first, (text) => shortfalls.add(text));
    if (!reading) return noHelp(name, first);
    const { data, how } = reading;
    const [commands, options] = countsOf(data);
    say(`${name}: found ${counted(commands, 'command')} and ${counted(options, 'option')} in ${how}`);
    for (const text of shortfalls) say(`${name}: ${text}`);
    const version = versionFrom(target, first, scratch.isSandboxed);
    return {
      yaml: yamlOf(name, how, withProjectWords(name, data)),
      ownCompletion: ownCompletion(name, data),
      version,
    };
  } finally {
    scratch.remove();
  }
}

/** Starts a program with `--help`, and makes a definition of it. `say` is told how, and what was found. */
export async function learn(target: Target, say: Say): Promise<Learnt> {
  const { name, file, outside } = target;
  const stopUnlessAllowed = (problem: string): void => {
    const wayOut = `${name} was not started outside the sandbox. If that would do no harm, add --no-sandbox`;
    if (outside !== 'ifNoHelp') throw new UserError(`${problem}\n${wayOut}`);
  };
  const sandboxed = outside === 'always' ? '--no-sandbox was given for it' : await Scratch.sandboxed(file);
  if (sandboxed instanceof UserError) stopUnlessAllowed(`${name}: ${sandboxed.message}`);
  if (sandboxed instanceof Scratch) {
    const gap = sandboxed.blocksSockets ? '' : ', which on this machine cannot keep it from the sockets of services';
    say(`${name}: starting it with --help, in a sandbox (bubblewrap)${gap}`);
    const learnt = await learnIn(sandboxed, target, say);
    if (!(learnt instanceof UserError)) return { ...learnt, outside: 'never' };
    // A program that shows no help may have done its work instead, and would do that again outside.
    stopUnlessAllowed(learnt.message);
  }
  const reason = typeof sandboxed === 'string' ? sandboxed : 'the sandbox gave no help, and it was added without one';
  say(`${name}: starting it with --help, the careful way and with no sandbox, since ${reason}`);
  const learnt = await learnIn(new Scratch(file), target, say);
  if (learnt instanceof UserError) throw learnt;
  return { ...learnt, outside: outside === 'always' ? outside : 'ifNoHelp' };
}
