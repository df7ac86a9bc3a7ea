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

function isWritable(script: string): boolean {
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

/** The blocks that tell a shell what to do about its installed script. None if it must go on with what it has. */
export async function renewalBlocks(own: Program, request: Request): Promise<string[]> {
  const { flags } = request;
  const [, loaded, script = ''] = /^(\w+) (.+)$/s.exec(flags.get('installed') ?? '') ?? [];
  // A learnt program's upgrade leaves the script in doubt, so that each new shell asks once and can tell the user.
  if (own.original?.isOutdated && hasSameTable(request, own) && formatOf(request).version === SCRIPT_FORMAT) return [];
  const text = fs.readFileSync(script, 'utf8');
  const [saved, name] = [installationIn(text), nameIn(text)];
  // A loader has taken the script's place.
  if (!saved) return name === undefined ? [] : ['reload'];
  const program = { ...own, name: name ?? own.name };
  const release = currentRelease(program, saved.modules);
  if (saved.id === release.id) return saved.id === loaded ? [] : ['reload'];
  // Another copy has written the script since this shell read it, and the two must not take turns at that.
  if (saved.id !== loaded && saved.main !== release.files[0] && hasSameTable(request, program)) return [];
  if (!isWritable(script) || !isOnPath(program, release, saved)) return [];
  if (!flags.has('renew')) return [`renew ${release.id}`];
  const { rewrite } = await import('./rewrite.js');
  return (await rewrite(program, request, script, saved)) ? ['reload'] : [];
}
