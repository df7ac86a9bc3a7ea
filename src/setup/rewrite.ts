// Writes an installed script again, at a TAB.
import { existsSync } from 'node:fs';
import { basename, dirname, parse } from 'node:path';
import type { Program } from '../callback/program.js';
import { type Request, environmentFor } from '../callback/request.js';
import { currentRelease } from '../release/current.js';
import { type ShellName, shells } from '../shells/index.js';
import type { ShellTools } from '../shells/shell.js';
import { findCommand } from '../system/find-command.js';
import { inHome } from '../system/home.js';
import { runApart } from '../system/run-apart.js';
import { writeAtomically } from '../system/write-atomically.js';
import { answeringCommand, callArguments } from './advice.js';
import type { Installation } from './installation.js';
import { installedScriptFor } from './installed-script.js';

const SECONDS = 20;

/** The script serves every folder, so it is written by a process that was started in none of the user's. */
async function rewriteFromRoot(program: Program, request: Request): Promise<boolean> {
  const file = findCommand(answeringCommand(program));
  if (file === undefined) return false;
  const env = { ...process.env, ...environmentFor(request), PWD: '/' };
  const { stdout } = await runApart(file, [...callArguments(program), '--from-root=1'], {
    env,
    seconds: SECONDS,
    cwd: '/',
  });
  return stdout.includes('\nreload\n');
}

/**
 * Up to format 3, the script itself stood in the shell's folder. Gives its new place, and the loader that is to take
 * the old one. A TAB's variables may be for one project alone, so this is the place in which every loader looks last.
 */
function moveFor(script: string, name: string, { setup }: ShellTools): { to: string; loader: string } | undefined {
  if (!setup.loader || basename(dirname(dirname(script))) === 'tabrule') return undefined;
  const { script: to, loaders = [], rcFile } = setup.places(name, { dataHome: '' }, {});
  const isUsersHome = loaders.some(({ file }) => file === script) || existsSync(rcFile);
  return isUsersHome && inHome(script) !== undefined ? { to, loader: setup.loader(name) } : undefined;
}

/** Does so if the release is still the one that the shell was told of, and says whether it has. */
export async function rewrite(
  program: Program,
  request: Request,
  script: string,
  saved: Installation,
): Promise<boolean> {
  const { flags } = request;
  // A wrapper may start the program in a folder of its own, whatever it is asked.
  const isInRoot = process.cwd() === parse(process.cwd()).root || flags.has('from-root');
  if (!isInRoot) return rewriteFromRoot(program, request);
  const shell = await shells[flags.get('shell') as ShellName].tools();
  const { text, release } = await installedScriptFor(shell, program, saved);
  // Printing takes time, in which a build may have gone on, or the script may have been uninstalled.
  if (currentRelease(program, saved.modules).id !== flags.get('renew') || !existsSync(script)) return false;
  const move = moveFor(script, program.name, shell);
  writeAtomically(move?.to ?? script, text, release.time);
  if (move) writeAtomically(script, move.loader);
  return true;
}
