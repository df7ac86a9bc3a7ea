import { rmSync } from 'node:fs';
import { shown } from '../system/home.js';
import { removeBlock } from './blocks.js';
import {
  authorsScript,
  contentOf,
  foreignFiles,
  installedScripts,
  type Job,
  rcFilesOf,
  removeAll,
  tidy,
} from './files.js';
import { placesFor } from './probe.js';
import { removeUnedited, unshare } from './shared-block.js';

export async function uninstall(job: Job): Promise<void> {
  const { program, shell, dryRun, isAdded, say } = job;
  const { name } = program;
  const places = (await placesFor(shell, name))();
  const wasListed = unshare(job, places);
  const authors = isAdded ? authorsScript(name, places) : undefined;
  if (authors !== undefined) {
    say(`${shown(authors)} was not installed by tabrule add, so it stays.`);
    return;
  }
  const remove = (file: string): boolean =>
    isAdded ? removeUnedited(job, file, name, places.rcLines ?? '') : removeBlock(job, file, name);
  const hadBlock = rcFilesOf(places).filter(remove).length > 0;
  if (places.cache && !dryRun && !contentOf(places.rcFile, 'latin1')?.includes('# >>> tabrule: '))
    rmSync(places.cache, { force: true });
  const scripts = installedScripts(name, places);
  for (const file of foreignFiles(name, places)) say(`${shown(file)} was not written by tabrule, so it stays.`);
  removeAll(job, scripts, places);
  if (!dryRun) tidy(places);
  if (!wasListed && !hadBlock && !scripts.length) say(`Not installed for ${shell.name}. Nothing changed.`);
}
