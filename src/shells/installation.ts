// What `install` records in a script, so that the script can tell when it is out of date and be written again.
import type { Program } from '../callback/program.js';
import { SCRIPT_FORMAT } from '../callback/protocol.js';
import { releaseFiles } from '../release/files.js';
import { builtin } from '../system/builtins.js';
import { findCommand } from '../system/find-command.js';
import { realPath } from '../system/real-path.js';

/** What the user chose for a script. */
export interface Choices {
  /** Other commands that complete the same way. */
  readonly aliases?: readonly string[] | undefined;
  /** Also complete a project's own copy behind npx and its kin. */
  readonly runners?: boolean | undefined;
  /** False to list words without their descriptions. */
  readonly descriptions?: boolean | undefined;
}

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

export interface Installation extends Choices {
  readonly id: string;
  readonly main: string | undefined;
  readonly modules?: readonly string[] | undefined;
}

const MARK = '# installed: ';

declare const TABRULE_VERSION: string;

export function currentRelease(program: Program, modules: readonly string[] = []): Release {
  const command = findCommand(program.name);
  const files = releaseFiles(program, command);
  const stats = [...files, ...modules].flatMap(
    (file) => builtin('node:fs').statSync(file, { bigint: true, throwIfNoEntry: false }) ?? [],
  );
  const facts = [
    [TABRULE_VERSION, SCRIPT_FORMAT],
    // A Fig spec may load other files.
    program.file !== undefined && program.fingerprint?.(),
    files,
    stats.map(({ ino, size, ctimeNs }) => [ino, size, ctimeNs].join()),
  ];
  const changed = Math.max(...stats.map(({ ctimeMs }) => Number(ctimeMs) + 1));
  return {
    id: builtin('node:crypto').createHash('sha256').update(JSON.stringify(facts)).digest('hex').slice(0, 16),
    files,
    modules,
    shim: command !== undefined && realPath(command) === files[0] ? undefined : command,
    tests: stats.flatMap(({ ino, size }) => ['-o', '-inum', String(ino), '-size', `${size}c`]).slice(1),
    changed,
    time: Math.max(Date.now(), changed),
  };
}

/** The comment that marks a script as installed. It is ASCII, so that no shell sees a line end in it. */
export function installationLine({ id, files: [main], modules }: Release, choices: Choices): string {
  const escaped = (it: string): string => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return MARK + JSON.stringify({ id, main, ...choices, modules }).replace(/[^ -~]/g, escaped);
}

export function installationIn(script: string): Installation | undefined {
  const line = script.split('\n', 3).find((it) => it.startsWith(MARK));
  try {
    return line === undefined ? undefined : (JSON.parse(line.slice(MARK.length)) as Installation);
  } catch {
    return undefined;
  }
}

/** Whether the shell must know of the script from its start, since other names than the program's lead to it. */
export function hasOtherNames({ aliases = [], runners = false }: Choices): boolean {
  return runners || aliases.length > 0;
}
