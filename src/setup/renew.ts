// Decides whether an installed script is to be written again. docs/protocol.md has the exchange.
import { dirname, join } from 'node:path';
import type { Program } from '../callback/program.js';
import type { Request } from '../callback/request.js';
import { formatOf } from '../callback/script-format.js';
import { hasSameTable } from '../callback/trust.js';
import { currentRelease, type Release } from '../release/current.js';
import { builtin } from '../system/builtins.js';
import { findCommand } from '../system/find-command.js';
import { isHomeForeign } from '../system/home.js';
import { SCRIPT_FORMAT } from '../system/script-call.js';
import { type Installation, installationIn, nameIn } from './installation.js';

const fs = builtin('node:fs');

/** The shell goes on with what it has. */
const NO_CHANGE: readonly string[] = [];
/** The shell reads the file again. */
const RELOAD: readonly string[] = ['reload'];

function mayRewrite(script: string): boolean {
  try {
    for (const path of [script, dirname(fs.realpathSync(script))]) fs.accessSync(path, fs.constants.W_OK);
    // root may write anything, but should not overrule the file's owner.
    return (fs.statSync(script).mode & 0o200) !== 0 && !isHomeForeign();
  } catch {
    return false;
  }
}

function isInProject(file: string, folder = process.cwd()): boolean {
  if (file.startsWith(join(folder, 'node_modules/'))) return true;
  return dirname(folder) !== folder && isInProject(file, dirname(folder));
}

/** Whether this process is the command on PATH. A project's copy is not, even if a shim or PATH itself leads to it. */
function isOnPath({ name, file }: Program, { files: [main = ''] }: Release, saved: Installation): boolean {
  if (file !== undefined) return true;
  const command = findCommand(name);
  if (command === undefined) return false;
  if (main === saved.main) return true;
  const target = fs.realpathSync(command);
  const isOtherCopy = /\.[cm]?[jt]s$/.test(target) && target !== main;
  return !isOtherCopy && !dirname(command).endsWith('/node_modules/.bin') && !isInProject(main);
}

/** Where the script is, and the release that it was made from when the shell read it. */
function loadedScript({ flags }: Request): { file: string; releaseId: string | undefined } {
  const [, releaseId, file = ''] = /^(\w+) (.+)$/s.exec(flags.get('installed') ?? '') ?? [];
  return { file, releaseId };
}

/** A learnt program's upgrade leaves the script in doubt, so that each new shell asks once and can tell the user. */
function mustStayInDoubt(program: Program, request: Request): boolean {
  if (!program.original?.isOutdated) return false;
  return hasSameTable(request, program) && formatOf(request).version === SCRIPT_FORMAT;
}

/**
 * The blocks that tell a shell what to do about its installed script. Three releases are compared: the one that the
 * shell has `loaded`, the one `saved` in the script's file, and the `current` one, which is running.
 */
export async function renewalBlocks(running: Program, request: Request): Promise<readonly string[]> {
  if (mustStayInDoubt(running, request)) return NO_CHANGE;

  const loaded = loadedScript(request);
  const text = fs.readFileSync(loaded.file, 'utf8');
  const saved = installationIn(text);
  const name = nameIn(text);
  // A file of tabrule's with no such record is a loader, which has taken the script's place.
  if (!saved) return name === undefined ? NO_CHANGE : RELOAD;

  const program = { ...running, name: name ?? running.name };
  const current = currentRelease(program, saved.modules);
  const hasFileChanged = saved.id !== loaded.releaseId;
  if (saved.id === current.id) return hasFileChanged ? RELOAD : NO_CHANGE;

  // Two copies with the same commands must not take turns at writing the script.
  const hasOtherCopyWritten = hasFileChanged && saved.main !== current.files[0];
  if (hasOtherCopyWritten && hasSameTable(request, program)) return NO_CHANGE;
  if (!mayRewrite(loaded.file) || !isOnPath(program, current, saved)) return NO_CHANGE;

  // Writing takes longer than a TAB may, so the shell asks for it in a call of its own.
  if (!request.flags.has('renew')) return [`renew ${current.id}`];
  const { rewrite } = await import('./rewrite.js');
  return (await rewrite(program, request, loaded.file, saved)) ? RELOAD : NO_CHANGE;
}
