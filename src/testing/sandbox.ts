import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, parse, resolve } from 'node:path';
import { checkProgramName } from '../grammar/names.js';
import { posixString } from '../line/quote.js';
import type { DriverForm } from '../shells/driver.js';
import type { ShellTools } from '../shells/shell.js';
import { isExecutable } from '../system/find-command.js';

export interface SandboxSettings {
  /** The program's file. It is put on PATH, and its completion script is loaded. */
  readonly program?: string | undefined;
  /** The command that is typed. The default is the file's name without its extension. */
  readonly name?: string | undefined;
  /** Lines of the rc file, before and after those that load the script. */
  readonly before?: string | undefined;
  readonly after?: string | undefined;
  /** Lines that replace those that load the script. */
  readonly load?: string | undefined;
  /** A home to use as it is. Nothing is written to it, so `before`, `load` and `after` do not apply. */
  readonly home?: string | undefined;
  /** Variables on top of a bare environment. */
  readonly env?: Readonly<Record<string, string>> | undefined;
}

/** How to start a program's file: a script for Node need not be executable. */
export function commandFor(program: string): [string, ...string[]] {
  const file = resolve(program);
  if (!existsSync(file)) throw new Error(`${program}: no such file`);
  if (isExecutable(file)) return [file];
  if (/\.[cm]?[jt]s$/i.test(file)) return [process.execPath, file];
  throw new Error(`${program}: not executable, and no JavaScript file`);
}

/** Some shells give a function other arguments than a program. Their preludes leave this command as it is. */
const ARGUMENTS_PROGRAM = `#!/bin/sh\nprintf '%s\\0' "$@" >"$TABRULE_DRIVER_FILE"\n`;

function write(file: string, text: string, mode = 0o644): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { mode });
}

function loadLines(shell: ShellTools, driver: DriverForm, name: string): string {
  return [driver.basics, shell.loadLine(`${name} completion ${shell.name}`, name)].filter(Boolean).join('\n');
}

/** A throwaway folder with a home, and a PATH that holds the program. */
export class Sandbox {
  readonly env: Record<string, string>;
  readonly home: string;
  readonly prelude: string;
  /** Where the shell writes what the driver asks it for. */
  readonly mailbox: string;
  private readonly root: string;

  constructor(shell: ShellTools, driver: DriverForm, settings: SandboxSettings) {
    const { program, before, after, env } = settings;
    const command = program === undefined ? undefined : commandFor(program);
    const name = settings.name ?? (program === undefined ? undefined : parse(program).name);
    if (name !== undefined) checkProgramName(name);

    this.root = realpathSync(mkdtempSync(join(tmpdir(), 'tabrule-')));
    this.home = settings.home ?? join(this.root, 'home');
    this.prelude = join(this.root, `prelude${driver.extension ?? ''}`);
    this.mailbox = join(this.root, 'mailbox');
    const bin = join(this.root, 'bin');
    mkdirSync(bin);
    write(this.prelude, driver.prelude);
    write(join(bin, '_driver_arguments'), ARGUMENTS_PROGRAM, 0o755);
    if (command && name !== undefined) {
      if (command.length === 1) symlinkSync(command[0], join(bin, name));
      else write(join(bin, name), `#!/bin/sh\nexec ${command.map(posixString).join(' ')} "$@"\n`, 0o755);
    }
    if (settings.home === undefined) {
      const load = settings.load ?? (name === undefined ? '' : loadLines(shell, driver, name));
      write(join(this.home, driver.rcFile), [before, load, after, ''].join('\n'));
      for (const folder of driver.folders ?? []) mkdirSync(join(this.home, folder), { recursive: true });
    }
    this.env = {
      HOME: this.home,
      LANG: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8',
      TERM: 'xterm',
      ...driver.env,
      ...env,
      PATH: [bin, env?.PATH ?? process.env.PATH].join(delimiter),
      TABRULE_DRIVER_FILE: this.mailbox,
    };
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
  }
}
