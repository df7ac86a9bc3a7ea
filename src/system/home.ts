import { builtin } from './builtins.js';
import { UserError } from './user-error.js';

function homeOf(user: string): string | undefined {
  const os = builtin('node:os');
  if (user === '') return os.homedir();
  try {
    if (user === os.userInfo().username) return os.userInfo().homedir;
    const accounts = builtin('node:fs').readFileSync('/etc/passwd', 'utf8').split('\n');
    return accounts.find((line) => line.startsWith(`${user}:`))?.split(':')[5];
  } catch {
    return undefined;
  }
}

/** Replaces a leading `~` or `~user`, if there is such a home. */
export function expandTilde(path: string): string {
  return path.replace(/^~([^/]*)/, (whole, user: string) => homeOf(user) ?? whole);
}

export function inHome(path: string): string | undefined {
  const home = builtin('node:path').join(builtin('node:os').homedir(), '/');
  return path.startsWith(home) ? path.slice(home.length) : undefined;
}

/** A path as people write it. */
export function shown(path: string): string {
  const relative = inHome(path);
  return relative === undefined ? path : `~/${relative}`;
}

/** Whether this is root with another user's HOME, as under sudo on macOS. That user could not change what it writes. */
export function isHomeForeign(): boolean {
  if (process.getuid?.() !== 0) return false;
  const home = builtin('node:fs').statSync(builtin('node:os').homedir(), { throwIfNoEntry: false });
  return home !== undefined && home.uid !== 0;
}

export function refuseForeignHome(): void {
  if (!isHomeForeign()) return;
  const cause = `this runs as root, but HOME is ${builtin('node:os').homedir()}, whose owner could not change root's files`;
  throw new UserError(`${cause}. Run it without sudo, or for root's own shell with: sudo -H`);
}
