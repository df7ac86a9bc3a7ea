// The shells above this process: the one that the command was typed in, and those that led to it.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { SHELL_NAMES, type ShellName, shells } from '../shells/index.js';
import { isExecutable, spawnable } from '../system/find-command.js';

/** Programs that stand between a user's shell and the command that was typed. */
const LAUNCHERS = /^(node|npm|npx|pnpm|pnpx|yarn|corepack|bun|bunx|tsx|volta|mise|env|sudo|sh|dash)\b/;

export interface Ancestor {
  readonly pid: number;
  readonly shell: ShellName;
  readonly args: readonly string[];
  /** It has a prompt, and was not started to run something. */
  readonly isInteractive: boolean;
  readonly isLogin: boolean;
}

/** `ps` joins the arguments with spaces, which a path may hold too. So the words between two flags count as one. */
function argvIn(line: string): string[] {
  const words = line.split(/\s+/);
  const end = words.findIndex((_, at) => line.startsWith('/') && isExecutable(words.slice(0, at + 1).join(' ')));
  const rest = words.slice(Math.max(end, 0) + 1).join(' ');
  return [words.slice(0, Math.max(end, 0) + 1).join(' '), ...(rest.match(/[-+]\S*|\S+( [^-+\s]\S*)*/g) ?? [])];
}

function inspect(pid: number): { parent: number; argv: string[] } {
  try {
    const parent = /^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    return { parent: Number(parent), argv: readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0').filter(Boolean) };
  } catch {
    const [, parent, line = ''] = /^\s*(\d+)\s+(.*)/.exec(listed(pid)) ?? [];
    return { parent: Number(parent), argv: argvIn(line) };
  }
}

function listed(pid: number): string {
  try {
    const args = ['-o', 'ppid=', '-o', 'args=', '-p', String(pid)];
    return spawnSync(spawnable('ps') ?? '', args, { encoding: 'utf8' }).stdout.trim();
  } catch {
    // There is no ps, or this process may start nothing.
    return '';
  }
}

/** The shell that a command starts. A login shell's name starts with a dash, and some carry a version. */
export async function shellNamed(command: string): Promise<ShellName | undefined> {
  const plain = basename(command).replace(/^-|([-\d.]+|\.dll)$/g, '');
  for (const name of SHELL_NAMES) if (((await shells[name].tools()).command ?? name) === plain) return name;
  return undefined;
}

function runsScript(args: readonly string[]): boolean {
  const takesValue = /^(--rcfile|--init-file|--init-command|-[oOC])$/;
  return args.some((arg, at) => !/^[-+]/.test(arg) && !takesValue.test(args[at - 1] ?? ''));
}

/** The nearest first, up to a program that is neither a shell nor a launcher, such as the terminal. */
export async function shellsAbove(): Promise<Ancestor[]> {
  const found: Ancestor[] = [];
  for (let pid = process.ppid; pid >= 1;) {
    const { parent, argv } = inspect(pid);
    // A program that was installed as a .NET tool runs as the first argument of its host.
    const [command = '', ...args] = argv.slice(basename(argv[0] ?? '') === 'dotnet' ? 1 : 0);
    const shell = await shellNamed(command);
    if (shell) {
      const isInteractive = !((await shells[shell].tools()).setup.runsScript ?? runsScript)(args);
      const isLogin = command.startsWith('-') || args.some((arg) => /^(-[a-z]*l[a-z]*|--login)$/.test(arg));
      found.push({ pid, shell, args, isInteractive, isLogin });
    } else if (!LAUNCHERS.test(basename(command))) {
      break;
    }
    pid = parent;
  }
  return found;
}
