// `tabrule add`: learns a program, saves its definition and installs its script.
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { shown } from '../system/home.js';
import { UserError } from '../system/user-error.js';
import { writeAtomically } from '../system/write-atomically.js';
import { checkUnclaimed, installAll, type InstallTask } from './installing.js';
import { learn, type Learnt, type Target } from './learn.js';
import {
  type Added,
  commandOf,
  definitionFile,
  digestOf,
  isEdited,
  type Outside,
  recordOf,
  saveRecord,
} from './store.js';

export interface AddTask extends InstallTask {
  readonly force: boolean;
}

const OWN_COMMANDS: readonly unknown[] = ['completion', 'completions', 'autocomplete'];

/** Gives the copy a name that no earlier one has. */
function backUp(file: string): string {
  let copy = `${file}.edited`;
  for (let count = 2; existsSync(copy); count++) copy = `${file}.edited-${count}`;
  copyFileSync(file, copy);
  return copy;
}

async function showDryRun(name: string, { yaml }: Learnt, task: AddTask): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'tabrule-add-'));
  try {
    task.say(`Would write ${shown(definitionFile(name))}`);
    writeAtomically(join(folder, 'definition.yaml'), yaml);
    await installAll(name, join(folder, 'definition.yaml'), task);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** What was allowed for a program does not pass to another file of its name. */
function outsideFor({ file, outside }: Target, earlier: Added | undefined): Outside {
  const isSame = earlier !== undefined && [earlier.command, commandOf(earlier)].includes(file);
  return isSame && outside === 'never' ? earlier.outside : outside;
}

export async function add(target: Target, task: AddTask): Promise<void> {
  const { name } = target;
  const { force, dryRun, say } = task;
  const earlier = recordOf(name);
  if (earlier instanceof UserError) throw earlier;
  const file = definitionFile(name);
  const askCommands = target.askCommands ?? earlier?.askCommands;
  const outside = outsideFor(target, earlier);
  if (!force) for (const shell of task.shells) if (!earlier?.shells.includes(shell)) await checkUnclaimed(name, shell);
  const known = {
    name,
    command: target.file,
    askCommands,
    outside,
    shells: [...new Set([...(earlier?.shells ?? []), ...task.shells])],
  };
  const hasEdits = isEdited(name, earlier);
  if (hasEdits && !force) {
    say(`${shown(file)} has been edited, so it stays as it is. To learn ${name} again, add --force`);
    await installAll(name, file, task);
    if (!dryRun) saveRecord({ versions: {}, digest: '', ...earlier, ...known });
    return;
  }

  const learnt = await learn({ ...target, askCommands, outside }, (line) => process.stderr.write(`${line}\n`));
  const own = learnt.commands.find((command) => OWN_COMMANDS.includes(command));
  if (typeof own === 'string' && !earlier)
    say(`${name} has completion of its own, which may know more. See: ${name} ${own} --help`);
  if (dryRun) return showDryRun(name, learnt, task);
  if (hasEdits) say(`Your edited definition is now ${shown(backUp(file))}`);
  if (!existsSync(file) || readFileSync(file, 'utf8') !== learnt.yaml) {
    writeAtomically(file, learnt.yaml);
    say(`Wrote ${shown(file)}`);
  }
  const added: Added = { ...known, ...learnt.version, outside: learnt.outside, digest: digestOf(learnt.yaml) };
  // The record comes first, so that `remove` can undo an install that fails halfway.
  saveRecord(added);
  await installAll(name, file, task);
}
