// Starts someone else's program where it can do little harm. docs/learn.md says what this cannot prevent.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { oneLine } from '../callback/display.js';
import { findCommand } from '../system/find-command.js';
import { exitOnSignals, type Run, runProgram } from '../system/run-program.js';
import { UserError } from '../system/user-error.js';
import { limits } from './limits.js';
import { admitManagerOf, managerVariables } from './managers.js';
import { outsideRun, PLAIN_SANDBOX, sandboxArguments, withFilter } from './sandbox.js';
import { withNamesForPaths } from './scratch-paths.js';
import { socketFilter } from './socket-filter.js';

/** macOS 13 has no C.UTF-8, and a Linux may have no other. */
const LOCALE = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8';

const QUIET = {
  ...{ CI: 'true', NO_COLOR: '1', TERM: 'dumb', COLUMNS: '200', LC_ALL: LOCALE, LANGUAGE: 'en' },
  ...{ PAGER: 'cat', GIT_PAGER: 'cat', MANPAGER: 'cat', MANWIDTH: '200', BROWSER: 'true' },
  ...{
    DO_NOT_TRACK: '1',
    NO_UPDATE_NOTIFIER: '1',
    DOTNET_CLI_TELEMETRY_OPTOUT: '1',
    npm_config_update_notifier: 'false',
    npm_config_offline: 'true',
  },
};

/** Variables that would lead the program to the user's folders or screen, or make it complete a line. */
const DROPPED = /^(XDG_\w+_HOME|COMP_\w+|TABRULE_\w+|FORCE_COLOR|(OLD)?PWD|INIT_CWD|(WAYLAND_)?DISPLAY)$/;

const NOTHING = ['/bin/sh', ['-c', ':']] as const;

/** A folder and a home that are thrown away, with all that was started in them. */
export class Scratch {
  private readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'tabrule-learn-')));
  /** The part that the program can write. The filter's file lies outside it, since each start reads that again. */
  readonly root = join(this.folder, 'scratch');
  private filter: string | undefined;
  private readonly cwd = join(this.root, 'work');
  private readonly home = join(this.root, 'home');
  private readonly temporary = join(this.root, 'tmp');
  private readonly env: NodeJS.ProcessEnv;
  private readonly restoreSignals = exitOnSignals();

  /** `command` is the file on PATH. With `bwrap`, which is that program's file, all is run in the sandbox. */
  constructor(
    private readonly command: string,
    private readonly bwrap?: string,
  ) {
    process.on('exit', this.remove);
    const { home, temporary } = this;
    for (const folder of [this.root, home, this.cwd, temporary]) mkdirSync(folder);
    admitManagerOf(command, home);
    this.env = {
      ...managerVariables(),
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !DROPPED.test(name))),
      ...QUIET,
      ...{ HOME: home, USERPROFILE: home, TMPDIR: temporary },
      ...(bwrap && { PATH: process.env.PATH?.split(delimiter).map(outsideRun).join(delimiter) }),
    };
  }

  /** Gives a scratch folder in the sandbox, the reason why this machine has none, or why one could not be set up. */
  static async sandboxed(command: string): Promise<Scratch | string | UserError> {
    const bwrap = findCommand('bwrap');
    if (bwrap === undefined) return 'bubblewrap (bwrap) is not installed';
    const scratch = new Scratch(command, bwrap);
    if (await scratch.takeFilter()) return scratch;
    const { failure, stderr } = await scratch.run(...NOTHING);
    if (!failure) return scratch;
    scratch.remove();
    const settings = { env: process.env, cwd: '/', seconds: limits.secondsForStart };
    const plain = await runProgram(bwrap, [...PLAIN_SANDBOX, ...NOTHING.flat()], settings);
    if (plain.failure) return 'bubblewrap (bwrap) does not work here';
    return new UserError(`its sandbox could not be set up (${oneLine(stderr) || 'bwrap gave no reason'})`);
  }

  /** Uses the filter from now on, if a program can be started under it. */
  private async takeFilter(): Promise<boolean> {
    const bytes = socketFilter();
    if (!bytes) return false;
    this.filter = join(this.folder, 'sockets.bpf');
    writeFileSync(this.filter, bytes);
    if ((await this.run(...NOTHING)).failure) this.filter = undefined;
    return this.blocksSockets;
  }

  get blocksSockets(): boolean {
    return this.filter !== undefined;
  }

  get isSandboxed(): boolean {
    return this.bwrap !== undefined;
  }

  /** What a program has written here, with the folders as the user would call their own. */
  withoutPaths(text: string): string {
    return withNamesForPaths(text, { [this.home]: '~', [this.cwd]: '.', [this.temporary]: '$TMPDIR' });
  }

  async run(file: string, args: readonly string[], more: NodeJS.ProcessEnv = {}): Promise<Run> {
    const run = await this.start(file, args, more);
    return { ...run, stdout: this.withoutPaths(run.stdout), stderr: this.withoutPaths(run.stderr) };
  }

  private start(file: string, args: readonly string[], more: NodeJS.ProcessEnv): Promise<Run> {
    const { cwd, root, bwrap, filter, command } = this;
    const env = { ...this.env, ...more };
    const settings = { env, cwd, seconds: limits.secondsForStart, mostOutput: limits.outputCharacters };
    if (bwrap === undefined) return runProgram(file, args, settings);
    const readable = [command, homedir(), process.cwd(), process.execPath, fileURLToPath(import.meta.url)];
    const inside = join(outsideRun(dirname(file)), basename(file));
    const words = [...sandboxArguments(root, readable, env), inside, ...args];
    if (filter === undefined) return runProgram(bwrap, words, settings);
    return runProgram(...withFilter(filter, bwrap, words), settings);
  }

  readonly remove = (): void => {
    this.restoreSignals();
    process.off('exit', this.remove);
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  };
}
