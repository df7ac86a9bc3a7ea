// `tabrule remove`: undoes all that `add` did.
import { rmSync } from 'node:fs';
import type { ShellName } from '../shells/index.js';
import { shown } from '../system/home.js';
import { UserError } from '../system/user-error.js';
import { uninstallAll } from './installing.js';
import { definitionFile, isEdited, recordFile, recordOf, saveRecord, storedNames } from './store.js';

export interface RemoveTask {
  /** The default is every shell that the program was added for. */
  readonly shell: ShellName | undefined;
  readonly dryRun: boolean;
  readonly force: boolean;
  readonly say: (line: string) => void;
}

/** Removes the definition, unless it holds edits that the user has not given up. */
function removeDefinition(name: string, hasEdits: boolean, { dryRun, force, say }: RemoveTask): void {
  const file = definitionFile(name);
  if (hasEdits && !force) {
    say(`${shown(file)} has been edited, so it stays. To delete it, run: tabrule remove ${name} --force`);
    return;
  }
  if (!dryRun) rmSync(file, { force: true });
  say(`${dryRun ? 'Would remove' : 'Removed'} ${shown(file)}`);
}

export async function remove(name: string, task: RemoveTask): Promise<void> {
  const { shell: only, dryRun, say } = task;
  const added = recordOf(name);
  if (added instanceof UserError) throw added;
  if (!added) {
    if (!storedNames('.yaml').includes(name))
      throw new UserError(`${JSON.stringify(name)} has not been added. See: tabrule list`);
    // An earlier `remove` has kept it.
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
