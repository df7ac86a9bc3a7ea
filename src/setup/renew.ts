// Keeps an installed script current. docs/protocol.md has the exchange.
import { dirname, join } from 'node:path';
import type { Program } from '../callback/program.js';
import { hasSameTable } from '../callback/protocol.js';
import type { Request } from '../callback/request.js';
import { type ShellName, shells } from '../shells/index.js';
import { currentRelease, type Installation, installationIn, type Release } from '../shells/installation.js';
import { builtin } from '../system/builtins.js';
import { findCommand } from '../system/find-command.js';

const fs = builtin('node:fs');

function isWritable(script: string): boolean {
  try {
    for (const path of [script, dirname(fs.realpathSync(script))]) fs.accessSync(path, fs.constants.W_OK);
    // root may write anything, but should not overrule the file's owner.
    return (fs.statSync(script).mode & 0o200) !== 0;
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

/** The blocks that tell a shell what to do about its installed script. None if it must go on with what it has. */
export async function renewalBlocks(program: Program, request: Request): Promise<string[]> {
  const { flags } = request;
  const [, loaded, script = ''] = /^(\w+) (.+)$/s.exec(flags.get('installed') ?? '') ?? [];
  const release = currentRelease(program);
  if (loaded === release.id) return [];
  // A learnt program's upgrade leaves the script in doubt, so that each new shell asks once and can tell the user.
  if (program.original?.isOutdated && hasSameTable(request, program)) return [];
  const saved = installationIn(fs.readFileSync(script, 'utf8'));
  if (saved?.id === release.id) return ['reload'];
  if (!saved || !isWritable(script) || !isOnPath(program, release, saved)) return [];
  if (!flags.has('renew')) return [`renew ${release.id}`];
  // A definition that differs from one start to the next would be written again at every TAB.
  if (flags.get('renew') !== release.id) return [];

  const { scriptFor } = await import('../shells/script.js');
  const { writeAtomically } = await import('../system/write-atomically.js');
  const text = await scriptFor(await shells[flags.get('shell') as ShellName].tools(), program, saved, release);
  // Printing takes time, in which the script may have been uninstalled.
  if (!fs.existsSync(script)) return [];
  writeAtomically(script, text, release.time);
  return ['reload'];
}
