import { builtin } from '../system/builtins.js';
import { findCommand } from '../system/find-command.js';
import { realPath } from '../system/real-path.js';
import { SCRIPT_FORMAT } from '../system/script-call.js';
import { releaseFiles, type Whereabouts } from './files.js';
import { changeTimeOf, releaseIdOf } from './identity.js';

/** One copy of a program, as it is now. */
export interface Release {
  /** Changes with any of its files. A program's commands do not count, since they may differ from folder to folder. */
  readonly id: string;
  /** The main one first. */
  readonly files: readonly string[];
  /** Its other modules, which a build may change alone. */
  readonly modules: readonly string[];
  /** The file on PATH, if that chooses a release as it runs. */
  readonly shim: string | undefined;
  /** Arguments of `find` that hold for these files, and for none that has replaced one. */
  readonly tests: readonly string[];
  /** When a file of it last changed, in milliseconds. A script is trusted only if it is newer. */
  readonly changed: number;
  /** The time for its script: one before the script is written, so that a change meanwhile is noticed. */
  readonly time: number;
}

interface Released extends Whereabouts {
  readonly name: string;
  readonly fingerprint?: (() => string) | undefined;
}

export function currentRelease(program: Released, modules: readonly string[] = []): Release {
  const command = findCommand(program.name);
  const files = releaseFiles(program, command);
  const all = [...files, ...modules];
  const stats = all.flatMap((file) => builtin('node:fs').statSync(file, { bigint: true, throwIfNoEntry: false }) ?? []);
  const changed = Math.floor(Math.max(...all.map(changeTimeOf))) + 1;
  return {
    // A Fig spec may load other files.
    id: releaseIdOf(all, TABRULE_VERSION, SCRIPT_FORMAT, program.file !== undefined && program.fingerprint?.()),
    files,
    modules,
    shim: command !== undefined && realPath(command) === files[0] ? undefined : command,
    tests: stats.flatMap(({ ino, size }) => ['-o', '-inum', String(ino), '-size', `${size}c`]).slice(1),
    changed,
    time: Math.max(Date.now(), changed),
  };
}
