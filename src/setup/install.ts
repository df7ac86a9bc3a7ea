import { statSync, utimesSync } from 'node:fs';
import type { Facts, Places } from '../shells/shell.js';
import { shown } from '../system/home.js';
import { UserError } from '../system/user-error.js';
import { evalLines } from './advice.js';
import { byHand } from './blocks.js';
import { change, contentOf, foreignFiles, installedScripts, type Job, ownFiles, removeAll, tidy } from './files.js';
import { installationIn } from './installation.js';
import { installedScriptFor, servesRunners } from './installed-script.js';
import { makeLoad, notLoaded } from './loading.js';
import { canRun, neededCommands, NO_BIN_FOLDER, notInstalled, notOnPath, type Problem } from './on-path.js';
import { placesFor, shellBinary } from './probe.js';
import { isPlugAndPlay, isUnderRunner, projectCopy, RUNNER_NAMES } from './runner.js';

/** A script trusts no file that has changed since its own time. */
function date(script: string, time: number): void {
  try {
    utimesSync(script, time / 1000, time / 1000);
  } catch {
    // A script that is read-only, and had nothing to change, keeps its time.
  }
}

/** What keeps an installed script from working, by the facts that a new shell has reported. */
function obstaclesTo(job: Job, places: Places, facts: Facts, runners: boolean): Problem[] {
  const { program, shell, dryRun } = job;
  if (!shellBinary(shell)) return [notInstalled(shell)];
  const missing = neededCommands(program).filter((command) => !canRun(command, program, facts));
  const isServed = (command: string): boolean =>
    runners && command === program.name && projectCopy(command) !== undefined;
  const problems = missing.filter((command) => !isServed(command)).map((command) => notOnPath(command, program, shell));
  if (runners && !missing.includes(program.name) && isPlugAndPlay()) problems.push(NO_BIN_FOLDER);
  if (runners && facts.lacksRunners && missing.includes(program.name))
    problems.push({
      text: `${facts.lacksRunners} cannot complete behind a runner`,
      fix: 'use bash 4 or later, zsh or fish',
    });
  const canTell = !dryRun && !(shell.setup.needsCommand && missing.includes(program.name));
  return canTell ? [...problems, ...notLoaded(job, places, facts)] : problems;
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
  const { script, loaders = [] } = places;
  const manual = byHand(places.rcFile, evalLines(program, shell, runners));
  const { text, release } = await installedScriptFor(shell, program, choices);
  const [foreign] = foreignFiles(program.name, places);
  if (foreign !== undefined) {
    throw new UserError(
      `${shown(foreign)} was not written by tabrule, so it stays. Move it away and try again.\nOr: ${manual}`,
    );
  }

  let changed = contentOf(script, 'utf8') !== text;
  if (changed) change(job, 'write', script, text, manual);
  if (!dryRun && (changed || statSync(script).mtimeMs < release.changed - 1)) date(script, release.time);
  for (const { file, code } of loaders.filter((it) => contentOf(it.file, 'utf8') !== it.code)) {
    change(job, 'write', file, code, manual);
    changed = true;
  }
  // An earlier install, with other choices, may have used other files.
  const isLeftOver = (file: string): boolean =>
    ownFiles(placesWith({ runners: true })).includes(file) || servesRunners(contentOf(file, 'utf8') ?? '') !== runners;
  const leftOver = installed.filter((file) => !ownFiles(places).includes(file) && isLeftOver(file));
  removeAll(job, leftOver, places);
  const hasMoved = await job.loading.takeOver(job, (name) => placesWith({}, name));
  // A dry run has not written the block that it has just announced.
  const isAnnounced = dryRun && hasMoved && job.loading.addsAsItTakesOver;
  const { facts, hasAdded } = isAnnounced ? { facts: {}, hasAdded: false } : await makeLoad(job, places);
  changed ||= leftOver.length > 0 || hasMoved || hasAdded;
  if (!dryRun) tidy(places);
  const obstacles = obstaclesTo(job, places, facts, runners);
  if (!changed) say(`Already installed in ${shown(script)}. Nothing changed.`);
  for (const { text: problem, fix } of obstacles) say(`TAB cannot work yet. ${problem}.\nFix: ${fix}`);
  if (dryRun) return;
  const behind = runners && !facts.lacksRunners ? ` behind ${RUNNER_NAMES}` : '';
  const open = `Open a new ${shell.title ?? shell.name}`;
  if (obstacles.length) say(`${open} once that is done.`);
  else if (changed) say(`${open}, and TAB will complete ${program.name}${behind}.`);
}
