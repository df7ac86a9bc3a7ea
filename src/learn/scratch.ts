// Starts someone else's program where it can do little harm. docs/learn.md says what this cannot prevent.
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { inHome } from '../system/home.js';
import { type Ended, runApart } from '../system/run-apart.js';
import { limits } from './limits.js';

/** Where version managers keep their programs, if no variable says so. */
const MANAGERS = {
  ASDF_DATA_DIR: '.asdf',
  CARGO_HOME: '.cargo',
  COREPACK_HOME: '.cache/node/corepack',
  MISE_CONFIG_DIR: '.config/mise',
  MISE_DATA_DIR: '.local/share/mise',
  NODENV_ROOT: '.nodenv',
  NVM_DIR: '.nvm',
  PROTO_HOME: '.proto',
  PYENV_ROOT: '.pyenv',
  PYTHONUSERBASE: '.local',
  RBENV_ROOT: '.rbenv',
  RUSTUP_HOME: '.rustup',
  VOLTA_HOME: '.volta',
};

const QUIET = {
  ...{ CI: 'true', NO_COLOR: '1', TERM: 'dumb', COLUMNS: '200', LC_ALL: 'C.UTF-8', LANGUAGE: 'en' },
  ...{ PAGER: 'cat', GIT_PAGER: 'cat', MANPAGER: 'cat', MANWIDTH: '200', BROWSER: 'true' },
  ...{
    DO_NOT_TRACK: '1',
    NO_UPDATE_NOTIFIER: '1',
    DOTNET_CLI_TELEMETRY_OPTOUT: '1',
    npm_config_update_notifier: 'false',
  },
};

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A folder and a home that are thrown away, with all that was started in them. */
export class Scratch {
  readonly root = mkdtempSync(join(tmpdir(), 'tabrule-learn-'));
  private readonly home = join(this.root, 'home');
  private readonly cwd = join(this.root, 'work');
  private readonly ending = new AbortController();
  private readonly env: NodeJS.ProcessEnv;

  /** `command` is the file on PATH. */
  constructor(command: string) {
    const temporary = join(this.root, 'tmp');
    for (const folder of [this.home, this.cwd, temporary]) mkdirSync(folder);
    const isDropped = (name: string): boolean =>
      /^(XDG_\w+_HOME|COMP_\w+|TABRULE_\w+|FORCE_COLOR|(OLD)?PWD|(WAYLAND_)?DISPLAY)$/.test(name);
    const managers = Object.entries(MANAGERS).map(([name, folder]) => [name, join(homedir(), folder)] as const);
    this.env = {
      ...Object.fromEntries(managers.filter(([, folder]) => existsSync(folder))),
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isDropped(name))),
      ...QUIET,
      ...{ HOME: this.home, USERPROFILE: this.home, TMPDIR: temporary },
    };
    this.admitManagerOf(command);
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
  }

  /** A shim may look for its program through $HOME, so its manager's folder and the choice of versions appear there. */
  private admitManagerOf(command: string): void {
    const versions = join(homedir(), '.tool-versions');
    if (existsSync(versions)) copyFileSync(versions, join(this.home, '.tool-versions'));
    const folder = inHome(dirname(dirname(command)));
    if (!folder?.startsWith('.') || folder === '.local') return;
    mkdirSync(dirname(join(this.home, folder)), { recursive: true });
    symlinkSync(join(homedir(), folder), join(this.home, folder));
  }

  private readonly interrupt = (): void => {
    this.remove();
    process.exit(130);
  };

  run(file: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): Promise<Ended> {
    const { cwd, ending } = this;
    const bounds = { seconds: limits.secondsForStart, mostOutput: limits.outputCharacters, cwd, signal: ending.signal };
    return runApart(file, args, { ...this.env, ...env }, bounds);
  }

  remove(): void {
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
    this.ending.abort();
    rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
  }
}
