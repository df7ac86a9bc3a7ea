// How the user's next shell will be started. What the present one has exported would hide what that lacks.
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { shellNamed, shellsAbove } from './ancestors.js';
import { usersEnvironment } from './runner.js';

/** The variables that come from the login session or the terminal, and those without which a shell might not start. */
const OF_THE_SESSION = [
  /^(HOME|USER|LOGNAME|SHELL|PATH|TMPDIR|TZ|LANG|LANGUAGE|LC_\w+|XDG_\w+|ZDOTDIR)$/,
  /^(TERM\w*|COLORTERM|\w*DISPLAY|DBUS_\w+|SSH_\w+|WSL\w*|TMUX\w*|STY|ZELLIJ\w*)$/,
  /^(LD_LIBRARY_PATH|LOCALE_ARCHIVE|DOTNET_\w+|POWERSHELL_\w+)$/,
];

export interface NewTerminal {
  readonly env: NodeJS.ProcessEnv;
  /** For each way in which this user starts the shell, whether it is then a login shell. */
  readonly logins: readonly [boolean, ...boolean[]];
}

/** What a process was given as it started. Only Linux tells that exactly. */
function firstEnvironmentOf(pid: number): NodeJS.ProcessEnv {
  try {
    const entries = readFileSync(`/proc/${pid}/environ`, 'utf8').matchAll(/([^\0=]+)=([^\0]*)/g);
    return Object.fromEntries(Array.from(entries, ([, name = '', value]) => [name, value]));
  } catch {
    return {};
  }
}

/** Given a ZDOTDIR, zsh would pass over the ~/.zshenv that sets it. */
function setsOwnZdotdir(): boolean {
  const file = join(homedir(), '.zshenv');
  return existsSync(file) && /^[^#\n]*\bZDOTDIR\b[^\s]*=/m.test(readFileSync(file, 'latin1'));
}

function sessionPartOf(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  // There a terminal gets all its variables from the system.
  if (process.platform === 'win32') return env;
  const isKept = (name: string): boolean =>
    OF_THE_SESSION.some((it) => it.test(name)) && !(name === 'ZDOTDIR' && setsOwnZdotdir());
  return Object.fromEntries(Object.entries(env).filter(([name]) => isKept(name)));
}

export async function newTerminalFor(shell: string): Promise<NewTerminal> {
  const present = (await shellsAbove())
    .filter((it) => it.shell === shell && (it.isInteractive || it.args.some((arg) => /^-[a-z]*i/.test(arg))))
    .map(({ pid, isLogin }) => ({ isLogin, env: firstEnvironmentOf(pid) }))
    // With another HOME, the command is not meant for the shell that it was typed in.
    .filter(({ env }) => (env.HOME ?? process.env.HOME) === process.env.HOME);
  const outermost = present.at(-1)?.env;
  // Terminals on macOS start the user's own shell as a login shell. Any other is typed, and so is none.
  const isUsersOwn = !process.env.SHELL || (await shellNamed(process.env.SHELL)) === shell;
  const asUsual = process.platform === 'darwin' && isUsersOwn;
  return {
    env: sessionPartOf(outermost?.PATH === undefined ? usersEnvironment() : outermost),
    logins: present.some(({ isLogin }) => isLogin !== asUsual) ? [asUsual, !asUsual] : [asUsual],
  };
}
