import type { Program } from '../callback/program.js';
import { currentRelease, type Release } from '../release/current.js';
import { mainFile } from '../release/files.js';
import type { Choices } from '../shells/choices.js';
import { draftOf, isStampedForRunners } from '../shells/script.js';
import type { ShellTools } from '../shells/shell.js';
import { installationIn, installationLine } from './installation.js';
import { ownModules } from './own-modules.js';

/** The script to install. It names the files of this release, and starts with a stub. */
export async function installedScriptFor(
  shell: ShellTools,
  program: Program,
  { aliases = [], runners = false, descriptions = true }: Choices,
): Promise<{ text: string; release: Release }> {
  const choices = { aliases, runners, descriptions };
  const draft = await draftOf(shell, program, choices);
  // By now the table has loaded the modules that wait until their command is needed.
  const isWatched = program.file === undefined && shell.script.table !== undefined;
  const release = currentRelease(program, isWatched ? ownModules(mainFile()) : []);
  return { text: draft({ release, comment: installationLine(release, choices) }), release };
}

/** Whether a script, or its stamp as a shell reports it, serves package runners. */
export function servesRunners(text: string): boolean {
  return installationIn(text)?.runners ?? isStampedForRunners(text);
}
