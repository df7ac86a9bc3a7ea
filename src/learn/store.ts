// Keeps what `tabrule add` has learnt: for each program a definition, which is the user's to edit, a copy of it as it
// was learnt, and a record.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { identityOf } from '../release/identity.js';
import { SHELL_NAMES, type ShellName } from '../shells/index.js';
import { xdg } from '../shells/rc-files.js';
import { findCommand } from '../system/find-command.js';
import { shown } from '../system/home.js';
import { UserError } from '../system/user-error.js';
import { writeAtomically } from '../system/write-atomically.js';

const FORMAT = 1;

/**
 * When a program may be started outside a sandbox that works: `always` after `--no-sandbox`, and `ifNoHelp` if it was
 * last learnt outside for another reason.
 */
export type Outside = 'never' | 'ifNoHelp' | 'always';

export interface Added {
  readonly name: string;
  /** The file that was started. */
  readonly command: string;
  /** The files of the version that was learnt, each with its size and time. */
  readonly versions: Readonly<Record<string, string>>;
  /** If the command may be a shim: a digest of its first start, and where that took place. */
  readonly shim?: { readonly digest: string; readonly isSandboxed: boolean } | undefined;
  /** It was added with `--ask-commands`. */
  readonly askCommands?: boolean | undefined;
  readonly outside: Outside;
  /** Of the definition as it was learnt, to tell whether it has been edited. */
  readonly digest: string;
  readonly shells: readonly ShellName[];
}

export function storeFolder(): string {
  return join(xdg('XDG_DATA_HOME', '.local/share'), 'tabrule', 'learnt');
}

export const definitionFile = (name: string): string => join(storeFolder(), `${name}.yaml`);
export const learntFile = (name: string): string => `${definitionFile(name)}.learnt`;
export const recordFile = (name: string): string => join(storeFolder(), `${name}.json`);
export const digestOf = (text: string | Buffer): string => createHash('sha256').update(text).digest('hex');

export const storedFiles = (): string[] => (existsSync(storeFolder()) ? readdirSync(storeFolder()) : []);

/** The names of the programs that have a file with this ending. */
export function storedNames(ending: '.json' | '.yaml'): string[] {
  return storedFiles()
    .flatMap((name) => (name.endsWith(ending) ? name.slice(0, -ending.length) : []))
    .sort();
}

export const addedNames = (): string[] => storedNames('.json');

/** A record as any release has written it. */
interface Stored extends Omit<Added, 'outside'> {
  readonly format: unknown;
  readonly outside?: Outside;
  readonly made?: readonly string[];
}

function outsideIn({ outside, shim, made }: Stored): Outside {
  // Only a release that had no sandbox listed the folders that it made.
  return outside ?? (shim?.isSandboxed === false || made?.length ? 'ifNoHelp' : 'never');
}

function isRecordOf(name: string, { versions, shells, ...rest }: Stored): boolean {
  const texts: unknown[] = [rest.command, rest.digest, ...Object.values(versions)];
  const areShells = shells.every((shell) => SHELL_NAMES.includes(shell));
  return rest.name === name && areShells && texts.every((it) => typeof it === 'string');
}

/** Gives an error for a record that cannot be read, so that the caller can go on with the other programs. */
export function recordOf(name: string): Added | UserError | undefined {
  if (!addedNames().includes(name)) return undefined;
  try {
    const stored = JSON.parse(readFileSync(recordFile(name), 'utf8')) as Stored;
    if (stored.format === FORMAT && isRecordOf(name, stored)) return { ...stored, outside: outsideIn(stored) };
  } catch {
    // The message below covers this too.
  }
  const wayOut = `Delete it, and run: tabrule add ${name} --force`;
  return new UserError(`${shown(recordFile(name))} is damaged, or a later tabrule wrote it. ${wayOut}`);
}

export function saveRecord(added: Added): void {
  // The format has a list of folders, which earlier releases expect.
  writeAtomically(recordFile(added.name), `${JSON.stringify({ format: FORMAT, ...added, made: [] }, undefined, 2)}\n`);
}

/** Whether the definition holds anything that tabrule did not write. */
export function isEdited(name: string, added: Added | undefined): boolean {
  return existsSync(definitionFile(name)) && digestOf(readFileSync(definitionFile(name))) !== added?.digest;
}

/** Whether it holds edits that cannot be told from what was learnt, since there is no copy of that. */
export function isFrozen(name: string, added: Added | undefined): boolean {
  return isEdited(name, added) && !existsSync(learntFile(name));
}

/** The command that learns a program again. */
export function remedyFor(added: Added): string {
  return isFrozen(added.name, added) ? `tabrule add ${added.name} --force` : 'tabrule add';
}

/** The file that the name leads to today. */
export function commandOf({ name, command }: Added): string | undefined {
  return findCommand(name) ?? findCommand(command);
}

export type State = 'current' | 'changed' | 'missing';

/** As far as the program's files can tell. */
export function stateOfFiles(added: Added): State {
  const command = commandOf(added);
  if (command === undefined) return 'missing';
  const isSame = Object.entries(added.versions).every(([file, identity]) => identityOf(file) === identity);
  return isSame && realpathSync(command) in added.versions ? 'current' : 'changed';
}
