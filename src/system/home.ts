import { builtin } from './builtins.js';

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
