import yargs from 'yargs';
import { reasonOf } from '../../rules/errors.js';
import { SHELL_NAMES } from '../../shells/names.js';

/** Filled in by the build. */
declare const TABRULE_VERSION: string;

/** The `tabrule` command. A mistake ends it with status 2, and a snapshot that differs with 1. */
export async function runCommand(argv: readonly string[]): Promise<void> {
  const cli = yargs(argv)
    .scriptName('tabrule')
    .version(TABRULE_VERSION)
    .strict()
    .demandCommand(1, 'name a command. See tabrule --help')
    .recommendCommands()
    .fail(false)
    .command(
      'snapshot <program> <file>',
      'Record what TAB gives for the lines of a file',
      (command) =>
        command
          .positional('program', { type: 'string', demandOption: true, describe: "The program's file or command" })
          .positional('file', { type: 'string', demandOption: true, describe: 'The lines, and their results' })
          .options({
            check: { type: 'boolean', conflicts: ['update', 'seed'], describe: 'Print a diff and fail on a change' },
            update: { type: 'boolean', describe: 'Rewrite the file' },
            seed: { type: 'boolean', describe: 'Add a line for each command, and rewrite the file' },
            shell: { type: 'array', nargs: 1, choices: SHELL_NAMES, describe: 'Also press TAB in this shell' },
            cwd: { type: 'string', describe: 'The folder to complete in' },
          }),
      async ({ program, file, check, update, seed = false, shell, cwd }) => {
        const { programSubject, snapshot } = await import('../../testing/snapshot.js');
        const mode = check ? 'check' : update || seed ? 'update' : 'print';
        const { report, failed } = await snapshot(programSubject(program), { file, mode, seed, shells: shell, cwd });
        process.stdout.write(report);
        process.exitCode = Number(failed);
      },
    );
  try {
    await cli.parseAsync();
  } catch (error) {
    console.error(`tabrule: ${reasonOf(error)}`);
    process.exitCode = 2;
  }
}
