// `tabrule add`: learns a program, saves its definition and installs its script.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { programFrom } from '../adapters/files/from-file.js';
import { replaceControls } from '../callback/display.js';
import { shown } from '../system/home.js';
import { UserError } from '../system/user-error.js';
import { writeAtomically } from '../system/write-atomically.js';
import { backUp, withEdits } from './edits.js';
import { checkUnclaimed, installAll, type InstallTask } from './installing.js';
import { learn, type Learnt, type Target } from './learn.js';
import {
  type Added,
  commandOf,
  definitionFile,
  digestOf,
  isEdited,
  isFrozen,
  learntFile,
  type Outside,
  recordOf,
  saveRecord,
} from './store.js';
import { stateOf } from './version.js';

async function showDryRun(name: string, text: string, task: InstallTask): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'tabrule-add-'));
  try {
    task.say(`Would write ${shown(definitionFile(name))}`);
    writeAtomically(join(folder, 'definition.yaml'), text);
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

/** Whether all that is asked for is one more shell, for a program that is as it was learnt. */
async function isOnlyForShell(target: Target, earlier: Added | undefined, { shells }: InstallTask): Promise<boolean> {
  if (!earlier || shells.some((it) => earlier.shells.includes(it)) || !existsSync(definitionFile(earlier.name)))
    return false;
  const isAsked = target.askCommands === earlier.askCommands && target.outside === earlier.outside;
  return isAsked && target.file === commandOf(earlier) && (await stateOf(earlier)) === 'current';
}

/** Says why the saved definition will do, if the program is not to be learnt. */
async function reasonToKeep(
  target: Target,
  earlier: Added | undefined,
  task: InstallTask,
): Promise<string | undefined> {
  const { name } = target;
  if (task.force && isEdited(name, earlier)) return undefined;
  if (await isOnlyForShell(target, earlier, task)) return `${name} has not changed since it was learnt.`;
  if (!isFrozen(name, earlier)) return undefined;
  return `${shown(definitionFile(name))} has been edited, so it stays as it is. To learn ${name} again, add --force`;
}

function save(name: string, text: string, { yaml }: Learnt, say: InstallTask['say']): void {
  const file = definitionFile(name);
  if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    writeAtomically(file, text);
    say(`Wrote ${shown(file)}${text === yaml ? '' : ', with your edits'}`);
  }
  writeAtomically(learntFile(name), yaml);
}

export async function add(given: Target, task: InstallTask): Promise<void> {
  const { name } = given;
  const { force, dryRun, say } = task;
  const earlier = recordOf(name);
  if (earlier instanceof UserError) throw earlier;
  const file = definitionFile(name);
  const permissions = { askCommands: given.askCommands ?? earlier?.askCommands, outside: outsideFor(given, earlier) };
  const target = { ...given, ...permissions };
  if (!force) for (const shell of task.shells) if (!earlier?.shells.includes(shell)) await checkUnclaimed(name, shell);
  const shells = [...new Set([...(earlier?.shells ?? []), ...task.shells])];
  const known = { name, command: target.file, ...permissions, shells };
  const keepsEdits = isEdited(name, earlier) && !force;
  // Nothing can be merged into a definition that does not load.
  if (keepsEdits) await programFrom(file, name);

  const reason = await reasonToKeep(target, earlier, task);
  if (reason !== undefined) {
    say(reason);
    if (!dryRun) saveRecord({ versions: {}, digest: '', ...earlier, ...known });
    return installAll(name, file, task);
  }

  const learnt = await learn(target, (line) => process.stderr.write(`${line}\n`));
  if (learnt.ownCompletion !== undefined && !earlier)
    say(`${name} has completion of its own, which may know more. See: ${replaceControls(learnt.ownCompletion)}`);
  const { text, notes } = keepsEdits ? withEdits(name, learnt.yaml) : { text: learnt.yaml, notes: [] };
  for (const note of notes) say(`${name}: ${replaceControls(note)}`);
  if (dryRun) return showDryRun(name, text, task);
  if (!keepsEdits && isEdited(name, earlier)) say(`Your edited definition is now ${shown(backUp(name))}`);
  save(name, text, learnt, say);
  // The record comes first, so that `remove` can undo an install that fails halfway.
  saveRecord({ ...known, ...learnt.version, outside: learnt.outside, digest: digestOf(learnt.yaml) });
  await installAll(name, file, task);
}
