import { readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import type { Program } from '../callback/program.js';
import { type Choices, installationIn } from '../shells/installation.js';
import { installedScriptFor, isScriptOf, servesRunners } from '../shells/script.js';
import type { Places, ShellTools } from '../shells/shell.js';
import { shown } from '../system/home.js';
import { causeOf, UserError } from '../system/user-error.js';
import { removeDrafts, targetOf, writeAtomically } from '../system/write-atomically.js';
import { evalLines } from './advice.js';
import { canRun, neededCommands, NO_BIN_FOLDER, notInstalled, notOnPath, type Problem } from './on-path.js';
import { placesFor, probeCompletion, shellBinary } from './probe.js';
import { RcBlock } from './rc-block.js';
import { isPlugAndPlay, isUnderRunner, projectCopy, RUNNER_NAMES } from './runner.js';

export interface Job {
  readonly program: Program;
  readonly shell: ShellTools;
  readonly dryRun: boolean;
  readonly choices: Choices;
  readonly say: (line: string) => void;
}

function contentOf(file: string, encoding: BufferEncoding): string | undefined {
  try {
    return readFileSync(file, encoding);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw new UserError(`cannot read ${shown(file)}: ${causeOf(error)}`, { cause: error });
  }
}

/** Gives a file new content, or none. `wayOut` ends the message if that fails. */
function change(job: Job, what: string, file: string, content: string | Buffer | undefined, wayOut: string): void {
  try {
    if (job.dryRun) job.say(`Would ${what} ${shown(file)}`);
    else if (content === undefined) rmSync(targetOf(file));
    else writeAtomically(file, content);
  } catch (error) {
    throw new UserError(`cannot ${what} ${shown(file)}: ${causeOf(error)}.\n${wayOut}`, { cause: error });
  }
  if (!job.dryRun)
    job.say(
      `${what
        .replace(/^write/, 'Wrote')
        .replace(/^add/, 'Added')
        .replace(/^remove/, 'Removed')} ${shown(file)}`,
    );
}

function tidy({ script, elsewhere, rcFile }: Places): void {
  for (const file of [script, ...elsewhere, rcFile]) removeDrafts(file);
}

function ownFiles({ script, loaders = [] }: Places): string[] {
  return [script, ...loaders.map(({ file }) => file)];
}

/** The files that stand where `install` would write, and that tabrule did not write. */
function foreignFiles(name: string, places: Places): string[] {
  return ownFiles(places).filter((file) => {
    const text = contentOf(file, 'utf8');
    return text !== undefined && !isScriptOf(name, text);
  });
}

function removeAll(job: Job, files: readonly string[], { dumps = [] }: Places): void {
  for (const file of files) change(job, 'remove', file, undefined, 'Remove it by hand.');
  if (job.dryRun || !files.length) return;
  for (const dump of dumps) {
    if (contentOf(dump, 'latin1')?.includes(`'_${job.program.name}'`)) rmSync(dump, { force: true });
  }
}

function byHand(places: Places, lines: string): string {
  return `Add this to ${shown(places.rcFile)} by hand:\n\n${lines}`;
}

/** A script trusts no file that has changed since its own time. */
function date(script: string, time: number): void {
  try {
    utimesSync(script, time / 1000, time / 1000);
  } catch {
    // A script that is read-only, and had nothing to change, keeps its time.
  }
}

async function needsRcBlock({ program, shell, dryRun }: Job, places: Places): Promise<boolean> {
  if (places.loadsByItself !== 'perhaps') return places.loadsByItself === 'no';
  return !dryRun && (await probeCompletion(shell, program.name)).ours === undefined;
}

/** The commands that a new shell will not find. Its rc file may add to PATH, so a miss is put to the shell. */
async function missingCommands({ program, shell, dryRun }: Job): Promise<string[]> {
  const missing = neededCommands(program).filter((command) => !canRun(command, program, {}));
  if (!missing.length || dryRun) return missing;
  const facts = await probeCompletion(shell, program.name);
  return missing.filter((command) => !canRun(command, program, facts));
}

/** What keeps an installed script from working. */
async function obstaclesTo(job: Job, runners: boolean): Promise<Problem[]> {
  const { program, shell } = job;
  if (!shellBinary(shell)) return [notInstalled(shell)];
  const missing = await missingCommands(job);
  const isServed = (command: string): boolean =>
    runners && command === program.name && projectCopy(command) !== undefined;
  const problems = missing.filter((command) => !isServed(command)).map((command) => notOnPath(command, program, shell));
  return runners && !missing.includes(program.name) && isPlugAndPlay() ? [...problems, NO_BIN_FOLDER] : problems;
}

/** Under a runner, that is how the user starts the program. An earlier choice of it stands. */
function wantsRunners({ program, shell, choices: { runners }, say }: Job, installed: readonly string[]): boolean {
  if (runners !== undefined) return runners;
  if (installed.some((file) => servesRunners(contentOf(file, 'utf8') ?? ''))) return true;
  if (!shell.script.runners || !isUnderRunner() || !projectCopy(program.name)) return false;
  say(
    `A package runner started this, so --runners is on: TAB will run the ${program.name} of the project that you are in.`,
  );
  return true;
}

export async function install(job: Job): Promise<void> {
  const { program, shell, dryRun, say } = job;
  const placesWith = await placesFor(shell, program.name);
  const installed = installedScripts(program.name, placesWith());
  const runners = wantsRunners(job, installed);
  const [earlier] = installed.flatMap((file) => installationIn(contentOf(file, 'utf8') ?? '') ?? []);
  const choices = {
    runners,
    aliases: job.choices.aliases ?? earlier?.aliases,
    descriptions: job.choices.descriptions ?? earlier?.descriptions,
  };
  const places = placesWith(choices);
  const { script, loaders = [], rcFile, rcLines } = places;
  const manual = byHand(places, evalLines(program, shell, runners));
  const { text, release } = await installedScriptFor(shell, program, choices);
  const [foreign] = foreignFiles(program.name, places);
  if (foreign !== undefined) {
    throw new UserError(
      `${shown(foreign)} was not written by tabrule, so it stays. Move it away and try again.\nOr: ${manual}`,
    );
  }
  const block = new RcBlock(program.name, shown(rcFile));
  const rc = rcLines === undefined ? undefined : contentOf(rcFile, 'latin1');
  const hasBlock = block.isIn(rc);

  let changed = contentOf(script, 'utf8') !== text;
  if (changed) change(job, 'write', script, text, manual);
  if (!dryRun && (changed || statSync(script).mtimeMs < release.changed - 1)) date(script, release.time);
  for (const { file, code } of loaders.filter((it) => contentOf(it.file, 'utf8') !== it.code)) {
    change(job, 'write', file, code, manual);
    changed = true;
  }
  if (rcLines !== undefined && (hasBlock || (await needsRcBlock(job, places)))) {
    const updated = block.addedTo(rc, rcLines);
    if (updated !== rc) change(job, 'add a block to', rcFile, Buffer.from(updated, 'latin1'), byHand(places, rcLines));
    changed ||= updated !== rc;
  }
  // An earlier install, with other choices, may have used other files.
  const isLeftOver = (file: string): boolean =>
    ownFiles(placesWith({ runners: true })).includes(file) || servesRunners(contentOf(file, 'utf8') ?? '') !== runners;
  const leftOver = installed.filter((file) => !ownFiles(places).includes(file) && isLeftOver(file));
  removeAll(job, leftOver, places);
  changed ||= leftOver.length > 0;
  if (!dryRun) tidy(places);
  const obstacles = await obstaclesTo(job, runners);
  if (!changed) say(`Already installed in ${shown(script)}. Nothing changed.`);
  for (const { text: problem, fix } of obstacles) say(`TAB cannot work yet. ${problem}.\nFix: ${fix}`);
  if (dryRun) return;
  const open = `Open a new ${shell.title ?? shell.name}`;
  if (obstacles.length) say(`${open} once that is done.`);
  else if (changed) say(`${open}, and TAB will complete ${program.name}${runners ? ` behind ${RUNNER_NAMES}` : ''}.`);
}

/** The files that hold a script of the program, or a loader. */
export function installedScripts(name: string, { script, elsewhere }: Places): string[] {
  return [...new Set([script, ...elsewhere])].filter((file) => isScriptOf(name, contentOf(file, 'utf8') ?? ''));
}

export async function uninstall(job: Job): Promise<void> {
  const { program, shell, say } = job;
  const places = (await placesFor(shell, program.name))();
  const rc = places.rcLines === undefined ? undefined : contentOf(places.rcFile, 'latin1');
  const restored = new RcBlock(program.name, shown(places.rcFile)).removedFrom(rc);
  if (restored !== rc) {
    const content = restored === undefined ? undefined : Buffer.from(restored, 'latin1');
    change(
      job,
      'remove the block from',
      places.rcFile,
      content,
      `Remove the lines marked "tabrule: ${program.name}" by hand.`,
    );
  }
  if (places.cache && !job.dryRun && !restored?.includes('# >>> tabrule: ')) rmSync(places.cache, { force: true });
  const scripts = installedScripts(program.name, places);
  for (const file of foreignFiles(program.name, places)) say(`${shown(file)} was not written by tabrule, so it stays.`);
  removeAll(job, scripts, places);
  if (!job.dryRun) tidy(places);
  if (restored === rc && !scripts.length) say(`Not installed for ${shell.name}. Nothing changed.`);
}
