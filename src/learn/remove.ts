// `tabrule remove`: undoes all that `add` did.
import { readdirSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { programOf } from '../program/program.js';
import { dispatcher } from '../rules/dispatcher.js';
import { uninstall } from '../setup/install.js';
import { type ShellName, shells } from '../shells/index.js';
import { shown } from '../system/home.js';
import { UserError } from '../system/user-error.js';
import { watchShellFolders } from './made-folders.js';
import { definitionFile, isEdited, recordFile, recordOf, saveRecord } from './store.js';

export interface RemoveTask {
  /** The default is every shell that the program was added for. */
  readonly shell: ShellName | undefined;
  readonly dryRun: boolean;
  readonly force: boolean;
  readonly say: (line: string) => void;
}

export async function remove(name: string, { shell: only, dryRun, force, say }: RemoveTask): Promise<void> {
  const added = recordOf(name);
  if (!added) throw new UserError(`${JSON.stringify(name)} has not been added. See: tabrule list`);
  const madeByShells = watchShellFolders();
  // Uninstalling needs only the name, so a definition that no longer loads is no obstacle.
  const program = programOf(dispatcher().root, name, {});
  const left = added.shells.filter((shell) => only !== undefined && shell !== only);
  for (const shell of added.shells.filter((it) => !left.includes(it))) {
    await uninstall({ program, shell: await shells[shell].tools(), dryRun, choices: {}, say });
  }
  const file = definitionFile(name);
  const stays = left.length > 0 || (isEdited(name, added) && !force);
  if (!stays) say(`${dryRun ? 'Would remove' : 'Removed'} ${shown(file)}`);
  else if (!left.length)
    say(`${shown(file)} has been edited, so it stays. Delete it yourself if you have no use for it.`);
  if (dryRun) return;

  if (!stays) rmSync(file, { force: true });
  if (left.length) saveRecord({ ...added, shells: left });
  else rmSync(recordFile(name));
  for (const folder of [...added.made, ...madeByShells()].sort((a, b) => b.length - a.length)) {
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() && !readdirSync(folder).length) rmdirSync(folder);
  }
}
