import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Document, visit } from 'yaml';
import { oneLine } from '../callback/display.js';
import { isProgramName } from '../grammar/names.js';
import { projectCopy } from '../setup/runner.js';
import { findCommand } from '../system/find-command.js';
import type { Ended } from '../system/run-apart.js';
import { UserError } from '../system/user-error.js';
import { type DefinitionData, definitionData } from './definition-data.js';
import { crawl } from './help/crawl.js';
import { limits } from './limits.js';
import type { ParserReport } from './read-parser.js';
import { Scratch } from './scratch.js';

/** The build puts these two beside every other file. */
const PRELOAD = fileURLToPath(new URL('learn-preload.cjs', import.meta.url));
const READER = new URL('learn-reader.js', import.meta.url).href;

/** A program that can be learnt. */
export interface Target {
  readonly name: string;
  /** The file that the shell would start. */
  readonly file: string;
}

export interface Learnt {
  readonly yaml: string;
  /** The names of its commands at the top level. */
  readonly commands: readonly unknown[];
  /** The files that make up this version of it, as far as they are known. */
  readonly files: readonly string[];
}

/** What the preload saw of a Node program. */
interface Started {
  readonly main: string;
  readonly manifest?: string;
  readonly isOclif: boolean;
}

/** Finds a command on PATH, by its path, or among the present project's. */
export function targetOf(command: string): Target {
  const name = basename(command);
  const file = findCommand(command) ?? (name === command ? projectCopy(name) : undefined);
  if (file === undefined)
    throw new UserError(`${oneLine(command)}: no such program${name === command ? ' on PATH' : ''}`);
  if (!isProgramName(name) || name === '-')
    throw new UserError(`${JSON.stringify(name)} is not a name that a shell can complete`);
  return { name, file };
}

function reportIn(scratch: Scratch, name: string): unknown {
  const file = join(scratch.root, name);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** Some programs print their help to stderr, and some print warnings there. */
function screenIn({ stdout, stderr }: Ended): string {
  return stdout.trim().length >= stderr.trim().length / 2 ? stdout : stderr;
}

function countsOf({ commands = [], options = [] }: DefinitionData): [commands: number, options: number] {
  return commands
    .map(countsOf)
    .reduce(([a, b], [c, d]) => [a + c, b + d], [commands.filter(({ name }) => name).length, options.length]);
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function yamlOf(name: string, how: string, data: DefinitionData): string {
  const document = new Document({ version: 1, name, ...data }, { aliasDuplicateObjects: false });
  document.commentBefore = ` What "tabrule learn" found in ${how}. Edit it as you like.`;
  // One line for each option and argument.
  visit(document, {
    Pair(_, { key, value }) {
      const own = String(key);
      const parts =
        own === 'options' || own === 'arguments'
          ? (value as { items: unknown[] }).items
          : own === 'aliases'
            ? [value]
            : [];
      for (const part of parts) Object.assign(part as object, { flow: true });
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: true });
}

/** The first start of the program. It gives the parser's report, or else the first screen of help. */
async function firstStart(
  { name, file }: Target,
  scratch: Scratch,
): Promise<{ started?: Started | undefined; found: ParserReport | string }> {
  const NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(PRELOAD)}`;
  let ended = await scratch.run(file, ['--help'], {
    NODE_OPTIONS,
    TABRULE_LEARN_FOLDER: scratch.root,
    TABRULE_LEARN_READER: READER,
  });
  const started = reportIn(scratch, 'started.json') as Started | undefined;
  if (started?.isOclif) {
    const code =
      'const [reader, root, folder] = process.argv.slice(1); await (await import(reader)).readParser("oclif", root, folder); process.exit()';
    await scratch.run(process.execPath, [
      '--input-type=module',
      '--eval',
      code,
      READER,
      dirname(started.manifest ?? ''),
      scratch.root,
    ]);
  }
  const report = reportIn(scratch, 'parser.json') as ParserReport | undefined;
  if (report && countsOf(report.data).some(Boolean)) return { started, found: report };
  if (started?.isOclif) ended = await scratch.run(file, ['--help']);
  if (ended.timedOut) throw new UserError(`"${name} --help" did not end within ${limits.secondsForStart} seconds`);
  return { started, found: screenIn(ended) };
}

async function fromHelp(
  { name, file }: Target,
  scratch: Scratch,
  screen: string,
): Promise<{ how: string; data: DefinitionData; shortfalls: readonly string[] }> {
  const show = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  };
  const { body, screens, shortfalls } = await crawl(name, screen, {
    async help(words) {
      const ended = await scratch.run(file, [...words, '--help']);
      return ended.timedOut ? undefined : screenIn(ended);
    },
    progress: (done, total) => {
      show(`${name}: reading help, screen ${done} of ${total}`);
    },
  });
  show('');
  if (!body.options.length && !body.commands.length) {
    const printed = screen.trim() ? `It printed: ${oneLine(screen)}` : 'It printed nothing';
    throw new UserError(`"${name} --help" shows no option and no command. ${printed}`);
  }
  return { how: `${counted(screens, 'screen')} of its help`, data: definitionData(body), shortfalls };
}

/** Starts a program with `--help`, and makes a definition of it. `say` is told how, and what was found. */
export async function learn(target: Target, say: (line: string) => void): Promise<Learnt> {
  const { name, file } = target;
  say(`${name}: starting it with --help, in a scratch folder`);
  const scratch = new Scratch(file);
  try {
    const { started, found } = await firstStart(target, scratch);
    const { how, data, shortfalls } =
      typeof found === 'string'
        ? await fromHelp(target, scratch, found)
        : {
            how: `its own parser (${found.framework})`,
            data: found.data,
            shortfalls: found.failed.map((it) => `the options of "${oneLine(it)}" could not be loaded`),
          };
    const [commands, options] = countsOf(data);
    say(`${name}: found ${counted(commands, 'command')} and ${counted(options, 'option')} in ${how}`);
    for (const text of shortfalls) say(`${name}: ${text}`);
    const files = [realpathSync(file), started?.main, started?.manifest].filter((it) => it !== undefined);
    return {
      yaml: yamlOf(name, how, data),
      commands: (data.commands ?? []).map((it) => it.name),
      files: [...new Set(files)],
    };
  } finally {
    scratch.remove();
  }
}
