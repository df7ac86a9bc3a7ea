import { rmSync } from 'node:fs';
import { shown } from '../system/home.js';
import { contentOf, foreignFiles, installedScripts, type Job, rcFilesOf, removeAll, tidy } from './files.js';
import { placesFor } from './probe.js';
import { unshare } from './shared-block.js';

export async function uninstall(job: Job): Promise<void> {
  const { program, shell, dryRun, loading, say } = job;
  const { name } = program;
  const places = (await placesFor(shell, name))();
  const wasListed = unshare(job, places);
  const reasonToSpare = loading.reasonToSpare?.(job, places);
  if (reasonToSpare !== undefined) {
    say(reasonToSpare);
    return;
  }
  const hadBlock = rcFilesOf(places).filter((file) => loading.removeFrom(job, file, places)).length > 0;
  if (places.cache && !dryRun && !contentOf(places.rcFile, 'latin1')?.includes('# >>> tabrule: '))
    rmSync(places.cache, { force: true });
  const scripts = installedScripts(name, places);
  for (const file of foreignFiles(name, places)) say(`${shown(file)} was not written by tabrule, so it stays.`);
  removeAll(job, scripts, places);
  if (!dryRun) tidy(places);
  if (!wasListed && !hadBlock && !scripts.length) say(`Not installed for ${shell.name}. Nothing changed.`);
}
