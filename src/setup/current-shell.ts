import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { SHELL_NAMES, type ShellName, shells } from '../shells/index.js';
import { spawnable } from '../system/find-command.js';
import { UserError } from '../system/user-error.js';

/** Programs that stand between a user's shell and the command that was typed. */
const LAUNCHERS = /^(node|npm|npx|pnpm|pnpx|yarn|corepack|bun|bunx|tsx|volta|mise|env|sudo|sh|dash)\b/;

function inspect(pid: number): { parent: number; argv: string[] } {
  try {
    const parent = /^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    return { parent: Number(parent), argv: readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0').filter(Boolean) };
  } catch {
    const file = spawnable('ps');
    const ps = file && spawnSync(file, ['-o', 'ppid=', '-o', 'args=', '-p', String(pid)], { encoding: 'utf8' });
    const [parent, ...argv] = ps && ps.status === 0 ? ps.stdout.trim().split(/\s+/) : [];
    return { parent: Number(parent), argv };
  }
}

/** A login shell's name starts with a dash, and some carry a version. */
function plainName(command: string): string {
  return basename(command).replace(/^-|([-\d.]+|\.dll)$/g, '');
}

async function shellsByCommand(): Promise<Map<string, ShellName>> {
  const pairs = SHELL_NAMES.map(async (name) => [(await shells[name].tools()).command ?? name, name] as const);
  return new Map(await Promise.all(pairs));
}

function runsScript(args: readonly string[]): boolean {
  const takesValue = /^(--rcfile|--init-file|--init-command|-[oOC])$/;
  return args.some((arg, at) => !/^[-+]/.test(arg) && !takesValue.test(args[at - 1] ?? ''));
}

/** The shell that the command was typed in. $SHELL is only the login shell, so it is the last resort. */
export async function currentShell(): Promise<{ shell: ShellName; reason: string }> {
  const known = await shellsByCommand();
  let caller: ShellName | undefined;
  for (let pid = process.ppid; pid >= 1;) {
    const { parent, argv } = inspect(pid);
    // A program that was installed as a .NET tool runs as the first argument of its host.
    const [command = '', ...args] = argv.slice(basename(argv[0] ?? '') === 'dotnet' ? 1 : 0);
    const shell = known.get(plainName(command));
    const own = shell && (await shells[shell].tools()).setup.runsScript?.(args);
    if (shell && !(own ?? runsScript(args))) return { shell, reason: 'the shell that you are in' };
    if (pid === process.ppid && args.some((arg) => /^-[a-z]*c$/.test(arg))) caller = shell;
    if (!shell && !LAUNCHERS.test(basename(command))) break;
    pid = parent;
  }
  if (caller) return { shell: caller, reason: 'the shell that ran this command' };
  const login = known.get(plainName(process.env.SHELL ?? ''));
  if (login) return { shell: login, reason: 'your login shell' };
  throw new UserError(`cannot tell which shell you use. Name it with --shell ${SHELL_NAMES.join('|')}`);
}
