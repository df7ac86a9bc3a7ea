// `tabrule remove`: undoes all that `add` did.
import { existsSync, rmSync } from 'node:fs';
import type { ShellName } from '../shells/index.js';
import { removeParsedCopy } from '../adapters/files/definition/parsed-copy.js';
import { shown } from '../system/home.js';
import { UserError } from '../system/user-error.js';
import { backupsOf } from './edits.js';
import { uninstallAll } from './installing.js';
import { definitionFile, isEdited, learntFile, recordFile, recordOf, saveRecord, storedNames } from './store.js';

export interface RemoveTask {
  /** The default is every shell that the program was added for. */
  readonly shell: ShellName | undefined;
  readonly dryRun: boolean;
  readonly force: boolean;
  readonly say: (line: string) => void;
}

/** Removes the definition and its copies, but not edits that the user has not given up. */
function removeDefinition(name: string, hasEdits: boolean, { dryRun, force, say }: RemoveTask): void {
  const definition = definitionFile(name);
  for (const file of [definition, ...backupsOf(name)].filter((it) => existsSync(it))) {
    if ((hasEdits || file !== definition) && !force) {
      say(`${shown(file)} has been edited, so it stays. To delete it, run: tabrule remove ${name} --force`);
      continue;
    }
    if (!dryRun) rmSync(file);
    say(`${dryRun ? 'Would remove' : 'Removed'} ${shown(file)}`);
  }
  if (dryRun) return;
  removeParsedCopy(definition);
  // While edits stay, a later `add` needs the copy to tell them from what was learnt.
  if (!existsSync(definition)) rmSync(learntFile(name), { force: true });
}

export async function remove(name: string, task: RemoveTask): Promise<void> {
  const { shell: only, dryRun, say } = task;
  const added = recordOf(name);
  if (added instanceof UserError) throw added;
  if (!added) {
    if (!storedNames('.yaml').includes(name) && !backupsOf(name).length)
      throw new UserError(`${JSON.stringify(name)} has not been added. See: tabrule list`);
    // An earlier `remove` has kept the user's edits.
    removeDefinition(name, true, task);
    return;
  }
  const left = added.shells.filter((shell) => only !== undefined && shell !== only);
  await uninstallAll(name, { shells: added.shells.filter((it) => !left.includes(it)), dryRun, say });
  if (!left.length) removeDefinition(name, isEdited(name, added), task);
  if (dryRun) return;

  if (left.length) saveRecord({ ...added, shells: left });
  else rmSync(recordFile(name));
}
