import yargs from 'yargs';
import { programFrom } from '../adapters/files/from-file.js';
import { addCompletion } from '../adapters/frameworks/yargs/index.js';
import type * as Learning from '../learn/index.js';
import { COMPLETION_WORDS, FLAG_DESCRIPTIONS } from '../program/completion-rule.js';
import { SHELL_NAMES, type ShellName } from '../shells/index.js';
import { commandsOnPath } from '../system/find-command.js';
import { UserError } from '../system/user-error.js';
import type { TestedProgram } from '../testing/tested-program.js';
import { files } from '../values/files.js';
import { text } from '../values/suggest.js';

const SOURCE = {
  from: { type: 'string', requiresArg: true, describe: 'A definition in JSON or YAML, a module, or a Fig spec' },
  name: { type: 'string', requiresArg: true, describe: "The program's name, in place of the one in the file" },
} as const;

const SNAPSHOT = {
  ...SOURCE,
  check: { type: 'boolean', conflicts: 'update', describe: 'Print a diff and fail on a change' },
  update: { type: 'boolean', describe: 'Rewrite the file' },
  seed: {
    type: 'boolean',
    describe: 'Add lines for commands, options and fixed values, and drop those of a command that is gone',
  },
  shell: { type: 'array', nargs: 1, choices: SHELL_NAMES, describe: 'Also press TAB in this shell' },
  cwd: { type: 'string', requiresArg: true, describe: 'The folder to complete in' },
} as const;

/** Only for the help and for TAB. `completionRule` is what reads the line. */
const COMPLETION = {
  ...SOURCE,
  shell: { choices: SHELL_NAMES, describe: 'For install, uninstall and doctor. The default is the one you are in' },
  'dry-run': { type: 'boolean', describe: FLAG_DESCRIPTIONS.dryRun },
  runners: { type: 'boolean', describe: FLAG_DESCRIPTIONS.runners },
  'no-runners': { type: 'boolean', describe: 'For install: stop doing that' },
  'no-descriptions': { type: 'boolean', describe: 'List words without their descriptions' },
  alias: { type: 'array', nargs: 1, describe: FLAG_DESCRIPTIONS.alias },
} as const;

function oneShell(given: ShellName | ShellName[]): ShellName {
  if (Array.isArray(given)) throw new UserError('--shell can be given once. Run the command again for another shell');
  return given;
}

const REMOVE = {
  shell: { choices: SHELL_NAMES, coerce: oneShell, describe: 'Only for this shell' },
  'dry-run': COMPLETION['dry-run'],
  force: { type: 'boolean', describe: 'Also delete a definition that you have edited' },
} as const;

function onlyNegated(isOn: boolean): false {
  if (isOn) throw new UserError('--sandbox is not a flag: the sandbox is the default. See: tabrule add --help');
  return isOn;
}

const LEARN = {
  'ask-commands': { type: 'boolean', describe: 'Even with no sandbox, start each listed command with --help' },
  'no-sandbox': { type: 'boolean', describe: 'Start it outside the sandbox, where it can change your files' },
  // yargs reads the flag above as this one's negation.
  sandbox: { type: 'boolean', hidden: true, coerce: onlyNegated },
} as const;

const ADD = {
  ...REMOVE,
  ...LEARN,
  shell: { ...REMOVE.shell, describe: 'The default is the shell that you are in' },
  force: { type: 'boolean', describe: 'Even if it has completion already, or you have edited its definition' },
  runners: COMPLETION.runners,
  alias: { ...COMPLETION.alias, string: true },
  descriptions: { type: 'boolean', describe: 'With --no-descriptions, list words without them' },
} as const;

const learning = (): Promise<typeof Learning> => import('../learn/index.js');

/** The program that a command is about, and the command's last word. With `--from`, that word is the only one. */
async function programAndWord(
  { program, from, name }: Record<'program' | 'from' | 'name', string | undefined>,
  last: string | undefined,
  usage: string,
): Promise<[TestedProgram, string]> {
  if (program === undefined || (from === undefined) === (last === undefined)) throw new UserError(usage);
  const { testedDefinition, testedProgram } = await import('../testing/tested-program.js');
  if (from === undefined) return [testedProgram(program, name), last ?? ''];
  return [testedDefinition(await programFrom(from, name)), program];
}

