import { lstatSync, rmSync } from 'node:fs';
import { shown } from '../system/home.js';
import { change, contentOf, foreignFiles, installedScripts, type Job, rcFilesOf, removeAll, tidy } from './files.js';
import { placesFor } from './probe.js';
import { RcBlock } from './rc-block.js';

/** Says whether there was one. */
function removeBlock(job: Job, file: string): boolean {
  const { name } = job.program;
  const content = contentOf(file, 'latin1');
  const restored = new RcBlock(name, shown(file)).removedFrom(content);
  if (restored === content) return false;
  // A file that `install` made, and that has since moved behind a link, is the user's.
  const rest = restored ?? (lstatSync(file).isSymbolicLink() ? '' : undefined);
  const wayOut = `Remove the lines marked "tabrule: ${name}" by hand.`;
  change(job, 'remove the block from', file, rest === undefined ? undefined : Buffer.from(rest, 'latin1'), wayOut);
  return true;
}

export async function uninstall(job: Job): Promise<void> {
  const { program, shell, dryRun, say } = job;
  const places = (await placesFor(shell, program.name))();
  const hadBlock = rcFilesOf(places).filter((file) => removeBlock(job, file)).length > 0;
  if (places.cache && !dryRun && !contentOf(places.rcFile, 'latin1')?.includes('# >>> tabrule: '))
    rmSync(places.cache, { force: true });
  const scripts = installedScripts(program.name, places);
  for (const file of foreignFiles(program.name, places)) say(`${shown(file)} was not written by tabrule, so it stays.`);
  removeAll(job, scripts, places);
  if (!dryRun) tidy(places);
  if (!hadBlock && !scripts.length) say(`Not installed for ${shell.name}. Nothing changed.`);
}
