import { SHELL_NAMES, type ShellName } from '../shells/index.js';
import { UserError } from '../system/user-error.js';
import { shellNamed, shellsAbove } from './ancestors.js';

/** The shell that the command was typed in. $SHELL is only the login shell, so it is the last resort. */
export async function currentShell(): Promise<{ shell: ShellName; reason: string }> {
  const above = await shellsAbove();
  const present = above.find(({ isInteractive }) => isInteractive);
  if (present) return { shell: present.shell, reason: 'the shell that you are in' };
  const caller = above.find(({ pid, args }) => pid === process.ppid && args.some((arg) => /^-[a-z]*c$/.test(arg)));
  if (caller) return { shell: caller.shell, reason: 'the shell that ran this command' };
  const login = await shellNamed(process.env.SHELL ?? '');
  if (login) return { shell: login, reason: 'your login shell' };
  throw new UserError(`cannot tell which shell you use. Name it with --shell ${SHELL_NAMES.join('|')}`);
}
