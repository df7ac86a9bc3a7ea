// The commands `learn`, `add`, `remove` and `list`. No TAB and no author's bundle loads this folder.
import { currentShell } from '../setup/current-shell.js';
import type { ShellName } from '../shells/index.js';
import type { Choices } from '../shells/installation.js';
import { shown } from '../system/home.js';
import { writeFully } from '../system/stdout.js';
import { causeOf } from '../system/user-error.js';
import { add } from './add.js';
import { learn, targetOf } from './learn.js';
import { watchShellFolders } from './made-folders.js';
import { remove } from './remove.js';
import { type Added, addedNames, commandOf, definitionFile, isEdited, recordOf, stateOf } from './store.js';

export { addedNames };

interface Flags {
  readonly shell: ShellName | undefined;
  readonly dryRun: boolean;
  readonly force: boolean;
}

function say(line: string): void {
  writeFully(1, `${line}\n`);
}

/** One program's failure does not stop the others. It sets the exit status to 1. */
async function forEach<T>(items: readonly T[], action: (item: T) => Promise<void>): Promise<void> {
  for (const item of items) {
    await action(item).catch((error: unknown) => {
      writeFully(2, `tabrule: ${causeOf(error)}\n`);
      process.exitCode = 1;
    });
  }
}

const allAdded = (): Added[] => addedNames().flatMap((name) => recordOf(name) ?? []);

export async function learnCommand(command: string): Promise<void> {
  writeFully(1, (await learn(targetOf(command), (line) => process.stderr.write(`${line}\n`))).yaml);
}

/** With no command, it learns again the programs that have changed. */
export async function addCommand(
  commands: readonly string[],
  { shell, ...flags }: Flags,
  choices: Choices,
): Promise<void> {
  const task = { ...flags, choices, say, madeByShells: watchShellFolders() };
  if (!commands.length) {
    const changed = allAdded().filter((added) => stateOf(added) === 'changed');
    if (!changed.length)
      say(
        addedNames().length ? 'No program has changed.' : 'Nothing has been added yet. Name a program: tabrule add tar',
      );
    return forEach(changed, async (added) =>
      add({ name: added.name, file: commandOf(added) ?? '' }, { ...task, shells: added.shells }),
    );
  }
  const { shell: chosen, reason } = shell ? { shell, reason: undefined } : await currentShell();
  if (reason) say(`Using ${chosen}, ${reason}. Choose another with --shell.`);
  await forEach(commands, async (command) => add(targetOf(command), { ...task, shells: [chosen] }));
}

export async function removeCommand(names: readonly string[], flags: Flags): Promise<void> {
  await forEach(names, (name) => remove(name, { ...flags, say }));
}

export function listCommand(): void {
  const all = allAdded();
  const rows = all.map((added) => {
    const state = stateOf(added) + (isEdited(added.name, added) ? ', edited' : '');
    return [added.name, added.shells.join(','), state, shown(definitionFile(added.name))];
  });
  const widths = [0, 1, 2].map((at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
  for (const row of rows) say(row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  '));
  if (!rows.length) say('Nothing has been added yet. Name a program: tabrule add tar');
  if (all.some((added) => stateOf(added) === 'changed')) say('To learn the changed ones again, run: tabrule add');
}
