// The commands `learn`, `add`, `remove` and `list`. No TAB and no author's bundle loads this folder.
import { programFrom } from '../adapters/files/from-file.js';
import { currentShell } from '../setup/current-shell.js';
import { projectCopy } from '../setup/runner.js';
import type { ShellName } from '../shells/index.js';
import type { Choices } from '../shells/choices.js';
import { refuseForeignHome, shown } from '../system/home.js';
import { writeFully } from '../system/stdout.js';
import { causeOf, UserError } from '../system/user-error.js';
import { add } from './add.js';
import { keepMissingCopies } from './edits.js';
import type { InstallTask } from './installing.js';
import { learn, type Permissions, type Target, targetOf } from './learn.js';
import { remove } from './remove.js';
import { type Added, addedNames, commandOf, definitionFile, isEdited, isFrozen, recordOf, remedyFor } from './store.js';
import { stateOf } from './version.js';

export { addedNames };

interface Flags {
  readonly shell: ShellName | undefined;
  readonly dryRun: boolean;
  readonly force: boolean;
}

interface LearningFlags {
  readonly askCommands: boolean | undefined;
  /** False for `--no-sandbox`. */
  readonly sandbox: boolean | undefined;
}

function permissionsOf({ askCommands, sandbox }: LearningFlags): Permissions {
  return { askCommands, outside: sandbox === false ? 'always' : 'never' };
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

/** Does something for each program that has been added. A damaged record is that program's failure. */
function forEachAdded(action: (added: Added) => Promise<void>): Promise<void> {
  if (!addedNames().length) say('Nothing has been added yet. Name a program: tabrule add eslint');
  return forEach(addedNames(), async (name) => {
    const added = recordOf(name);
    if (added instanceof UserError) throw added;
    if (added) await action(added);
  });
}

export async function learnCommand(command: string, flags: LearningFlags): Promise<void> {
  const target = targetOf(command, permissionsOf(flags));
  writeFully(1, (await learn(target, (line) => process.stderr.write(`${line}\n`))).yaml);
}

/** A program that was added by its path, or in a project, can be named from anywhere. */
function addedTarget(name: string, permissions: Permissions): Target | undefined {
  const added = projectCopy(name) === undefined ? recordOf(name) : undefined;
  const file = added instanceof UserError ? undefined : added && commandOf(added);
  return file === undefined ? undefined : { name, file, ...permissions };
}

async function addChanged(task: Omit<InstallTask, 'shells'>, permissions: Permissions): Promise<void> {
  const changed: string[] = [];
  await forEachAdded(async (added) => {
    if ((await stateOf(added)) !== 'changed') return;
    changed.push(added.name);
    await add({ name: added.name, file: commandOf(added) ?? '', ...permissions }, { ...task, shells: added.shells });
  });
  if (!changed.length && addedNames().length) say('No program has changed.');
}

/** With no command, it learns again the programs that have changed. */
export async function addCommand(
  commands: readonly string[],
  { shell, dryRun, force, ...flags }: Flags & LearningFlags,
  choices: Choices,
): Promise<void> {
  refuseForeignHome();
  if (!dryRun) keepMissingCopies();
  const task = { dryRun, force, choices, say };
  const permissions = permissionsOf(flags);
  if (!commands.length) return addChanged(task, permissions);
  const { shell: chosen, reason } = shell ? { shell, reason: undefined } : await currentShell();
  if (reason) say(`Using ${chosen}, ${reason}. Choose another with --shell.`);
  await forEach(commands, async (command) =>
    add(addedTarget(command, permissions) ?? targetOf(command, permissions), { ...task, shells: [chosen] }),
  );
}

export async function removeCommand(names: readonly string[], flags: Flags): Promise<void> {
  await forEach(names, (name) => remove(name, { ...flags, say }));
}

/** Why a definition does not load, with the place in it. */
function slipIn(name: string): Promise<string | undefined> {
  return programFrom(definitionFile(name), name).then(() => undefined, causeOf);
}

function adviceFor(added: Added): string {
  const { name } = added;
  if (!isFrozen(name, added)) return `To learn the changed ones again, run: ${remedyFor(added)}`;
  const cause = `Your edits of ${name} cannot be carried over, since no copy was kept of what was learnt`;
  return `${cause}. To set them aside and learn it again, run: ${remedyFor(added)}`;
}

export async function listCommand(): Promise<void> {
  const rows: string[][] = [];
  const notes = new Set<string>();
  await forEachAdded(async (added) => {
    const { name, shells } = added;
    const [state, slip] = [await stateOf(added), await slipIn(name)];
    const marks = [state, ...(isEdited(name, added) ? ['edited'] : []), ...(slip ? ['broken'] : [])];
    rows.push([name, shells.join(','), marks.join(', '), shown(definitionFile(name))]);
    if (slip)
      notes.add(`${slip}\nTAB gives only files for ${name} until you mend that, or run: tabrule add ${name} --force`);
    else if (state === 'changed') notes.add(adviceFor(added));
  });
  const widths = [0, 1, 2].map((at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
  for (const row of rows) say(row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  '));
  notes.forEach(say);
}
