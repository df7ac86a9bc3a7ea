// Tells one version of a program from another: by its files, and behind a shim by what it shows.
import { closeSync, openSync, readSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { identityOf } from '../release/identity.js';
import { pathsInStarts } from '../release/wrapper.js';
import { isExecutable } from '../system/find-command.js';
import { type FirstStart, firstStart, screenIn } from './first-start.js';
import { hasWords, readScreen } from './help/screen.js';
import { isManaged } from './managers.js';
import { Scratch } from './scratch.js';
import { type Added, commandOf, digestOf, type State, stateOfFiles } from './store.js';

export type Version = Pick<Added, 'versions' | 'shim'>;

/** Any expansion may be the script's own folder. A wrong guess only has one more file watched. */
const ANY_FOLDER = /^[^/]*\$[^/]*(?=\/)/;

function isScript(file: string): boolean {
  const start = Buffer.alloc(2);
  try {
    const descriptor = openSync(file, 'r');
    readSync(descriptor, start);
    closeSync(descriptor);
    return start.toString() === '#!';
  } catch {
    return false;
  }
}

/** The programs to which a wrapper hands its arguments. */
function wrappedBy(file: string): string[] {
  return pathsInStarts(file, ANY_FOLDER).flat().filter(isExecutable);
}

/** Whether the command can come to run another version while its files stay as they are. */
function mayBeShim(file: string, { started }: FirstStart): boolean {
  const real = realpathSync(file);
  if (started?.main === real && started.manifest) return real.includes('/corepack/');
  return isScript(real) || isManaged(file) || basename(real) !== basename(file);
}

/** A digest of the first start, without what may differ from one start to the next, such as a time or a folder. */
function digestOfStart(name: string, { started, report, help }: FirstStart): string {
  const { text, options, commands } = readScreen(help ? screenIn(help) : '', [name], () => undefined);
  const names = [...options, ...commands].map((it) => it.names);
  const parser = JSON.stringify(report?.data ?? {}, ['name', 'options', 'commands']);
  return digestOf(JSON.stringify([started?.main, parser, names, text.match(/(?<![\d.])\d+\.\d+\.\d+/)]));
}

export function versionFrom(
  { name, file }: { readonly name: string; readonly file: string },
  first: FirstStart,
  isSandboxed: boolean,
): Version {
  const files = [realpathSync(file), first.started?.main, first.started?.manifest, ...wrappedBy(realpathSync(file))];
  return {
    versions: Object.fromEntries(files.filter((it) => it !== undefined).map((it) => [it, identityOf(it)])),
    shim: mayBeShim(file, first) ? { digest: digestOfStart(name, first), isSandboxed } : undefined,
  };
}

function showsHelp(name: string, { report, help }: FirstStart): boolean {
  return report !== undefined || hasWords(readScreen(help ? screenIn(help) : '', [name], () => undefined));
}

function startOnce(command: string, scratch: Scratch): Promise<FirstStart> {
  return firstStart(command, scratch).finally(scratch.remove);
}

/** Starts a shim with `--help` if its files show no change. It leaves the sandbox only if it was learnt outside. */
export async function stateOf(added: Added): Promise<State> {
  const { name, shim, outside } = added;
  const [state, command] = [stateOfFiles(added), commandOf(added)];
  if (state !== 'current' || !shim || command === undefined) return state;
  const isSame = (first: FirstStart): boolean => digestOfStart(name, first) === shim.digest;
  const sandboxed = outside === 'always' ? undefined : await Scratch.sandboxed(command);
  if (sandboxed instanceof Scratch) {
    const first = await startOnce(command, sandboxed);
    if (isSame(first)) return state;
    if (outside === 'never' || showsHelp(name, first)) return 'changed';
  }
  return outside === 'never' || isSame(await startOnce(command, new Scratch(command))) ? state : 'changed';
}