/** The `tabrule` command. A snapshot that differs sets the exit status to 1, and a mistake throws. */
export async function runCommand(argv: readonly string[]): Promise<void> {
  const cli = yargs(argv)
    .scriptName('tabrule')
    .version(TABRULE_VERSION)
    // Its translations are not built in.
    .locale('en')
    .strict()
    .demandCommand(1, 'name a command. See tabrule --help')
    .recommendCommands()
    .fail(false)
    .command(
      'add [commands..]',
      'Give installed programs TAB completion. With no name, learn again those that have changed',
      (command) =>
        command.positional('commands', { type: 'string', array: true, describe: 'Programs on PATH' }).options(ADD),
      async ({ commands = [], shell, dryRun = false, force = false, askCommands, sandbox, ...given }) => {
        const choices = { runners: given.runners, aliases: given.alias, descriptions: given.descriptions };
        await (await learning()).addCommand(commands, { shell, dryRun, force, askCommands, sandbox }, choices);
      },
    )
    .command(
      'remove <commands..>',
      'Undo that',
      (command) => command.positional('commands', { type: 'string', array: true, demandOption: true }).options(REMOVE),
      async ({ commands, shell, dryRun = false, force = false }) => {
        await (await learning()).removeCommand(commands, { shell, dryRun, force });
      },
    )
    .command('list', 'Show what was added, and which programs have changed since', {}, async () => {
      await (await learning()).listCommand();
    })
    .command(
      'learn <command>',
      'Print a definition file for an installed program',
      (command) =>
        command
          .positional('command', { type: 'string', demandOption: true, describe: 'It is started with --help' })
          .options(LEARN),
      async ({ command, askCommands, sandbox }) => (await learning()).learnCommand(command, { askCommands, sandbox }),
    )
    // This is here for the help and for TAB. A line that it would take has been served before it is parsed.
    .command(
      'completion <action>',
      'Print, install or check a script: with --from for a program, else for tabrule',
      (command) => command.positional('action', { choices: COMPLETION_WORDS }).options(COMPLETION),
      () => {
        throw new UserError('the action must come right after "completion"');
      },
    )
    .command(
      'explain [program] [line]',
      'Show how a line is completed, and who answers',
      (command) =>
        command
          .positional('program', { type: 'string', describe: "The program's file or command. Left out with --from" })
          .positional('line', { type: 'string', describe: "The line, from the program's name on" })
          .options(SOURCE),
      async (given) => {
        const [tested, line] = await programAndWord(
          given,
          given.line,
          'explain takes PROGRAM LINE, or --from DEFINITION LINE',
        );
        const { explain } = await import('./explain.js');
        process.stdout.write(await explain(tested, line));
      },
    )
    .command(
      'snapshot [program] [file]',
      'Record what TAB gives for the lines of a file',
      (command) =>
        command
          .positional('program', { type: 'string', describe: "The program's file or command. Left out with --from" })
          .positional('file', { type: 'string', describe: 'The lines, and their results' })
          .options(SNAPSHOT),
      async (given) => {
        const { check, update, seed = false, shell, cwd } = given;
        const [tested, file] = await programAndWord(
          given,
          given.file,
          'snapshot takes PROGRAM FILE, or --from DEFINITION FILE',
        );
        const { snapshot } = await import('../testing/snapshot.js');
        const mode = check ? 'check' : update || seed ? 'update' : 'print';
        const warn = (text: string): void => void process.stderr.write(`tabrule: warning: ${text}\n`);
        const { report, failed } = await snapshot(tested, { file, mode, seed, shells: shell, cwd, warn });
        process.stdout.write(report);
        process.exitCode = Number(failed);
      },
    );
  const definitions = files({ extensions: ['json', 'yaml', 'yml', 'js', 'mjs', 'cjs'] });
  const values = Object.fromEntries(
    ['completion', 'explain', 'snapshot'].flatMap((command) => [
      [`${command} --from`, definitions],
      [`${command} --name`, text()],
    ]),
  );
  const added = async (): Promise<string[]> => (await learning()).addedNames();
  const ofLearning = { 'add commands': commandsOnPath, 'learn command': commandsOnPath, 'remove commands': added };
  const free = { 'explain line': text(), 'completion --alias': text(), 'add --alias': text() };
  await addCompletion(cli, { values: { ...values, ...ofLearning, ...free } });
  await cli.parseAsync();
}
